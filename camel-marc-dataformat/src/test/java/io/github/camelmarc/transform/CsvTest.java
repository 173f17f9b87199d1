package io.github.camelmarc.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.camelmarc.record.Flavour;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Problem;
import io.github.camelmarc.record.RejectedRecordException;
import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.transform.internal.Pipeline;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {

    private static Pipeline csv(String columns, String charset) {
        return Pipeline.of(Lines.options("to", "csv", "columns", columns, "toCharset", charset));
    }

    @Test
    void theDefaultColumnsSuitEachRecordsFlavour() {
        MarcRecord marc21 =
                Lines.record("001 m", "245 10$aTides :$ba guide", "264 _1$bWeir", "264 _4$c2020", "650 _0$aSea");
        MarcRecord unimarc =
                Lines.record("001 u", "101 0_$afre", "200 1_$aMarées", "210 __$cÉcluse$d1999", "606 __$aMer")
                        .toBuilder()
                        .flavour(Flavour.UNIMARC)
                        .build();

        assertThat(Lines.text(csv(null, null), marc21, unimarc).split("\r\n"))
                .containsExactly(
                        "Control number,Type,Title,Author,Edition,Place,Publisher,Date,Language,ISBN,ISSN,Subjects,URL",
                        "m,am,Tides : a guide,,,,Weir,,,,,Sea,",
                        "u,am,Marées,,,,Écluse,1999,fre,,,Mer,");
    }

    @Test
    void joinsAndQuotesTheChosenColumns() {
        MarcRecord record = Lines.record(
                "041 __$aeng$afre", "500 __$aa \"b\",\nc", "650 _0$aSea$xMaps", "650 _0$aMoon", "651 _0$aKent");

        assertThat(Lines.text(
                        csv("041$a, \"Notes, all\" = 500$a{~\\,},Über=650$a$x + 651$a,9..{^1=\\1}", null), record))
                .isEqualTo(
                        "041$a,\"Notes, all\",Über,9..{^1=\\1}\r\neng | fre,\"a \"\"b\"\",\nc\",Sea Maps | Moon | Kent,\r\n");
    }

    @Test
    void keepsARowForARecordWithNoValues() {
        assertThat(Lines.text(csv("020$a", null), Lines.record("001 a"))).isEqualTo("020$a\r\n\"\"\r\n");
        assertThat(Lines.text(csv("020$a", null))).isEqualTo("020$a\r\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = "->",
            quoteCharacter = '`',
            value = {
                "=1+1 -> '=1+1",
                "+1 -> '+1",
                "-1 -> '-1",
                "@SUM(A1) -> '@SUM(A1)",
                "＝1 -> '＝1",
                "` =1` -> ' =1",
                "\uFEFF=1 -> '\uFEFF=1",
                "a;=1 -> \"a;'=1\"",
                "`a\n@1` -> `\"a\n'@1\"`"
            })
    void neverWritesAFormula(String value, String cell) {
        ByteSink out = new ByteSink(16);
        List<Problem> problems = csv("500$a", null).output().appendBare(Lines.record("500 __$a" + value), out);

        assertThat(new String(out.toByteArray(), StandardCharsets.UTF_8)).isEqualTo(cell + "\r\n");
        assertThat(problems).extracting(Problem::code).containsExactly("csv-formula-guarded");
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows-1252", "UTF-16"})
    void writesTheChosenCharset(String charset) throws IOException {
        byte[] written = Lines.bytes(csv("É=001", charset), Lines.record("001 é"), Lines.record("001 ü"));
        assertThat(written).isEqualTo("É\r\né\r\nü\r\n".getBytes(charset));
    }

    @Test
    void composesForACharsetWithNoCombiningAccentsAndRejectsWhatItLacks() {
        Pipeline latin1 = csv("001", "ISO-8859-1");
        assertThat(Lines.bytes(latin1, Lines.record("001 e\u0301")))
                .isEqualTo("001\r\né\r\n".getBytes(StandardCharsets.ISO_8859_1));
        assertThatThrownBy(() -> Lines.bytes(latin1, Lines.record("001 Ж")))
                .isInstanceOf(RejectedRecordException.class)
                .hasMessageContaining("U+0416");
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = "->",
            value = {"001,Title=24 -> 13", "001 245 -> 5", "001, -> 5"})
    void pointsAtAWrongColumn(String columns, int character) {
        assertThatThrownBy(() -> csv(columns, null))
                .hasMessageStartingWith("Option 'columns', character " + character + ":");
    }
}
