package io.github.camelmarc.format.internal.text;

import static io.github.camelmarc.format.properties.InMemory.entries;
import static io.github.camelmarc.format.properties.InMemory.only;
import static io.github.camelmarc.format.properties.InMemory.outcomes;
import static io.github.camelmarc.format.properties.InMemory.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.camelmarc.format.properties.InMemory;
import io.github.camelmarc.record.Field;
import io.github.camelmarc.record.MarcRecord;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LineTest {

    private static final String LEADER = "00000nam a2200000   4500";

    @Test
    void writesAFieldALine() {
        MarcRecord record = MarcRecord.builder()
                .control("001", " 1 ")
                .data("020", " 4", "a", " x ", "b", "", "c", "$15.95")
                .build();
        InMemory.Written written = write(List.of(record), "line");

        assertThat(written.text()).isEqualTo(LEADER + "\n001  1 \n020  4 $a  x  $b  $c $15.95\n\n");
        assertThat(written.codes()).isEmpty();
        assertThat(only(written.text())).isEqualTo(record);
    }

    @Test
    void takesAnotherDelimiterWhereAValueImitatesTheDollarSign() {
        MarcRecord record = MarcRecord.builder()
                .data("880", "10", "6", "245-01/$1", "a", "for $5 each")
                .build();
        InMemory.Written written = write(List.of(record), "line");

        assertThat(written.text()).contains("\n880 10 *6 245-01/$1 *a for $5 each\n");
        assertThat(written.codes()).isEmpty();
        assertThat(only(written.text())).isEqualTo(record);
    }

    @Test
    void escapesWhatWouldBeMisreadAndSaysSo() {
        MarcRecord record = MarcRecord.builder()
                .data("500", "  ", "a", "for $5 *a _b each\nday")
                .build();
        InMemory.Written written = write(List.of(record), "line");

        assertThat(written.text()).contains("$a for {U+0024}5 *a _b each{U+000A}day\n");
        assertThat(written.codes()).containsOnly("text-escaped");
        assertThat(only(written.text())).isEqualTo(record);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "LEADER\n001 1\n020    $c $15.95\n245 1  $a A title / $c Me",
                "\t000\n\tLEADER\n\n\t001\n\t1\n\n\t020\n\t__|c$15.95\n\n\t245\n\t1_|aA title /|cMe\n",
                "\t000 \n\tLEADER\n\n\t001\n\t1\n\n\t020\n\t__$c$15.95\n\n\t245\n\t1_$aA title /$cMe\n",
                "000\tLEADER\n001\t1\n020\t__|c$15.95\n245\t1_|aA title /|cMe",
                "LDR LEADER\n001 1\n020 ## $c$15.95\n245 1# $aA title /$cMe",
                "LDR LEADER\n001 1\n020    _c$15.95\n245 1  _aA title /\n       _cMe",
                "LEADER\n001 1\n020    ‡c $15.95\n245 1  ‡a A title / ‡c Me",
                "(a remark)\nLEADER\n001 1\n020    *c $15.95\n245 1  *a A\n    title / *c Me"
            })
    void readsTheUsualDisplays(String display) {
        assertThat(only(display.replace("LEADER", LEADER)))
                .isEqualTo(MarcRecord.builder()
                        .control("001", "1")
                        .data("020", "  ", "c", "$15.95")
                        .data("245", "1 ", "a", "A title /", "c", "Me")
                        .build());
    }

    @Test
    void partsTheRecordsOfALabelledDisplay() {
        String record = "\t000\n\t" + LEADER + "\n\n\t001\n\t%s\n\n\t245\n\t10|aT\n\n";

        assertThat(outcomes(entries(record.formatted("100") + record.formatted("200"))))
                .containsExactly("100", "200");
    }

    @Test
    void takesASignForALocalCodeButNotPunctuation() {
        assertThat(only(LEADER + "\n500    $a in US $, or less $# 0").fields())
                .containsExactly(Field.data("500", "  ", "a", "in US $, or less", "#", "0"));
    }

    @Test
    void readsSubfieldsIn00X() {
        assertThat(only(LEADER + "\n001 00 *a 123 *b 870970").fields())
                .containsExactly(Field.data("001", "00", "a", "123", "b", "870970"));
    }

    @Test
    void refusesACodeOfSeveralCharacters() {
        MarcRecord record = MarcRecord.builder().data("245", "10", "ab", "x").build();

        assertThatThrownBy(() -> write(List.of(record), "line"))
                .hasMessageContaining("'ab'")
                .hasMessageContaining("MarcXchange");
    }

    @Test
    void doesNotTakeProseForRecords() {
        assertThatThrownBy(() -> entries("The list\n100 books were sold\n200 of them cost $5 each\n"))
                .hasMessageContaining("not MARC");
    }
}
