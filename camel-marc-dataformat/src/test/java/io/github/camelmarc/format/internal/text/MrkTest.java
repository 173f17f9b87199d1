package io.github.camelmarc.format.internal.text;

import static io.github.camelmarc.format.properties.InMemory.codes;
import static io.github.camelmarc.format.properties.InMemory.entries;
import static io.github.camelmarc.format.properties.InMemory.only;
import static io.github.camelmarc.format.properties.InMemory.outcomes;
import static io.github.camelmarc.format.properties.InMemory.records;
import static io.github.camelmarc.format.properties.InMemory.write;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.camelmarc.record.Field;
import io.github.camelmarc.record.MarcRecord;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MrkTest {

    private static final String UNICODE = "=LDR  00000nam a2200000   4500\n";
    private static final String MARC8 = "=LDR  00000nam\\\\2200000\\\\\\4500\n";

    private static String note(String leader, String text) {
        return only(leader + "=500  \\\\$a" + text).value("500", "a").orElseThrow();
    }

    @Test
    void writesBlanksAsBackslashesAndSyntaxAsMnemonics() {
        MarcRecord record = MarcRecord.builder()
                .control("008", "a \\")
                .data("020", " 1", "c", " $5 {é} \\\n")
                .build();

        assertThat(write(List.of(record), "mrk").text())
                .isEqualTo(UNICODE + "=008  a\\{bsol}\n=020  \\1$c {dollar}5 {lcub}é{rcub} {bsol}{0A}\n\n");
    }

    @Test
    void writesMarc8AsMnemonics() {
        MarcRecord record =
                MarcRecord.builder().data("245", "10", "a", "Ło\u0301dz").build();

        assertThat(write(List.of(record), "mrk", "toCharset", "MARC-8").text()).contains("$a{Lstrok}{acute}odz\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{Lstrok}{acute}od{acute}z|Ło\u0301dz\u0301",
                "{dotb}{circ}e {E2}a|e\u0323\u0302 a\u0301",
                "{acute}{aelig}|æ\u0301",
                "d{llig}i{rlig}a|di\u0361a",
                "{eacute} {copy} {sect} {ZHcy}|e\u0301 © § Ж",
                "{lcub}acute{rcub} {41}|{acute} A",
                "{U+1F600}|😀",
                "{esc}(NmOSKWA{esc}(B {acute}e|Москва e\u0301",
                "Москва {acute}и 中|Москва и\u0301 中",
                "a\\b costs 5 $ or more|a\\b costs 5 $ or more"
            })
    void readsMnemonics(String text, String expected) {
        assertThat(note(MARC8, text)).isEqualTo(expected);
    }

    @Test
    void keepsBracesThatAreNoMnemonic() {
        assertThat(note(UNICODE, "x^{2} {12} {text} { {acute}e")).isEqualTo("x^{2} {12} {text} { e\u0301");
        assertThat(codes(only(MARC8 + "=500  \\\\$a{acutee}"))).containsExactly("mnemonic-unknown");
    }

    @Test
    void readsMnemonicsAmongALegacyCharset() {
        byte[] input = (MARC8 + "=245  10$aCafé {dollar}5 {caron}s").getBytes(ISO_8859_1);

        assertThat(records(input, "charset", "ISO-8859-1").get(0).value("245", "a"))
                .contains("Café $5 s\u030C");
    }

    @Test
    void joinsAWrappedLine() {
        MarcRecord record = only(UNICODE + "=520  \\\\$aOne\ntwo \n  three\n$bfour");

        assertThat(record.fields()).containsExactly(Field.data("520", "  ", "a", "One two three", "b", "four"));
        assertThat(codes(record)).containsOnly("line-continued");
    }

    @Test
    void keepsTextThatHasNoSubfieldCode() {
        MarcRecord record = only(UNICODE + "=FMT  BK\n=245  10Title$cAuthor\n=500  $aNote\n=590  \\\\");

        assertThat(record.fields())
                .containsExactly(
                        Field.data("FMT", "  ", "a", "BK"),
                        Field.data("245", "10", "a", "Title", "c", "Author"),
                        Field.data("500", "  ", "a", "Note"),
                        Field.data("590", "  "));
        assertThat(codes(record)).containsOnly("control-field-tag", "text-before-subfield", "indicator-missing");
    }

    @Test
    void partsRecordsWithOrWithoutBlankLines() {
        String input = UNICODE + "=001  1\n" + UNICODE + "=001  2" + UNICODE + "=001  3\n\n=001  4\n\nThe end\n";

        assertThat(outcomes(entries(input))).containsExactly("1", "2", "3", "4", "!text-not-a-record");
    }

    @Test
    void readsOnAfterAStrayBlankLine() {
        assertThat(only(UNICODE + "=001  1\n=245  10$aT\n\n=650  \\0$aS\n").fields())
                .hasSize(3);
    }
}
