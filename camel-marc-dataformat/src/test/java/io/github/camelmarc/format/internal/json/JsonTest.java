package io.github.camelmarc.format.internal.json;

import static io.github.camelmarc.format.properties.InMemory.codes;
import static io.github.camelmarc.format.properties.InMemory.entries;
import static io.github.camelmarc.format.properties.InMemory.only;
import static io.github.camelmarc.format.properties.InMemory.outcomes;
import static io.github.camelmarc.format.properties.InMemory.records;
import static io.github.camelmarc.format.properties.InMemory.write;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.camelmarc.format.internal.Limits;
import io.github.camelmarc.record.Field;
import io.github.camelmarc.record.MarcEntry;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Rejection;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTest {

    private static final String LEADER = "00000nam a2200000   4500";
    private static final MarcRecord BOOK = MarcRecord.builder()
            .control("001", "b1")
            .data("245", "1 ", "a", "Żółć \"quoted\" \\ \n😀", "c", "")
            .build();

    /** Takes apostrophes for quotation marks, and R1 to R9 for records with that number. */
    private static String json(String shorthand) {
        return shorthand
                .replaceAll("R(\\d)", "{'leader':'LDR','fields':[{'001':'$1'}]}")
                .replace("LDR", LEADER)
                .replace('\'', '"');
    }

    @Test
    void writesARecordALine() {
        assertThat(write(List.of(BOOK), "jsonl").text())
                .isEqualTo(json("{'leader':'LDR','fields':[{'001':'b1'},{'245':{'ind1':'1','ind2':' ','subfields':"
                        + "[{'a':'Żółć \\'quoted\\' \\\\ \\n😀'},{'c':''}]}}]}\n"));
    }

    @Test
    void indentsAnArrayUnlessAskedToBeCompact() {
        MarcRecord record = only(json("R1"));

        assertThat(write(List.of(record, record), "json", "compact", "true").text())
                .isEqualTo(json("[\nR1,\nR1\n]\n"));
        assertThat(write(List.of(record), "json").text())
                .isEqualTo(json("[\n{\n  'leader': 'LDR',\n  'fields': [\n    {'001': '1'}\n  ]\n}\n]\n"));
    }

    @Test
    void readsBackAnEmptyArray() {
        assertThat(entries(write(List.of(), "json").bytes())).isEmpty();
    }

    @Test
    void readsKeysInAnyOrder() {
        MarcRecord record =
                only(json("{'fields':[{'245':{'subfields':[{'a':'x'}],'ind2':'4','ind1':'1'}}],'leader':'LDR'}"));

        assertThat(record.fields()).containsExactly(Field.data("245", "14", "a", "x"));
        assertThat(record.problems()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[R1,R2]",
                "R1R2",
                "R1,R2",
                "\uFEFFR1\r\n\r\n\uFEFFR2\r\n",
                "[R1][R2]",
                "[[R1],[R2,]]",
                "\u001ER1\n\u001ER2\n",
                "{'total':2,'tags':['a',{'b':1}],'records':[R1,R2],'next':null,'links':[{'rel':'self'}]}",
                "{'id':1,'marc':R1}\n{'id':2,'marc':R2,'deleted':false}",
                "{'hits':{'hits':[{'fields':{'id':['1']},'_source':R1},{'_source':R2}]}}",
                "{'fields':[{'name':'id'}],'a':R1,'b':R2}"
            })
    void findsRecordsHoweverTheyAreCollected(String shorthand) {
        assertThat(outcomes(entries(json(shorthand)))).containsExactly("1", "2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'leader':'LDR','fields':[{'001':'cut",
                "{'leader':'LDR','fields':[{'001':'x'}]",
                "{'leader':'LDR','fields':[{'001':'x'}}",
                "{'leader':'LDR','fields':[{'001':'a'b'}]}",
                "{'leader':'LDR' 'fields':[]}",
                "{'lea",
                "{",
                "null",
                "not JSON",
                "{'error':'gone'}",
                "{'leader':'LDR'}",
                "{'leader':'LDR','fields':[['001','x']]}",
                "{'leader':'LDR','fields':[],'fields':[]}"
            })
    void aBadRecordCostsOnlyItselfAndKeepsItsBytes(String bad) {
        for (String layout : List.of("R1\n%s\nR2\n", "[R1,\n%s,\nR2]", "{'records':[R1,\n%s,\nR2]}")) {
            List<MarcEntry> entries = entries(json(layout.formatted(bad)));

            assertThat(entries).as(layout).hasSize(3);
            assertThat(outcomes(entries)).startsWith("1").endsWith("2");
            assertThat(entries.get(1)).isInstanceOf(Rejection.class);
            assertThat(new String(entries.get(1).origin().bytes(), UTF_8)).isEqualTo(json(bad));
            assertThat(entries.get(1).origin().line()).isEqualTo(2);
        }
    }

    @Test
    void saysWhenAnArrayEndsEarly() {
        assertThat(codes(records(json("[R1,R2,\n")).get(1))).containsExactly("json-unclosed");
    }

    @Test
    void refusesJsonThatHasNoRecord() {
        assertThatThrownBy(() -> entries(json("{'error':'not found'}"))).hasMessageContaining("not MARC");
    }

    @Test
    void mendsValuesThatAreNotStringsAndMissingParts() {
        MarcRecord record = only(json(
                "{'_id':{'n':1},'fields':[{'001':12},{'FMT':'BK'},{'245':{'ind1':1,'subfields':[{'a':'\\ud800'}]}}]}"));

        assertThat(record.fields())
                .containsExactly(
                        Field.control("001", "12"),
                        Field.data("FMT", "  ", "a", "BK"),
                        Field.data("245", "1 ", "a", "\uFFFD"));
        assertThat(codes(record))
                .contains(
                        "json-key-ignored",
                        "json-not-a-string",
                        "control-field-tag",
                        "json-surrogate",
                        "indicator-missing",
                        "leader-missing");
    }

    @Test
    void readsMarcJsonToo() {
        MarcRecord record = only(json("{'leader':'LDR','controlfield':[{'tag':'001','data':'x'}],"
                + "'datafield':[{'tag':'245','ind':'10','subfield':[{'data':'T','code':'a'}]}]}"));

        assertThat(record.fields()).containsExactly(Field.control("001", "x"), Field.data("245", "10", "a", "T"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ISO-8859-1", "windows-1251", "Big5", "Shift_JIS", "US-ASCII", "IBM037"})
    void escapesWhatALegacyCharsetLacks(String charset) {
        MarcRecord record = MarcRecord.builder()
                .data("245", "10", "a", "é ж 許 表 \\u0041 😀 許")
                .build();
        byte[] written = write(List.of(record), "json", "toCharset", charset).bytes();

        assertThat(records(written, "charset", charset, "from", "json").get(0).fields())
                .isEqualTo(record.fields());
    }

    @Test
    void readsBig5WhoseSecondByteIsABackslash() {
        byte[] input = json("{'leader':'LDR','fields':[{'001':'許'}]}\nR2").getBytes(Charset.forName("Big5"));

        assertThat(outcomes(entries(input, "charset", "Big5"))).containsExactly("許", "2");
    }

    @Test
    void refusesARecordPastTheLimitsAndReadsOn() {
        String deep = "{'leader':'LDR','x':" + "[".repeat(5000) + "]".repeat(5000) + ",'fields':[]}";
        String large = json("{'leader':'LDR','fields':[{'001':'") + "x".repeat(Limits.RECORD_BYTES) + json("'}]}");

        assertThat(outcomes(entries(json("R1\n" + deep + "\n") + large + json("\nR2"))))
                .containsExactly("1", "!nesting-over-limit", "!record-over-limit", "2");
    }
}
