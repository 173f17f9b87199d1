package io.github.camelmarc.format.internal.text;

import static io.github.camelmarc.format.properties.InMemory.codes;
import static io.github.camelmarc.format.properties.InMemory.only;
import static io.github.camelmarc.format.properties.InMemory.records;
import static io.github.camelmarc.format.properties.InMemory.write;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.camelmarc.format.properties.InMemory;
import io.github.camelmarc.record.Field;
import io.github.camelmarc.record.MarcRecord;
import java.util.List;
import org.junit.jupiter.api.Test;

class AlephTest {

    private static final String BOOK = """
            000000042 FMT   L BK
            000000042 LDR   L ^^^^^nam^a22^^^^^^a^4500
            000000042 001   L ocm1
            000000042 008   L 240101s2024^^^^xx
            000000042 020   L $$c$15.95
            000000042 24510 L $$ax^2 and y$$cMe
            """;

    @Test
    void keepsTheFormatCodeAndTheSystemNumber() {
        MarcRecord record = only(BOOK);

        assertThat(record.leader()).hasToString("     nam a22      a 4500");
        assertThat(record.fields())
                .containsExactly(
                        Field.control("001", "ocm1"),
                        Field.control("008", "240101s2024    xx"),
                        Field.data("FMT", "  ", "a", "BK"),
                        Field.data("020", "  ", "c", "$15.95"),
                        Field.data("245", "10", "a", "x^2 and y", "c", "Me"),
                        Field.data("SYS", "  ", "a", "000000042"));
        assertThat(codes(record)).containsExactly("control-field-tag", "aleph-system-number");
    }

    @Test
    void comesBackFromMarcXmlAsItWas() {
        assertThat(write(records(write(records(BOOK), "marcxml").bytes()), "aleph")
                        .text())
                .isEqualTo(BOOK);
    }

    @Test
    void addsNoFieldWhenTheControlNumberIsTheSystemNumber() {
        assertThat(only(BOOK.replace("ocm1", "42")).field("SYS")).isEmpty();
    }

    @Test
    void partsAdjacentRecordsThatHaveOneNumber() {
        String withoutFormat = BOOK.substring(BOOK.indexOf('\n') + 1);

        assertThat(records(BOOK + BOOK + withoutFormat + withoutFormat + BOOK))
                .containsExactly(only(BOOK), only(BOOK), only(withoutFormat), only(withoutFormat), only(BOOK));
    }

    @Test
    void makesUpDistinctNumbersThatAreNotReadAsData() {
        List<MarcRecord> records = List.of(
                MarcRecord.builder().control("001", "a").build(),
                MarcRecord.builder().control("001", "b").build());
        String text = write(records, "aleph").text();

        assertThat(text.lines().map(line -> line.substring(0, 9)).distinct()).hasSize(2);
        assertThat(records(text)).isEqualTo(records);
    }

    @Test
    void escapesACaretInAControlFieldAndTwoDollarSigns() {
        MarcRecord record = MarcRecord.builder()
                .control("001", "a^ b")
                .data("500", "  ", "a", "$$b")
                .build();
        InMemory.Written written = write(List.of(record), "aleph");

        assertThat(written.text()).contains("L a{U+005E}^b\n").contains("L $$a{U+0024}$b\n");
        assertThat(written.codes()).containsOnly("text-escaped");
    }

    @Test
    void readsHyphensInTheLeaderAsBlanksAndReportsAScriptCode() {
        MarcRecord record =
                only("000000001 LDR   L 00000nam-a2200000-a-4500\n000000001 001   L 1\n000000001 24510 H $$aשלום\n");

        assertThat(record.leader()).hasToString("00000nam a2200000 a 4500");
        assertThat(codes(record)).containsExactly("aleph-script-code");
    }
}
