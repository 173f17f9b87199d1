package io.github.camelmarc.format.internal.xml;

import static io.github.camelmarc.format.internal.xml.XmlSamples.codes;
import static io.github.camelmarc.format.internal.xml.XmlSamples.collection;
import static io.github.camelmarc.format.internal.xml.XmlSamples.only;
import static io.github.camelmarc.format.internal.xml.XmlSamples.outline;
import static io.github.camelmarc.format.internal.xml.XmlSamples.read;
import static io.github.camelmarc.format.internal.xml.XmlSamples.record;
import static io.github.camelmarc.format.internal.xml.XmlSamples.write;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Problem;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class XmlCharsetTest {

    private static final String RUSSIAN = "Таблицы приливов и отливов на побережье северного моря";

    private static byte[] document(String declared, String title, String actual) {
        String declaration = declared == null ? "" : "<?xml version=\"1.0\" encoding=\"" + declared + "\"?>";
        return (declaration + collection(record("1", title))).getBytes(Charset.forName(actual));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-16, UTF-16, Marées 😀",
        "UTF-16, UTF-16LE, Marées",
        ", x-UTF-16LE-BOM, Marées",
        "UTF-32, UTF-32BE, Marées",
        "ISO-8859-1, ISO-8859-1, Marées",
        "windows-1251, windows-1251, Прилив",
        "Big5, Big5, 許功蓋",
        "ISO-2022-JP, ISO-2022-JP, 潮汐表実七",
        "IBM500, IBM500, Marées!",
        "US-ASCII, US-ASCII, Tides"
    })
    void readsTheDeclaredCharset(String declared, String actual, String title) {
        MarcRecord record = only(read(document(declared, title, actual)));
        assertThat(record.value("245", "a")).contains(title);
        assertThat(record.problems()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, UTF-16, Marées",
        "UTF-16, UTF-8, Marées",
        "ISO-8859-1, UTF-8, Marées",
        "US-ASCII, UTF-8, Marées",
        "no-such, UTF-8, Marées",
        "UTF-8, ISO-8859-1, Marées et météo de la côte",
        ", ISO-8859-1, Marées et météo de la côte",
        "ISO-8859-1, windows-1252, L’été des marées",
        "UTF-8, windows-1251, " + RUSSIAN,
        "ISO-8859-1, windows-1251, " + RUSSIAN
    })
    void followsTheBytesWhenTheDeclarationContradictsThem(String declared, String actual, String title) {
        MarcRecord record = only(read(document(declared, title, actual)));
        assertThat(record.value("245", "a")).contains(title);
        assertThat(codes(record)).contains("xml-encoding");
    }

    @Test
    void theOptionOverridesTheDeclaration() {
        MarcRecord record = only(read(document("ISO-8859-1", "Я &#xE9;", "KOI8-R"), "charset", "KOI8-R"));
        assertThat(record.value("245", "a")).contains("Я é");
    }

    @Test
    void readsMarc8InsideXml() {
        byte[] xml = document("MARC-8", "Mar\u00E2ees de l'\u00E2et\u00E2e", "ISO-8859-1");
        assertThat(only(read(xml)).value("245", "a")).contains("Mare\u0301es de l'e\u0301te\u0301");
    }

    @Test
    void aBrokenByteInUtf8CostsOneCharacter() {
        byte[] xml = document("UTF-8", RUSSIAN + " ~", "UTF-8");
        xml[new String(xml, ISO_8859_1).indexOf('~')] = (byte) 0xD0;
        MarcRecord record = only(read(xml));
        assertThat(record.value("245", "a")).contains(RUSSIAN + " \uFFFD");
        assertThat(record.problems()).anyMatch(Problem::isRepair);
    }

    @Test
    void aValueCutInsideACharacterIsStillUtf8() {
        MarcRecord record = only(read(document("UTF-8", "Mar\u00C3", "ISO-8859-1")));
        assertThat(record.value("245", "a")).contains("Mar\uFFFD");
        assertThat(codes(record)).containsExactly("utf8-invalid");
    }

    @Test
    void halfASurrogatePairInUtf16CostsOneCharacter() {
        byte[] xml = document("UTF-16", "Tides~", "UTF-16BE");
        xml[new String(xml, ISO_8859_1).indexOf('~') - 1] = (byte) 0xD8;
        MarcRecord record = only(read(xml));
        assertThat(record.value("245", "a")).contains("Tides\uFFFD");
        assertThat(record.problems()).anyMatch(Problem::isRepair);
    }

    @Test
    void warnsOfTextThatWasEncodedTwice() {
        assertThat(outline(collection(record("1", "MarÃ©es")))).containsExactly("1 charset-double-encoded");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "US-ASCII",
                "ISO-8859-1",
                "Big5",
                "Shift_JIS",
                "UTF-16",
                "UTF-16LE",
                "UTF-32",
                "ISO-2022-JP",
                "IBM037"
            })
    void writesAnyTextInAnyCharsetOfTheJvm(String charset) {
        MarcRecord record = MarcRecord.builder()
                .data("245", "00", "a", "\u0098Les \u009Cmarées ¥ 潮 😀 \\ \u0085")
                .build();
        assertThat(read(write(List.of(record, record), "toCharset", charset).bytes()))
                .hasSize(2)
                .allSatisfy(entry -> {
                    assertThat(entry.record().fields()).isEqualTo(record.fields());
                    assertThat(entry.record().problems()).isEmpty();
                });
    }

    @Test
    void refusesToWriteACharsetThatXmlParsersLack() {
        assertThatThrownBy(() -> write(List.of(), "toCharset", "MARC-8"))
                .isInstanceOf(MarcException.class)
                .hasMessageContaining("XML cannot be written in MARC-8");
    }
}
