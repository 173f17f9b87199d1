package io.github.camelmarc.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.MarcReader;
import io.github.camelmarc.format.MarcWriter;
import io.github.camelmarc.format.internal.RecordOutput;
import io.github.camelmarc.record.MarcEntry;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.testing.Product;
import io.github.camelmarc.testing.Shared;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.marc4j.MarcJsonReader;
import org.marc4j.MarcStreamReader;
import org.marc4j.MarcStreamWriter;
import org.marc4j.MarcXmlReader;
import org.marc4j.Mrk8StreamReader;

/** yaz-marcdump and marc4j read what we write, in each format that they know. */
class PeersReadBackTest {

    @TempDir
    Path folder;

    private static List<MarcRecord> read(byte[] bytes) throws IOException {
        try (MarcReader reader = MarcReader.open(new ByteArrayInputStream(bytes), "", MarcOptions.defaults())) {
            return reader.stream().map(MarcEntry::record).toList();
        }
    }

    private static List<MarcRecord> corpus(String... names) throws IOException {
        List<MarcRecord> records = new ArrayList<>();
        for (String name : names) {
            records.addAll(read(Files.readAllBytes(Shared.corpus(name))));
        }
        return records;
    }

    private static List<MarcRecord> books() throws IOException {
        return corpus("iso2709/loc-books.mrc", "iso2709/scripts-1.mrc", "iso2709/scripts-2.mrc");
    }

    private static byte[] write(List<MarcRecord> records, String format, String charset) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (MarcWriter writer =
                MarcWriter.open(out, MarcOptions.defaults().with("to", format).with("toCharset", charset))) {
            for (MarcRecord record : records) {
                writer.write(record);
            }
        }
        return out.toByteArray();
    }

    private byte[] yaz(byte[] input, String... options) throws Exception {
        List<Object> arguments = new ArrayList<>(List.of(options));
        arguments.add(Files.write(folder.resolve("input"), input));
        Product.Result result = Product.tool("yaz-marcdump", arguments.toArray());
        assertThat(result.status()).as(result.err()).isZero();
        return result.bytes();
    }

    private static void assertSameFields(List<MarcRecord> found, List<MarcRecord> expected) {
        assertThat(found).isNotEmpty().hasSameSizeAs(expected);
        for (int index = 0; index < found.size(); index++) {
            assertThat(found.get(index).fields()).isEqualTo(expected.get(index).fields());
        }
    }

    @ParameterizedTest
    @CsvSource({"iso2709,marc", "marcxml,marcxml", "marcxchange,marcxchange", "line,line"})
    void yazReadsOurCollections(String format, String yazName) throws Exception {
        List<MarcRecord> records = books();
        if (format.equals("line")) {
            // In its own output too, it takes the underscore of "007 cr_|" for a subfield delimiter.
            records.removeIf(record -> record.value("007").orElse("").startsWith("cr_"));
        }

        assertThat(yaz(write(records, format, "UTF-8"), "-i", yazName, "-o", "marc"))
                .isEqualTo(write(records, "iso2709", "UTF-8"));
    }

    /** It reads one JSON record from a file. */
    @Test
    void yazReadsEachOfOurJsonLines() throws Exception {
        for (MarcRecord record : corpus("iso2709/scripts-1.mrc", "json/one.json")) {
            assertThat(yaz(write(List.of(record), "jsonl", "UTF-8"), "-i", "json", "-o", "marc"))
                    .isEqualTo(write(List.of(record), "iso2709", "UTF-8"));
        }
    }

    @Test
    void yazReadsOurMarc8() throws Exception {
        List<MarcRecord> records = corpus("text/utf8.mrk", "legacy-charsets/marc8-mixed.mrc");
        byte[] ours = write(records, "iso2709", "MARC-8");

        assertSameFields(read(yaz(ours, "-f", "marc8", "-t", "utf8", "-l", "9=97", "-o", "marc")), read(ours));
    }

    @Test
    void ourLinesAreThoseOfYazWhereItCanReadItsOwn() throws Exception {
        List<MarcRecord> records = books();
        records.removeIf(record -> record.values("880", "6").stream().anyMatch(link -> link.endsWith("/$1"))
                || record.field("066").isPresent());
        byte[] iso = write(records, "iso2709", "UTF-8");

        assertThat(write(read(iso), "line", "UTF-8")).isEqualTo(yaz(iso, "-o", "line"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"line", "json"})
    void weReadWhatYazWrites(String yazName) throws Exception {
        List<MarcRecord> records = books();

        assertSameFields(read(yaz(write(records, "iso2709", "UTF-8"), "-o", yazName)), records);
    }

    /** Neither peer reads an array, so each gets the document that a message with one record would hold. */
    @Test
    void bothReadOurIndentedJson() throws Exception {
        MarcRecord record = corpus("iso2709/scripts-1.mrc").get(0);
        ByteSink alone = new ByteSink(1024);
        RecordOutput.of(MarcOptions.defaults().with("to", "json")).appendAlone(record, alone);
        byte[] json = alone.toByteArray();

        assertSameFields(read(yaz(json, "-i", "json", "-o", "marc")), List.of(record));
        assertSameFields(
                throughMarc4j(new MarcJsonReader(new InputStreamReader(new ByteArrayInputStream(json), UTF_8))),
                List.of(record));
    }

    @ParameterizedTest
    @ValueSource(strings = {"iso2709", "marcxml", "jsonl", "mrk"})
    void marc4jReadsOurCollections(String format) throws IOException {
        List<MarcRecord> records = books();
        records.addAll(corpus("text/utf8.mrk"));
        if (format.equals("mrk")) {
            // Its reader of this format refuses letters as indicators.
            records.removeIf(record -> record.fields().stream()
                    .anyMatch(field -> !field.indicators().matches("[0-9 ]*")));
        }
        InputStream ours = new ByteArrayInputStream(write(records, format, "UTF-8"));
        org.marc4j.MarcReader reader = switch (format) {
            case "iso2709" -> new MarcStreamReader(ours, "UTF-8");
            case "marcxml" -> new MarcXmlReader(ours);
            case "mrk" -> new Mrk8StreamReader(ours);
            default -> new MarcJsonReader(new InputStreamReader(ours, UTF_8));
        };

        assertSameFields(throughMarc4j(reader), records);
    }

    private static List<MarcRecord> throughMarc4j(org.marc4j.MarcReader reader) throws IOException {
        ByteArrayOutputStream theirs = new ByteArrayOutputStream();
        MarcStreamWriter writer = new MarcStreamWriter(theirs, "UTF-8");
        while (reader.hasNext()) {
            writer.write(reader.next());
        }
        writer.close();
        return read(theirs.toByteArray());
    }
}
