package io.github.camelmarc.charset.internal;

import static io.github.camelmarc.charset.internal.RawRecords.MARC_8;
import static io.github.camelmarc.charset.internal.RawRecords.bytes;
import static io.github.camelmarc.charset.internal.RawRecords.encoded;
import static io.github.camelmarc.charset.internal.RawRecords.raw;
import static io.github.camelmarc.charset.internal.RawRecords.read;
import static io.github.camelmarc.charset.internal.RawRecords.written;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.record.Problem;
import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordFault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OtherCharsetsTest {

    @ParameterizedTest
    @CsvSource({
        "iso5426, Œuvres complètes : „Größe“ ơ",
        "iso5426, t\u0361s n\u0360g",
        "cccii, 陳玥菁 (Chén) 真",
        "big5, 許功蓋 | 紅樓夢",
        "GB18030, 红楼梦 😀",
        "ISO-2022-JP, 源氏物語 abc",
        "ISO-2022-KR, 한국 abc",
        "latin1, Ångström"
    })
    void writesWhatItReadsBack(String name, String text) throws RecordFault {
        MarcCharset charset = MarcCharset.named(name);

        RawRecords.Result result = read(encoded(text, charset), charset);

        assertThat(result.composed()).isEqualTo(text);
        assertThat(result.problems()).isEmpty();
    }

    @Test
    void writesTheCodesOfTheStandards() throws RecordFault {
        assertThat(written("é$ł", MarcCharset.ISO_5426)).isEqualTo("Âe$ø");
        assertThat(written("玥", MarcCharset.CCCII)).isEqualTo("\u001B$1\"X]\u001B(B");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ISO-5426", "CCCII"})
    void writesAReferenceForWhatAMarcCharsetLacksAndWarns(String name) throws RecordFault {
        MarcCharset charset = MarcCharset.named(name);
        Problems problems = new Problems();

        PackedRecord encoded =
                RecordCharsets.encode(raw(MARC_8, "245a" + bytes("☃ &#x41;", "UTF-8")), charset, problems);

        assertThat(encoded.value(0)).isEqualTo("&#x2603; &#x0026;#x41;");
        assertThat(problems.drain()).extracting(Problem::code).containsExactly("charset-reference");
        assertThat(read(encoded, charset).text()).isEqualTo("☃ &#x41;");
    }

    @Test
    void composesLettersForACharsetWithoutDiacritics() throws RecordFault {
        assertThat(written("e\u0301", MarcCharset.named("ISO-8859-1"))).isEqualTo("é");
    }

    @ParameterizedTest
    @CsvSource({"Big5, 汉, U+6C49", "Shift_JIS, ¥, U+00A5"})
    void refusesACharacterThatTheCharsetLacks(String name, String text, String named) {
        assertThatThrownBy(() -> encoded("a " + text, MarcCharset.named(name)))
                .isInstanceOf(RecordFault.class)
                .hasMessageContainingAll("field 245", named, name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-32LE", "IBM037", "x-JISAutoDetect"})
    void refusesACharsetThatCannotHoldTheStructure(String name) {
        MarcCharset charset = MarcCharset.named(name);

        assertThatThrownBy(() -> charset.requireWritable("iso2709")).isInstanceOf(MarcException.class);
        assertThatThrownBy(() -> encoded("a", charset)).isInstanceOf(RecordFault.class);
    }

    @Test
    void suggestsANameForAnUnknownOne() {
        assertThatThrownBy(() -> MarcCharset.named("mark8")).hasMessageContaining("Did you mean MARC-8?");
    }

    @Test
    void obeysAChosenCharsetButWarnsOfUtf8() throws RecordFault {
        RawRecords.Result result = read(raw(MARC_8, "245a" + bytes("é", "UTF-8")), MarcCharset.named("latin1"));

        assertThat(result.text()).isEqualTo("Ã©");
        assertThat(result.codes()).contains("charset-suspect");
    }

    @Test
    void rejectsTextThatAChosenCharsetWouldDestroy() {
        PackedRecord raw = raw(MARC_8, "245a" + bytes("Преступление и наказание", "windows-1251"));

        assertThatThrownBy(() -> read(raw, MarcCharset.UTF_8)).hasMessageContaining("is not UTF-8");
    }
}
