package io.github.camelmarc.camel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.RejectedRecordException;
import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.marc4j.MarcStreamReader;
import org.marc4j.marc.Record;

class ConverterTest extends RouteFixture {

    private <T> T convert(Object value, Class<T> type) {
        context.start();
        return context.getTypeConverter().convertTo(type, value);
    }

    @Test
    void convertsWhateverHoldsOneRecord(@TempDir Path folder) throws Exception {
        Path file = Files.write(folder.resolve("one.mrc"), iso(book(1)));
        String xml = new String(write("marcxml", books(1)), UTF_8);

        for (Object holder : List.of(
                iso(book(1)),
                new ByteArrayInputStream(iso(book(1))),
                file,
                file.toFile(),
                xml,
                xml.replace("UTF-8", "ISO-8859-1"))) {
            assertThat(convert(holder, MarcRecord.class)).isEqualTo(book(1));
        }
    }

    @Test
    void convertsAnUnmarshalledMessageOfOneRecordWithNoSplit() throws Exception {
        List<MarcRecord> seen = new ArrayList<>();
        context.setStreamCaching(false);
        start(r -> r.from("direct:in")
                .unmarshal("marc")
                .process(e -> seen.add(e.getIn().getBody(MarcRecord.class)))
                .convertBodyTo(MarcRecord.class)
                .to("direct:out"));

        send(new ByteArrayInputStream(iso(book(1))));

        assertThat(seen).containsExactly(book(1));
        assertThat(headers(delivered, "MarcControlNumber")).containsExactly("b1");
    }

    @Test
    void neverTakesTheFirstOfSeveralRecordsForTheOnlyOne() {
        assertThatThrownBy(() -> convert(iso(book(1), book(2)), MarcRecord.class))
                .hasMessageContaining("holds several");
    }

    @Test
    void failsWithTheRejectionOfARecordThatCannotBeRead() {
        assertThatThrownBy(() -> convert(CUT_OFF, MarcRecord.class)).hasCauseInstanceOf(RejectedRecordException.class);
    }

    @Test
    void givesMarcXmlForAStringOrBytes() {
        assertThat(convert(book(1), String.class)).contains("<subfield code=\"a\">Θάλασσα 1.</subfield>");
        assertThat(read(convert(book(1), byte[].class))).containsExactly(book(1));
    }

    @Test
    void convertsToAndFromMarc4j() {
        Record theirs = new MarcStreamReader(new ByteArrayInputStream(iso(book(1))), "UTF-8").next();

        assertThat(convert(theirs, MarcRecord.class)).isEqualTo(book(1));
        assertThat(convert(iso(book(1)), Record.class)).hasToString(theirs.toString());
    }

    @Test
    void keepsARepeatedControlNumberThroughMarc4j() {
        MarcRecord record =
                MarcRecord.builder().control("001", "a").control("001", "b").build();

        assertThat(convert(convert(record, Record.class), MarcRecord.class)).isEqualTo(record);
    }

    @Test
    void refusesARecordThatMarc4jWouldChange() {
        MarcRecord record =
                book(1).toBuilder().data("500", "123", "a", "Three.").build();

        assertThatThrownBy(() -> convert(record, Record.class)).hasMessageContaining("field 500 does not fit marc4j");
    }

    @Test
    void letsAMarc4jStepStandInARoute() throws Exception {
        start(r -> r.from("direct:in")
                .unmarshal("marc")
                .split(r.body())
                .convertBodyTo(Record.class)
                .process(e ->
                        e.getIn().getBody(Record.class).getControlNumberField().setData("changed"))
                .marshal("iso2709")
                .to("direct:out"));

        send(iso(book(1)));

        assertThat(delivered.get(0).records().get(0).controlNumber()).contains("changed");
    }
}
