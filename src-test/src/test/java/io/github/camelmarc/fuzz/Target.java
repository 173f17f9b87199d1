package io.github.camelmarc.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.MarcReader;
import io.github.camelmarc.format.internal.Format;
import io.github.camelmarc.format.internal.RecordOutput;
import io.github.camelmarc.marcspec.MarcSpec;
import io.github.camelmarc.record.MarcEntry;
import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.RejectedRecordException;
import io.github.camelmarc.record.Rejection;
import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.record.internal.LeaderLayout;
import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.RecordAccess;
import io.github.camelmarc.record.internal.RecordFault;
import io.github.camelmarc.record.internal.Tags;
import io.github.camelmarc.record.internal.Utf8;
import io.github.camelmarc.transform.EditRules;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** One parser, with its seeds. Whatever the bytes, it ends soon, in little memory, and throws only our exceptions. */
enum Target {
    ISO2709(input -> read(input, "from", "iso2709"), () -> Seeds.of("iso2709")),
    MARCXML(input -> read(input, "from", "marcxml"), () -> Seeds.of("marcxml")),
    MARCXCHANGE(input -> read(input, "from", "marcxchange"), Seeds::embedding),
    OAI_MARC(input -> read(input, "from", "oai-marc"), () -> Seeds.of("oai-marc")),
    CMARCXML(input -> read(input, "from", "cmarcxml"), () -> Seeds.of("cmarcxml")),
    TAGXML(input -> read(input, "from", "tagxml"), () -> Seeds.of("tagxml")),
    DC(input -> read(input, "from", "dc"), () -> Seeds.of("dc")),
    ENVELOPES(input -> read(input, "from", "marcxml"), Seeds::envelopes),
    JSON(
            input -> read(input, "from", "json"),
            () -> Seeds.of(
                    "json",
                    "{\"n\":[1],\"r\":[{\"m\":{\"fields\":[{\"001\":1},{\"FMT\":\"\\u00e9\"}],\"leader\":\"x\"}},null]}",
                    "{\"leader\":\"\",\"datafield\":[{\"tag\":\"245\",\"ind\":\"10\",\"subfield\":[{\"code\":\"a\",\"data\":\"T\"}]}]}")),
    JSONL(input -> read(input, "from", "jsonl"), () -> Seeds.of("jsonl")),
    MRK(
            input -> read(input, "from", "mrk"),
            () -> Seeds.of("mrk", "=245  1\\$a{llig}i{rlig}a {U+00E9} {E2}{eacute}\nmore")),
    LINE(
            input -> read(input, "from", "line"),
            () -> Seeds.of("line", "\t000\n\t00000nam a22\n\n\t020\n\t_0$c$1.50‡a{U+0024}\n")),
    ALEPH(
            input -> read(input, "from", "aleph"),
            () -> Seeds.of("aleph", "000000001 FMT   L BK\n000000001 24510 H x$$a{U+0024}\n")),
    DETECTION(input -> read(input, "from", null), Seeds::archives),
    MARC8(input -> decode(input, "MARC-8"), () -> List.of(Seeds.value("e\u0301 i\u0361a Ж α 書 ש ك ₂ ไ", "MARC-8"))),
    ISO5426(input -> decode(input, "ISO-5426"), () -> List.of(Seeds.value("e\u0301 Łodz œ", "ISO-5426"))),
    CCCII(input -> decode(input, "CCCII"), () -> List.of(Seeds.value("中文 book 書", "CCCII"))),
    UTF8(input -> decode(input, "UTF-8"), () -> Seeds.texts("é Ã© 書 😀")),
    CHARSET_DETECTION(
            input -> decode(input, null),
            () -> List.of(
                    Seeds.value("Война и мир", "windows-1251"),
                    Seeds.value("中國圖書館學會", "Big5"),
                    Seeds.value("Été à Noël", "ISO-8859-1"),
                    Seeds.value("e\u0301 Ж", "MARC-8"))),
    MARCSPEC(
            input -> MarcSpec.compile(new String(input, UTF_8)).values(Seeds.BOOK),
            () -> Seeds.texts("245$a-c/0-#", "6..[0-#]$a{^2=\\0|!$x}{020$c~\\5}", "LDR/6{/7!=\\s}", "245^1")),
    EDIT_RULES(
            Target::edit,
            () -> Seeds.texts(
                    "version 1\n# A comment\nadd 035 __ $a \"({003}){001} {{\" if 245$a\nset 008/35-37 \"ger\"\nsort 6.. by $a",
                    "move 650 to 690 indicators ._\ncopy 245$a to 246$a\nadd 650$z \"{.}\" before $x\ndelete 020$c/0",
                    "replace 245$a \"(a+)\" \"$1{header.x}\" unless LDR{/6=\\z}\nset 245^1 \"0\"\ndrop unless 001"));

    private static final List<String> OUTPUTS = Format.names();

    private final Consumer<byte[]> parser;
    private final Supplier<List<byte[]>> seeds;

    Target(Consumer<byte[]> parser, Supplier<List<byte[]>> seeds) {
        this.parser = parser;
        this.seeds = seeds;
    }

    List<byte[]> seeds() {
        return seeds.get();
    }

    /** Returns false if the parser refused the input as a whole. */
    boolean accepts(byte[] input) {
        try {
            parser.accept(input);
            return true;
        } catch (MarcException refusal) {
            return false;
        }
    }

    private static void read(byte[] input, String option, String value) {
        try (MarcReader reader = MarcReader.open(
                new ByteArrayInputStream(input), "", MarcOptions.defaults().with(option, value))) {
            long position = 0;
            for (MarcEntry entry : reader) {
                require(entry.origin().position() == ++position, "a position was skipped");
                if (entry instanceof Rejection rejection) {
                    requireForeseen(rejection);
                } else {
                    use(entry.record(), OUTPUTS.get(input.length % OUTPUTS.size()));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What a parser delivers must be fit for a writer, which trusts it to be UTF-8. */
    private static void use(MarcRecord record, String format) {
        PackedRecord packed = RecordAccess.packed(record);
        require(LeaderLayout.isWellFormed(new String(packed.leader(), ISO_8859_1)), "the leader is not ASCII");
        for (int field = 0; field < packed.fieldCount(); field++) {
            require(Tags.isWellFormed(Tags.text(packed.tag(field))), "a tag is not ASCII");
            requireUtf8(packed, packed.headStart(field), packed.headEnd(field));
        }
        for (int subfield = 0; subfield < packed.subfieldCount(); subfield++) {
            requireUtf8(packed, packed.codeStart(subfield), packed.valueStart(subfield));
            requireUtf8(packed, packed.valueStart(subfield), packed.valueEnd(subfield));
        }
        try {
            RecordOutput.of(MarcOptions.defaults().with("to", format)).appendAlone(record, new ByteSink(256));
        } catch (RejectedRecordException refusal) {
            requireForeseen(refusal.rejection());
        }
    }

    private static void requireForeseen(Rejection rejection) {
        require(!rejection.code().equals("record-over-heap"), "the heap was exhausted");
        require(!rejection.code().equals(RecordFault.UNFORESEEN), rejection.reason());
    }

    private static void requireUtf8(PackedRecord record, int start, int end) {
        require(start <= end && Utf8.isValid(record.data(), start, end), "the text is not UTF-8");
    }

    /** Puts the bytes into a field of a sound ISO 2709 record, so that all of the effort goes to the decoder. */
    private static void decode(byte[] input, String charset) {
        int length = input.length + "10$a^".length();
        String head =
                String.format(Locale.ROOT, "%05dnam  2200037   4500245%04d00000\u001E10\u001Fa", length + 38, length);
        read(new ByteSink(length).put(head).put(input).put("\u001E\u001D").toByteArray(), "charset", charset);
    }

    private static void edit(byte[] input) {
        try {
            EditRules.load(new ByteArrayInputStream(input), "rules")
                    .apply(Seeds.BOOK, name -> "x")
                    .ifPresent(record -> use(record, "iso2709"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new AssertionError(otherwise);
        }
    }
}
