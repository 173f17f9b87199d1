package io.github.camelmarc.camel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.RejectedRecordException;
import java.util.List;
import org.apache.camel.Exchange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RejectionTest extends RouteFixture {

    private static final byte[] WITH_A_LONG_RECORD = write("marcxml", List.of(book(1), tooLongForIso2709(2), book(3)));

    private void assertOnlyTheCutOffRecordIsDead() {
        assertThat(dead).hasSize(1);
        assertThat(dead.get(0).bytes()).isEqualTo(CUT_OFF);
        assertThat(dead.get(0).headers())
                .containsEntry("MarcPosition", 2L)
                .containsEntry("MarcSource", "vendor.mrc")
                .containsEntry("MarcFormat", "iso2709")
                .containsKeys("MarcRejectionCode", "MarcRejectionReason");
        assertThat(((RejectedRecordException) dead.get(0).failure())
                        .rejection()
                        .origin()
                        .bytes())
                .isEqualTo(CUT_OFF);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2})
    void failsItsOwnExchangeAloneEvenIfNoStepLooksAtTheBody(int redeliveries) throws Exception {
        start(r -> {
            r.errorHandler(r.deadLetterChannel("direct:dead")
                    .maximumRedeliveries(redeliveries)
                    .redeliveryDelay(0));
            r.from("direct:in").unmarshal("marc").split(r.body()).streaming().to("direct:out");
        });

        Exchange parent = send(damaged());

        assertThat(parent.getException()).isNull();
        assertThat(headers(delivered, "MarcControlNumber")).containsExactly("b1", "b3");
        assertOnlyTheCutOffRecordIsDead();
    }

    @Test
    void reachesAnExceptionClauseInAParallelSplit() throws Exception {
        start(r -> {
            r.onException(RejectedRecordException.class)
                    .handled(true)
                    .useOriginalMessage()
                    .to("direct:dead");
            r.from("direct:in")
                    .unmarshal("marc")
                    .split(r.body())
                    .streaming()
                    .parallelProcessing()
                    .marshal("marcxml")
                    .to("direct:out");
        });

        send(damaged());

        assertThat(headers(delivered, "MarcControlNumber")).containsExactlyInAnyOrder("b1", "b3");
        assertOnlyTheCutOffRecordIsDead();
    }

    @Test
    void staysHandledWhenAnAggregationHandsItsMessageToTheParent() throws Exception {
        start(r -> {
            r.errorHandler(r.deadLetterChannel("direct:dead"));
            r.from("direct:in")
                    .unmarshal("marc")
                    .split(r.body(), (earlier, latest) -> latest)
                    .to("direct:out");
        });

        assertThat(send(join(iso(book(1)), CUT_OFF)).getException()).isNull();
        assertOnlyTheCutOffRecordIsDead();
    }

    @Test
    void failsTheInputAfterItsOtherRecordsIfNothingHandlesIt() throws Exception {
        start(r -> r.from("direct:in")
                .unmarshal("marc")
                .split(r.body())
                .streaming()
                .to("direct:out"));

        Exchange parent = send(damaged());

        assertThat(headers(delivered, "MarcControlNumber")).containsExactly("b1", "b3");
        assertThat(parent.getException())
                .isInstanceOf(RejectedRecordException.class)
                .hasMessageStartingWith("vendor.mrc, record 2");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void reachesTheErrorHandlerFromACollectionThatIsMarshalledWhole(boolean deadLetterChannel) throws Exception {
        start(r -> {
            if (deadLetterChannel) {
                r.errorHandler(r.deadLetterChannel("direct:dead")
                        .maximumRedeliveries(1)
                        .redeliveryDelay(0));
            } else {
                r.onException(RejectedRecordException.class).handled(true).to("direct:dead");
            }
            r.from("direct:in").unmarshal("marc").marshal("iso2709").to("direct:out");
        });

        send(damaged());

        assertThat(delivered.get(0).records()).containsExactly(book(1), book(3));
        assertThat(delivered.get(0).headers())
                .containsEntry("MarcDelivered", 2L)
                .containsEntry("MarcRejected", 1L);
        assertOnlyTheCutOffRecordIsDead();
    }

    @Test
    void failsACollectionIfTheErrorHandlerDoesNotHandleIt() throws Exception {
        start(r -> {
            r.onException(RejectedRecordException.class).to("direct:dead");
            r.from("direct:in").unmarshal("marc").marshal("iso2709").to("direct:out");
        });

        Exchange result = send(damaged());

        assertThat(delivered).isEmpty();
        assertThat(result.getException()).isInstanceOf(RejectedRecordException.class);
        assertOnlyTheCutOffRecordIsDead();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void givesTheOriginalBytesOfAnEditedRecordThatCannotBeWritten(boolean useOriginalMessage) throws Exception {
        start(r -> {
            r.errorHandler(
                    useOriginalMessage
                            ? r.deadLetterChannel("direct:dead").useOriginalMessage()
                            : r.deadLetterChannel("direct:dead"));
            r.from("direct:in")
                    .unmarshal("marc")
                    .split(r.body())
                    .process(e -> e.getIn()
                            .setBody(e.getIn().getBody(MarcRecord.class).toBuilder()
                                    .remove("999")
                                    .build()))
                    .marshal("iso2709")
                    .to("direct:out");
        });

        send(WITH_A_LONG_RECORD);

        assertThat(delivered).hasSize(2);
        assertThat(dead.get(0).text())
                .contains(new String(read(WITH_A_LONG_RECORD).get(1).origin().bytes(), UTF_8));
        assertThat(dead.get(0).header("MarcFormat")).isEqualTo("marcxml");
    }

    @Test
    void leavesARecordThatOneFormatRefusedForAnotherToWrite() throws Exception {
        start(r -> r.from("direct:in")
                .unmarshal("marc")
                .split(r.body())
                .doTry()
                .marshal("iso2709")
                .doCatch(RejectedRecordException.class)
                .marshal("marcxml")
                .end()
                .to("direct:out"));

        send(WITH_A_LONG_RECORD);

        assertThat(headers(delivered, "MarcFormat")).containsExactly("iso2709", "marcxml", "iso2709");
        assertThat(headers(delivered, "MarcRejectionCode")).containsOnlyNulls();
        assertThat(delivered.get(1).records()).containsExactly(tooLongForIso2709(2));
    }
}
