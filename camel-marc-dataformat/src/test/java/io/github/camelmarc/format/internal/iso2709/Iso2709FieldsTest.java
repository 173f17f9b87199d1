package io.github.camelmarc.format.internal.iso2709;

import static io.github.camelmarc.format.internal.iso2709.Iso2709Samples.assemble;
import static io.github.camelmarc.format.internal.iso2709.Iso2709Samples.book;
import static io.github.camelmarc.format.internal.iso2709.Iso2709Samples.codes;
import static io.github.camelmarc.format.internal.iso2709.Iso2709Samples.overwrite;
import static io.github.camelmarc.format.internal.iso2709.Iso2709Samples.readOne;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.camelmarc.record.Field;
import io.github.camelmarc.record.MarcRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Iso2709FieldsTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            245$aT            | 245 __$aT            | indicator-missing
            2451$aT           | 245 1_$aT            | indicator-missing
            245100$aT         | 245 10$aT            | indicator-extra
            245é0$aT          | 245 _0$aT            | indicator-invalid
            24510$éT          | 245 10$éT            | code-unusual
            24510$$aT         | 245 10$aT            | delimiter-stray
            24510$aT$         | 245 10$aT            | delimiter-stray
            003XX$            | 003 XX               | delimiter-stray
            003abc$d          | 003 abc d            | separator-in-data
            24510Title$cby    | 245 10$aTitle$cby    | text-before-subfield
            500A bare note    | 500 __$aA bare note  | text-before-subfield
            FMTBK             | FMT __$aBK           | control-field-tag
            2 510$aT          | 999 10$aT            | tag-invalid
            001again          | 001 again            | control-number-repeated
            """)
    void mendsAField(String damaged, String expected, String code) {
        MarcRecord record = readOne(assemble("001x", damaged));
        assertThat(record.fields().get(1)).hasToString(expected);
        assertThat(codes(record)).contains(code);
    }

    @Test
    void keepsEmptyFieldsAndSubfields() {
        MarcRecord record = readOne(assemble("001", "24510", "500  $a$bx"));
        assertThat(record.fields())
                .containsExactly(
                        Field.control("001", ""), Field.data("245", "10"), Field.data("500", "  ", "a", "", "b", "x"));
        assertThat(record.problems()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"###", "^^^", "\0\u0014\u00e9"})
    void turnsJunkInTheLeaderIntoBlanks(String junk) {
        MarcRecord record = readOne(overwrite(book(1), 17, junk));
        assertThat(record).isEqualTo(readOne(book(1)));
        assertThat(codes(record)).containsExactly("leader-characters");
    }

    @ParameterizedTest
    @ValueSource(strings = {"  ", "00", "45", "21"})
    void believesTheFieldsOverWrongCountsInTheLeader(String counts) {
        MarcRecord record = readOne(overwrite(book(1), 10, counts));
        assertThat(record).isEqualTo(readOne(book(1)));
        assertThat(codes(record)).containsExactly("leader-layout");
    }

    @Test
    void findsTheFieldsAfterAShortOrAbsentLeader() {
        for (int kept = 0; kept < 24; kept++) {
            MarcRecord record = readOne(book(1).substring(0, kept) + book(1).substring(24));
            assertThat(record.fields())
                    .as("%d kept", kept)
                    .isEqualTo(readOne(book(1)).fields());
            assertThat(codes(record)).contains(kept == 0 ? "leader-missing" : "leader-length");
        }
    }

    @Test
    void suppliesALeaderOfTheRecordsFlavour() {
        String unimarc = assemble("001u", "100  $a20200101d2020    m  y0frey50      ba", "2001 $aTitre");
        assertThat(readOne(unimarc.substring(24)).leader().toString()).endsWith("nam  2200000   450 ");
        assertThat(readOne(book(1).substring(0, 23) + book(1).substring(24))
                        .leader()
                        .toString())
                .endsWith("4500");
    }

    @Test
    void takesIndicatorCountAndCodeLengthFromTheLeader() {
        MarcRecord record = readOne(overwrite(assemble("001000$idX", "245123$tiTitle$auName"), 10, "33"));
        assertThat(record.fields())
                .containsExactly(
                        Field.data("001", "000", "id", "X"), Field.data("245", "123", "ti", "Title", "au", "Name"));
        assertThat(record.problems()).isEmpty();
    }

    @Test
    void joinsAFieldThatHasSeveralEntries() {
        String note = "n".repeat(10_000);
        String data = "  \u001fa" + note + "\u001e\u001d";
        MarcRecord record = readOne("10055nam a2200049   4500" + "500000000000" + "500000609999\u001e" + data);
        assertThat(record.values("500", "a")).containsExactly(note);
        assertThat(record.problems()).isEmpty();
    }
}
