package io.github.camelmarc.charset.internal;

import static io.github.camelmarc.charset.internal.RawRecords.MARC_8;
import static io.github.camelmarc.charset.internal.RawRecords.UNICODE;
import static io.github.camelmarc.charset.internal.RawRecords.bytes;
import static io.github.camelmarc.charset.internal.RawRecords.detect;
import static io.github.camelmarc.charset.internal.RawRecords.encoded;
import static io.github.camelmarc.charset.internal.RawRecords.raw;
import static io.github.camelmarc.charset.internal.RawRecords.unimarc;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.RecordFault;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CharsetDetectionTest {

    @ParameterizedTest
    @ValueSource(strings = {"Plain", "Ångström 紅樓夢", "„Der Gruß“", "« l’été\u00A0»"})
    void returnsSoundUtf8Itself(String text) throws RecordFault {
        PackedRecord raw = raw(UNICODE, "245a" + bytes(text, "UTF-8"));

        assertThat(detect(raw).record()).isSameAs(raw);
        assertThat(detect(raw).problems()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, Les misérables",
        "ISO-8859-1, Théorie générale de la médecine",
        "ISO-8859-1, Müller",
        "ISO-8859-1, Historia de España y América",
        "ISO-8859-1, São Paulo : coleção de memórias",
        "ISO-8859-1, Blåbær og fløde",
        "windows-1252, L’œuvre d’art – “un essai”",
        "windows-1251, Война и мир",
        "windows-1251, ІСТОРІЯ УКРАЇНИ",
        "KOI8-R, Преступление и наказание",
        "IBM866, Мастер и Маргарита",
        "ISO-8859-2, Książka o śmierci i miłości",
        "windows-1250, Příliš hlučná samota",
        "windows-1254, Türk edebiyatı tarihi : başlangıçtan bugüne",
        "windows-1253, Ιστορία της ελληνικής γλώσσας",
        "windows-1255, תולדות עם ישראל",
        "windows-1256, تاريخ الأدب العربي",
        "Big5, 紅樓夢研究 / 曹雪芹著",
        "GBK, 中国古代文学史 / 北京大学出版社",
        "Shift_JIS, 吾輩は猫である / 夏目漱石",
        "EUC-KR, 한국 문학의 역사",
        "ISO-2022-JP, 源氏物語"
    })
    void readsWhatTheLeaderDeniesWhenTheEvidenceIsClear(String charset, String text) throws RecordFault {
        RawRecords.Result result = detect(MARC_8, bytes(text, charset));

        assertThat(result.text()).isEqualTo(text);
        assertThat(result.charset()).isEqualTo(charset);
        assertThat(result.codes()).containsExactly("charset-declaration");
        assertThat(result.problems().get(0).isRepair()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Dvořák, Antonín",
                "Čapek, Karel",
                "Łódź",
                "Søren Kierkegaard",
                "Tiếng Việt và người Hà Nội",
                "Bolʹshai\u0361a sovetskai\u0361a ėnt\u0361siklopedii\u0361a",
                "Muḥammad ibn ʻAbd Allāh",
                "©2004",
                "Ünlü Türk şairleri"
            })
    void trustsMarc8ThatIsDeclaredAndFindsItWhenItIsNot(String text) throws RecordFault {
        PackedRecord raw = encoded(text, MarcCharset.MARC_8);
        RawRecords.Result denied = detect(raw.withLeader(UNICODE.getBytes(StandardCharsets.US_ASCII)));

        assertThat(detect(raw).composed()).isEqualTo(text);
        assertThat(detect(raw).problems()).isEmpty();
        assertThat(denied.composed()).isEqualTo(text);
        assertThat(denied.codes()).contains("charset-declaration");
    }

    @Test
    void rejectsBytesThatFitNothingAndNamesTheOption() {
        assertThatThrownBy(() ->
                        detect(MARC_8, "\u00FF\u0081\u00D7\u00FD\u0090 \u00A0\u00FF\u008F\u00DE\u00F7\u00FF\u009D"))
                .isInstanceOf(RecordFault.class)
                .hasMessageContainingAll("leader/09 declares MARC-8", "The likeliest are", "--charset");
    }

    @Test
    void findsASupersetByBytesFarIntoTheRecord() throws RecordFault {
        String text = "Théorie générale de la médecine. ".repeat(40) + "“Fin”";

        assertThat(detect(MARC_8, bytes(text, "windows-1252")).text()).isEqualTo(text);
    }

    @Test
    void replacesABrokenSequenceInUtf8() throws RecordFault {
        RawRecords.Result result = detect(UNICODE, bytes("Война и ми", "UTF-8") + "\u00D1");

        assertThat(result.text()).isEqualTo("Война и ми\uFFFD");
        assertThat(result.codes()).containsExactly("utf8-invalid");
    }

    @Test
    void readsEachValueOfAMixedRecordInItsOwnCharset() throws RecordFault {
        RawRecords.Result result =
                detect(raw(MARC_8, "245aLes misâerables", "590a" + bytes("Don de Françoise", "UTF-8")));

        assertThat(result.record().value(0)).isEqualTo("Les mise\u0301rables");
        assertThat(result.text()).isEqualTo("Don de Françoise");
        assertThat(result.codes()).containsExactly("charset-mixed");
    }

    @ParameterizedTest
    @CsvSource({"ISO-8859-1, Bucureşti", "windows-1252, l’été", "windows-1252, Война", "ISO-8859-1, 紅樓夢"})
    void warnsOfTextEncodedTwice(String mistaken, String text) throws RecordFault {
        String garbled = new String(text.getBytes(StandardCharsets.UTF_8), Charset.forName(mistaken));

        RawRecords.Result result = detect(UNICODE, bytes(garbled, "UTF-8"));

        assertThat(result.text()).isEqualTo(garbled);
        assertThat(result.codes()).containsExactly("charset-double-encoded");
        assertThat(result.problems().get(0).message()).contains(text);
    }

    @Test
    void keepsAnEntityAndWarns() throws RecordFault {
        RawRecords.Result result = detect(UNICODE, "A &amp; B");

        assertThat(result.text()).isEqualTo("A &amp; B");
        assertThat(result.codes()).containsExactly("entity-in-text");
    }

    @Test
    void followsField100AndNotTheLeaderInUnimarc() throws RecordFault {
        assertThat(detect(unimarc("0103", "PrÂejugÂe")).composed()).isEqualTo("Préjugé");
        assertThat(detect(unimarc("0103", "PrÂejugÂe")).problems()).isEmpty();
        assertThat(detect(unimarc("0189", bytes("Мир", "windows-1251"))).text()).isEqualTo("Мир");
        assertThat(detect(unimarc("0191", bytes("夢", "Big5"))).text()).isEqualTo("夢");
        assertThat(detect(unimarc("09  ", "\u001B$1!MO\u001B(B")).text()).isEqualTo("真");
        assertThat(detect(unimarc("09  ", "!04!7o")).text()).isEqualTo("中國");
    }

    @Test
    void takesAnIdeographThatIsValidUtf8ByChanceForWhatItIs() throws RecordFault {
        PackedRecord raw = raw(MARC_8, "245a" + bytes("紅樓夢研究 / 曹雪芹著", "Big5"), "700a" + bytes("簡", "Big5"));

        assertThat(detect(raw).text()).isEqualTo("簡");
    }

    @Test
    void reportsField100OnlyWhenItLies() throws RecordFault {
        String title = bytes("Préjugé", "UTF-8");

        assertThat(detect(unimarc("0103", title)).codes()).containsExactly("charset-declaration");
        assertThat(detect(unimarc("50  ", title)).codes()).isEmpty();
        assertThat(detect(unimarc("    ", title)).codes()).isEmpty();
        assertThat(detect(unimarc("50  ", "PrÂejugÂe")).charset()).isEqualTo("ISO-5426");
    }
}
