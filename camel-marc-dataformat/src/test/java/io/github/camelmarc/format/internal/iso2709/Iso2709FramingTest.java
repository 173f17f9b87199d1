package io.github.camelmarc.format.internal.iso2709;

import static io.github.camelmarc.format.internal.iso2709.Iso2709Samples.FT;
import static io.github.camelmarc.format.internal.iso2709.Iso2709Samples.RT;
import static io.github.camelmarc.format.internal.iso2709.Iso2709Samples.assemble;
import static io.github.camelmarc.format.internal.iso2709.Iso2709Samples.book;
import static io.github.camelmarc.format.internal.iso2709.Iso2709Samples.codes;
import static io.github.camelmarc.format.internal.iso2709.Iso2709Samples.overwrite;
import static io.github.camelmarc.format.internal.iso2709.Iso2709Samples.read;
import static io.github.camelmarc.format.internal.iso2709.Iso2709Samples.readOne;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.internal.Limits;
import io.github.camelmarc.record.Field;
import io.github.camelmarc.record.MarcEntry;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Problem;
import io.github.camelmarc.record.Rejection;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Iso2709FramingTest {

    private static final String BOOK = book(2);
    private static final int BASE = BOOK.indexOf(FT) + 1;

    /** Reads a damaged second book between two sound ones, and checks that all three come out as they were. */
    private static List<String> mended(String damaged) {
        List<MarcEntry> entries = read(book(1) + damaged + book(3));
        assertThat(entries).containsExactly(readOne(book(1)), readOne(BOOK), readOne(book(3)));
        return entries.stream().flatMap(entry -> codes(entry).stream()).toList();
    }

    @Test
    void reportsNothingForSoundRecords() {
        assertThat(mended(BOOK)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"00000", "99999", "00050", "  160", "     ", "xxxxx"})
    void mendsAWrongRecordLength(String length) {
        assertThat(mended(overwrite(BOOK, 0, length))).contains("record-length");
    }

    @Test
    void isNotMisledByALengthThatReachesTheNextRecordsEnd() {
        assertThat(mended(overwrite(BOOK, 0, String.format("%05d", 2 * BOOK.length()))))
                .containsExactly("record-length");
    }

    @Test
    void mendsAWrongBaseAddress() {
        assertThat(mended(overwrite(BOOK, 12, "00024"))).containsExactly("base-address");
    }

    @Test
    void mendsLengthsCountedInCharacters() {
        String counted = assemble("001b2", "008" + "x".repeat(40), "1001 $aBronte, Anne", "24510$aBook 2$cby Anne");
        assertThat(mended(counted.substring(0, BASE) + BOOK.substring(BASE)))
                .containsExactly("directory-wrong", "record-length");
    }

    @Test
    void mendsADirectoryOfZeros() {
        String zeros = "001000000000008000000000100000000000245000000000";
        assertThat(mended(overwrite(BOOK, 24, zeros))).containsExactly("directory-wrong");
    }

    @Test
    void noticesAnyWrongByteAmongAnEntrysNumbers() {
        for (int at = 39; at < 48; at++) {
            for (String wrong : List.of("/", ":", "x", "\u00b0", "\u00ff", "7")) {
                assertThat(mended(overwrite(BOOK, at, wrong)))
                        .as("%s at %d", wrong, at)
                        .containsExactly("directory-wrong");
            }
        }
    }

    @Test
    void readsNumbersPaddedWithBlanks() {
        assertThat(mended(overwrite(BOOK, 24, "001   3    0008  41    3"))).containsExactly("directory-entry-form");
    }

    @Test
    void readsEntriesWiderThanTheLeaderSays() {
        String wide = BOOK.substring(24, BASE - 1).replaceAll("(...)(....)(.....)", "$10$20$3");
        MarcRecord record = readOne(BOOK.substring(0, 24) + wide + BOOK.substring(BASE - 1));
        assertThat(record.fields()).isEqualTo(readOne(BOOK).fields());
        assertThat(codes(record)).contains("directory-entry-form");
    }

    @Test
    void readsEntriesThatGrewWithTheirNumbers() {
        String note = "n".repeat(60_000);
        MarcRecord record = readOne(assemble("001big", "500  $a" + note, "501  $a" + note, "502  $alast"));
        assertThat(record.values("50.", "a")).containsExactly(note, note, "last");
    }

    @Test
    void letsTheDirectoryDecideTheOrderEvenWhenItsLengthsAreWrong() {
        String swapped = overwrite(BOOK, 48, BOOK.substring(60, 72) + BOOK.substring(48, 60));
        assertThat(readOne(swapped).fields()).extracting(Field::tag).containsExactly("001", "008", "245", "100");
        assertThat(readOne(swapped).problems()).isEmpty();
        assertThat(readOne(swapped.replace("Book", "Books")).value("245", "a")).contains("Books 2");
    }

    @Test
    void mendsTheLossOfAnyOneTerminator() {
        for (int at = BASE - 1; at < BOOK.length(); at++) {
            if (BOOK.startsWith(FT, at) || BOOK.startsWith(RT, at)) {
                assertThat(mended(BOOK.substring(0, at) + BOOK.substring(at + 1)))
                        .as("at %d", at)
                        .contains("terminator-missing");
            }
        }
    }

    @Test
    void readsAFileWithLineEndsInPlaceOfRecordTerminators() {
        assertThat(read((book(1) + book(2)).replace(RT, "\r\n"))).containsExactly(readOne(book(1)), readOne(book(2)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "   ", "\0\0\0", "\u001a", "\u001d", "\u00ef\u00bb\u00bf"})
    void skipsPaddingAnywhere(String padding) {
        assertThat(mended(padding + BOOK + padding)).containsExactly("padding-skipped", "padding-skipped");
        assertThat(codes(readOne(padding + BOOK + padding))).containsExactly("padding-skipped", "padding-skipped");
    }

    @Test
    void quotesTheJunkThatItSkips() {
        MarcRecord record = readOne("Export of 2020\n" + BOOK + "END");
        assertThat(record.problems())
                .extracting(Problem::message)
                .anyMatch(text -> text.contains("Export of 2020"))
                .anyMatch(text -> text.contains("END"));
    }

    @Test
    void countsTheJunkThatItDoesNotList() {
        MarcRecord record = readOne(BOOK + ("x" + RT).repeat(100));
        assertThat(record.problems()).hasSize(5).last().asString().contains("another 192 bytes");
    }

    @Test
    void keepsTheRecordAfterATruncatedOne() {
        for (int length = 1; length < BOOK.length() - 2; length++) {
            String cut = BOOK.substring(0, length);
            for (String after : List.of("", book(3))) {
                List<MarcEntry> entries = read(book(1) + cut + after);
                assertThat(entries).as("cut at %d", length).hasSize(after.isEmpty() ? 2 : 3);
                assertThat(codes(entries.get(1))).as("cut at %d", length).containsExactly("record-truncated");
                assertThat(entries.get(1).origin().bytes()).isEqualTo(cut.getBytes(ISO_8859_1));
                assertThat(entries.get(1).origin().offset()).isEqualTo(book(1).length());
                assertThat(entries.get(entries.size() - 1) instanceof MarcRecord)
                        .isEqualTo(!after.isEmpty());
            }
        }
    }

    @Test
    void keepsARecordWhoseEndIsWhereATruncatedOneWouldHaveEnded() {
        String longer = assemble("001b2", "500  $a" + "n".repeat(300), "501  $a" + "m".repeat(100));
        List<MarcEntry> entries = read(longer.substring(0, longer.length() - BOOK.length()) + BOOK);
        assertThat(entries).hasSize(2).last().isEqualTo(readOne(BOOK));
    }

    @Test
    void neverLetsOneChangedByteReachAnotherRecord() {
        for (int at = 0; at < BOOK.length(); at++) {
            for (String value : List.of("", "0", "9", " ", "x", "\0", RT, FT, "\u001f", "\u00ff", "77")) {
                String damaged = BOOK.substring(0, at) + value + BOOK.substring(at + 1);
                List<MarcEntry> entries = read(book(1) + damaged + book(3));
                assertThat(entries)
                        .as("%s at %d", value, at)
                        .hasSizeBetween(3, 4)
                        .startsWith(readOne(book(1)))
                        .endsWith(readOne(book(3)));
            }
        }
    }

    @Test
    void keepsDataThatNoEntryCovers() {
        MarcRecord record = readOne(BOOK.substring(0, 60) + BOOK.substring(72));
        assertThat(record.value("999", "a")).contains("Book 2");
        assertThat(codes(record)).contains("data-unlisted");
    }

    @Test
    void rejectsARecordWhoseTagsCannotBeKnown() {
        String oneFieldLess = BOOK.replaceFirst("x{40}" + FT, "");
        assertThat(read(oneFieldLess).get(0)).isInstanceOf(Rejection.class);
    }

    @Test
    void refusesARecordPastTheLimitAndReadsOn() {
        List<MarcEntry> entries = read(BOOK.substring(0, BASE) + "x".repeat(Limits.RECORD_BYTES) + FT + RT + book(3));
        assertThat(entries).hasSize(2).last().isEqualTo(readOne(book(3)));
        assertThat(codes(entries.get(0))).containsExactly("record-over-limit");
    }

    @Test
    void rejectsInStrictModeWhatItWouldMend() {
        byte[] file = (book(1) + overwrite(BOOK, 0, "00001")).getBytes(ISO_8859_1);
        List<MarcEntry> entries = read(file, MarcOptions.defaults().with("strict", "true"));
        assertThat(entries.get(0)).isInstanceOf(MarcRecord.class);
        assertThat(entries.get(1).toString())
                .startsWith("test.mrc, record 2 (001 b2), byte " + BOOK.length() + ": strict mode");
    }
}
