package io.github.camelmarc.charset.internal;

import static io.github.camelmarc.charset.internal.RawRecords.MARC_8;
import static io.github.camelmarc.charset.internal.RawRecords.UNICODE;
import static io.github.camelmarc.charset.internal.RawRecords.detect;
import static io.github.camelmarc.charset.internal.RawRecords.encoded;
import static io.github.camelmarc.charset.internal.RawRecords.raw;
import static io.github.camelmarc.charset.internal.RawRecords.read;
import static io.github.camelmarc.charset.internal.RawRecords.written;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.RecordFault;
import io.github.camelmarc.record.internal.Utf8;
import java.text.Normalizer;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Marc8Test {

    private static String escaped(String text) {
        return text.replace('␛', '\u001B');
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '¦',
            quoteCharacter = '¬',
            value = {
                "Istvâan ¦ Istva\u0301n",
                "Viòãet ¦ Vie\u0323\u0302t",
                "ëIìUriæi ¦ I\u0361Urii\u0306",
                "únûg ¦ n\u0360g",
                "␛(NmIR I WOJNA␛(B ¦ Мир и война",
                "␛)QÀ␛)!E ¦ ґ",
                "H␛b2␛sO ¦ H₂O",
                "␛$1!04!7o␛(B ¦ 中國",
                "snow &#x2603; &#x1F600; ¦ snow ☃ 😀",
                "â&#x0259; ¦ ə\u0301",
                "&#x0026;#x0041; ¦ &#x0041;",
                "R&D &#39; ¦ R&D &#39;"
            })
    void readsAndWritesTheSameBytes(String bytes, String text) throws RecordFault {
        RawRecords.Result result = read(raw(MARC_8, "245a" + escaped(bytes)), MarcCharset.MARC_8);

        assertThat(result.text()).isEqualTo(text);
        assertThat(result.problems()).isEmpty();
        assertThat(written(text, MarcCharset.MARC_8)).isEqualTo(escaped(bytes));
    }

    @ParameterizedTest
    @CsvSource({"é, âe", "ờ, á¼", "o\u031B\u0300, á¼", "t\uFE20s\uFE21, ëtìs", "ά, ␛(S\"a␛(B"})
    void spellsOtherFormsOfALetterWithWhatItHas(String text, String bytes) throws RecordFault {
        assertThat(written(text, MarcCharset.MARC_8)).isEqualTo(escaped(bytes));
    }

    @ParameterizedTest
    @CsvSource({"␛)NíÉÒ, Мир", "␛$)1¡°´, 中", "'␛$,1!04 !7o', 中 國", "␛ga␛s, α", "␛(3G&#x200F;, ا\u200F"})
    void readsEveryFormOfEscapeSequence(String bytes, String text) throws RecordFault {
        assertThat(detect(MARC_8, escaped(bytes)).text()).isEqualTo(text);
    }

    @Property(seed = "8", tries = 1500)
    void anyTextComesBackCanonicallyEqual(@ForAll("texts") String text) throws RecordFault {
        String back =
                read(encoded(text, MarcCharset.MARC_8), MarcCharset.MARC_8).text();

        assertThat(Normalizer.normalize(back, Normalizer.Form.NFD))
                .isEqualTo(Normalizer.normalize(text, Normalizer.Form.NFD));
    }

    @Provide
    Arbitrary<String> texts() {
        Arbitrary<String> tricky = Arbitraries.of(
                ("a¦o¦ ¦&¦#¦x¦&#x¦41;¦;¦\u0301¦\u0323¦\u031B¦\u0361¦\u0360¦\uFE21¦\u0350¦\u001B¦\u001F¦\n¦©¦Ł¦ư"
                                + "¦Ж¦ґ¦ά¦\u0342¦א¦\u05B7¦پ¦٬¦\u064E¦²¦₂¦中¦한¦\u3000¦\u200D¦\u0098¦😀")
                        .split("¦", -1));
        Arbitrary<String> any = Arbitraries.integers().between(0, 0xD7FF).map(Character::toString);
        return Arbitraries.oneOf(tricky, tricky, tricky, any)
                .list()
                .ofMaxSize(12)
                .map(parts -> String.join("", parts));
    }

    @Property(seed = "9", tries = 1000)
    void anyBytesBecomeValidUtf8OrAFault(@ForAll("noise") String bytes) {
        try {
            PackedRecord record = detect(MARC_8, bytes).record();
            assertThat(Utf8.isValid(record.data(), record.valueStart(0), record.valueEnd(0)))
                    .isTrue();
        } catch (RecordFault fault) {
            assertThat(fault.reason()).contains("--charset");
        }
    }

    @Provide
    Arbitrary<String> noise() {
        Arbitrary<String> pieces =
                Arbitraries.of("\u001B", "\u001B$1", "\u001B(N", "$1", "(B", "!04", "&#x", "{", "‡a", " ", ")");
        Arbitrary<String> any = Arbitraries.integers().between(0, 255).map(Character::toString);
        return Arbitraries.oneOf(pieces, any).list().ofMaxSize(20).map(parts -> String.join("", parts));
    }

    @Test
    void neverWritesBytesThatPassForUtf8() throws RecordFault {
        assertThat(detect(encoded("©Łukasz", MarcCharset.MARC_8)).text()).isEqualTo("©Łukasz");
    }

    @Test
    void readsReferencesOnlyInARecordThatIsMarc8() throws RecordFault {
        assertThat(detect(MARC_8, "&#x2603;").text()).isEqualTo("☃");
        assertThat(detect(UNICODE, "&#x2603;").text()).isEqualTo("&#x2603;");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '¦',
            quoteCharacter = '¬',
            value = {
                "Soci␛t␛ proc␛s ¦ Soci\uFFFDt\uFFFD proc\uFFFDs ¦ escape-invalid",
                "r␛publique ¦ r\uFFFDpublique ¦ escape-invalid",
                "␛(NmIR␛( ¦ Мир ¦ escape-invalid",
                "␛NmIR␛(B ¦ Мир ¦ escape-invalid",
                "␛$!04␛B. ¦ 中. ¦ escape-invalid",
                "x␛p2 y ¦ x² y ¦ escape-missing",
                "␛$1!04. ¦ 中. ¦ escape-missing",
                "␛$1!04~~!7o!04␛(B ¦ 中\uFFFD國中 ¦ charset-invalid-bytes",
                "␛$1!04{21376F}␛(B ¦ 中國 ¦ charset-spelt-code",
                "␛(NmIR␛(Bâ ¦ Мир\u0301 ¦ diacritic-dangling",
                "$1!04!&lt;c(B, US$1 ¦ 中平, US$1 ¦ escape-missing",
                "␛(N‡HO␛(B ¦ Эхо ¦ delimiter-in-character"
            })
    void mendsAndReportsDamage(String bytes, String text, String code) throws RecordFault {
        RawRecords.Result result = detect(MARC_8, escaped(bytes));

        assertThat(result.text()).isEqualTo(text);
        assertThat(result.codes()).containsExactly(code);
    }

    @Test
    void restoresLostEscapesInAFieldThatNamesItsScript() throws RecordFault {
        assertThat(detect(raw(MARC_8, "8806245-01/(N‡a(NmIR(B.")).text()).isEqualTo("Мир.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"$1.50(Bound)", "(New York) (Boston)", "Go!!! Go!!!"})
    void leavesTextThatOnlyResemblesEscapes(String text) throws RecordFault {
        PackedRecord raw = raw(MARC_8, "245a" + text);

        assertThat(detect(raw).record()).isSameAs(raw);
    }

    @Test
    void letsASetRunOnOnlyIntoASubfieldThatEndsIt() throws RecordFault {
        assertThat(detect(MARC_8, escaped("␛(NmIR‡bDOM␛(B")).text()).isEqualTo("дом");
        assertThat(detect(MARC_8, escaped("␛(NmIR‡bDOM")).text()).isEqualTo("DOM");
    }
}
