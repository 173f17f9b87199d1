package io.github.camelmarc.format.internal.text;

import static io.github.camelmarc.format.properties.InMemory.codes;
import static io.github.camelmarc.format.properties.InMemory.entries;
import static io.github.camelmarc.format.properties.InMemory.outcomes;
import static io.github.camelmarc.format.properties.InMemory.records;
import static io.github.camelmarc.format.properties.InMemory.write;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.camelmarc.format.internal.Limits;
import io.github.camelmarc.format.properties.InMemory;
import io.github.camelmarc.record.Field;
import io.github.camelmarc.record.MarcEntry;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Origin;
import io.github.camelmarc.record.Rejection;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What editors and operating systems do to a text file. */
class TextFilesTest {

    private static final List<MarcRecord> BOOKS = List.of(book("1", "Żółć 😀 "), book("2", "書"), book("3", "Three"));

    private static MarcRecord book(String number, String title) {
        return MarcRecord.builder()
                .control("001", number)
                .data("500", "  ", "a", "N")
                .data("245", "10", "a", title)
                .build();
    }

    static List<String> formats() {
        return List.of("json", "jsonl", "mrk", "line", "aleph");
    }

    @ParameterizedTest
    @MethodSource("formats")
    void readsAnyLineEndsAndBlankLines(String format) {
        String text = write(BOOKS, format).text();
        for (String lineEnd : List.of("\r\n", "\r", "\r\r\n", "\n\n", "\n \t\n")) {
            assertThat(records("\n\n" + text.replace("\n", lineEnd) + "\u001A"))
                    .as(lineEnd)
                    .isEqualTo(BOOKS);
        }
        assertThat(records(text.strip())).isEqualTo(BOOKS);
    }

    @ParameterizedTest
    @MethodSource("formats")
    void readsEveryUnicodeEncodingWithOrWithoutAByteOrderMark(String format) {
        String text = write(BOOKS, format).text();
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
            assertThat(records(text.getBytes(Charset.forName(charset))))
                    .as(charset)
                    .isEqualTo(BOOKS);
            assertThat(records(("\uFEFF" + text).repeat(2).getBytes(Charset.forName(charset))))
                    .as(charset)
                    .hasSize(6)
                    .startsWith(BOOKS.get(0))
                    .hasSameElementsAs(BOOKS);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"mrk", "line", "aleph"})
    void readsTextCopiedFromAWebPage(String format) {
        List<MarcRecord> records = records(write(BOOKS, format).text().replace(' ', '\u00A0'));

        assertThat(records).isEqualTo(BOOKS);
        assertThat(codes(records.get(0))).containsExactly("no-break-spaces");
    }

    @ParameterizedTest
    @MethodSource("formats")
    void readsTheRecordsAfterAHeading(String format) {
        List<MarcEntry> entries =
                entries("Export of new titles\n\n" + write(BOOKS, format).text());

        assertThat(entries.get(0)).isInstanceOf(Rejection.class);
        assertThat(entries.subList(1, entries.size())).isEqualTo(BOOKS);
    }

    @ParameterizedTest
    @MethodSource("formats")
    void reportsWhatOnlyXmlCanHold(String format) {
        MarcRecord host = MarcRecord.builder()
                .id("r1")
                .add(Field.embedding("773", "0 ", List.of(BOOKS.get(2))))
                .build();
        InMemory.Written written = write(List.of(host), format);

        assertThat(written.codes()).containsExactly("embedded-data-flattened", "xml-attribute-dropped");
        assertThat(records(written.bytes()).get(0).values("773", "1")).containsExactly("0013", "500  ", "24510");
    }

    @ParameterizedTest
    @ValueSource(strings = {"jsonl", "mrk", "line"})
    void keepsAsManyIndicatorsAsTheLeaderDeclares(String format) {
        MarcRecord record = MarcRecord.builder()
                .leader("00000nam a3200000   4500")
                .data("001", "000", "a", "9")
                .control("008", "abc $a d")
                .data("245", "10 ", "a", "T")
                .build();

        assertThat(records(write(List.of(record), format).bytes())).containsExactly(record);
    }

    @ParameterizedTest
    @MethodSource("formats")
    void rejectsOnlyTheRecordWithBrokenUtf16(String format) {
        String text = write(BOOKS, format).text();
        byte[] input = text.getBytes(StandardCharsets.UTF_16BE);
        input[2 * text.indexOf('書')] = (byte) 0xD8;

        assertThat(outcomes(entries(input))).containsExactly("1", "!text-undecodable", "3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"mrk", "line", "aleph"})
    void keepsBig5WhoseSecondBytesLookLikeSyntax(String format) {
        MarcRecord record = book("1", "許功蓋 {acute} 育 程 $");
        byte[] written = write(List.of(record), format, "toCharset", "Big5").bytes();

        assertThat(records(written, "charset", "Big5").get(0).fields()).isEqualTo(record.fields());
    }

    @ParameterizedTest
    @ValueSource(strings = {"mrk", "line", "aleph"})
    void refusesARecordPastTheLimitAndReadsOn(String format) {
        String text = write(BOOKS, format).text().replace("書", "x".repeat(Limits.RECORD_BYTES + (1 << 20)));

        assertThat(outcomes(entries(text))).containsExactly("1", "!record-over-limit", "3");
    }

    @ParameterizedTest
    @MethodSource("formats")
    void tellsTheLineAndTheByteOfEachRecord(String format) {
        String text = write(BOOKS, format).text().replace("\n", "\r\n");
        byte[] input = text.getBytes(UTF_8);
        Origin origin = entries(input).get(2).origin();
        int offset = (int) origin.offset();

        assertThat(origin.format()).isEqualTo(format);
        assertThat(origin.bytes()).isEqualTo(Arrays.copyOfRange(input, offset, offset + origin.bytes().length));
        assertThat(origin.line())
                .isEqualTo(new String(input, 0, offset, UTF_8).lines().count() + 1);
    }
}
