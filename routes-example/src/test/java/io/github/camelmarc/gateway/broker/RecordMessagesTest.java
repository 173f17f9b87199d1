package io.github.camelmarc.gateway.broker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.camelmarc.record.Flavour;
import io.github.camelmarc.record.MarcRecord;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class RecordMessagesTest {

    private static MarcRecord.Builder book() {
        return MarcRecord.builder().control("001", "b1").data("245", "00", "a", "Caf\u00e9 <1>");
    }

    static Stream<Arguments> records() {
        return Stream.of(
                Arguments.of(book(), "iso2709"),
                Arguments.of(book().leader("00000nam  2200000       ").flavour(Flavour.OTHER), "iso2709"),
                Arguments.of(book().data("500", "  ", "a", "bell \u0007, tab \t, &#x41; and blanks  "), "iso2709"),
                Arguments.of(book().type("Bibliographic").id("r1"), "marcxchange"),
                Arguments.of(book().data("500", "123", "ab", "three indicators, a long code"), "marcxchange"),
                Arguments.of(book().data("500", "  ", "a", "long ".repeat(250_000)), "marcxchange"),
                Arguments.of(book().data("500", "  ", "a", "long, with a bell \u0007".repeat(1000)), "jsonl"));
    }

    @ParameterizedTest(name = "{index}: {1}")
    @MethodSource("records")
    void carriesARecordUnchanged(MarcRecord.Builder builder, String format) {
        MarcRecord record = builder.build();
        RecordBody body = RecordBody.of(record);
        Map<String, Object> properties = RecordMessages.properties(record, body, "file:1");

        MarcRecord carried =
                RecordMessages.entries(body.bytes(), properties).get(0).record();

        assertThat(properties).containsEntry("MarcFormat", format);
        assertThat(carried).isEqualTo(record);
        assertThat(carried.flavour()).isEqualTo(record.flavour());
    }

    @Test
    void leavesAMessageOfALaterReleaseAlone() {
        assertThatThrownBy(() -> RecordMessages.entries(new byte[0], Map.of("MarcVersion", 2)))
                .hasMessageContaining("later release");
    }

    @Test
    void putsEveryBucketInOneLane() {
        for (int lanes = 1; lanes <= 16; lanes++) {
            int count = lanes;
            IntStream.range(0, RecordMessages.BUCKETS)
                    .forEach(bucket -> assertThat(IntStream.range(0, count)
                                    .filter(index -> new Lane("a", index, count).carries(bucket)))
                            .hasSize(1));
        }
    }
}
