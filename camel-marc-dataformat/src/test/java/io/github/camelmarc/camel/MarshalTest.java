package io.github.camelmarc.camel;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.camelmarc.record.MarcRecord;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.camel.StreamCache;
import org.apache.camel.support.DefaultExchange;
import org.junit.jupiter.api.Test;

class MarshalTest extends RouteFixture {

    /** More than is ever held in memory. */
    private static final int MANY = 2000;

    private static Stream<MarcRecord> manyLongRecords() {
        return IntStream.range(0, MANY).mapToObj(RouteFixture::tooLongForIso2709);
    }

    @Test
    void writesOneRecordAsADocumentOfItsOwnWithHeaders() throws Exception {
        start(r -> r.from("direct:in").marshal("marcxml").to("direct:out"));

        send(book(1));

        assertThat(delivered.get(0).text()).contains("<record").doesNotContain("<collection");
        assertThat(delivered.get(0).headers())
                .containsEntry("MarcFormat", "marcxml")
                .containsEntry("MarcControlNumber", "b1");
    }

    @Test
    void writesAnyCollectionOfRecordsOrOfTheirBytes() throws Exception {
        start(r -> r.from("direct:in").marshal("iso2709").to("direct:out"));
        AtomicBoolean streamClosed = new AtomicBoolean();

        send(books(2));
        send(books(2).iterator());
        send(books(2).stream().onClose(() -> streamClosed.set(true)));
        send(books(2).toArray());
        send(List.of(iso(book(1)), write("marcxml", List.of(book(2)))));
        send(write("marcxml", books(2)));

        assertThat(delivered)
                .hasSize(6)
                .allSatisfy(seen -> assertThat(seen.bytes()).isEqualTo(iso(book(1), book(2))));
        assertThat(streamClosed).isTrue();
    }

    @Test
    void writesAnEmptyCollection() throws Exception {
        start(r -> r.from("direct:in").marshal("marcxml").to("direct:out"));

        send(List.of());

        assertThat(delivered.get(0).bytes()).isEqualTo(write("marcxml", List.of()));
    }

    @Test
    void saysWhatItTakesWhenTheBodyIsSomethingElse() throws Exception {
        start(r -> r.from("direct:in").marshal("marcxml"));

        assertThat(send(List.of(42)).getException()).hasMessageContaining("java.lang.Integer holds no MARC record");
        assertThat(send(null).getException()).hasMessageContaining("no body");
    }

    @Test
    void keepsAMessageFromAQueueAMessageOfOneRecord() throws Exception {
        start(r -> r.from("direct:in").unmarshal("marc").marshal("marcxml").to("direct:out"));

        send(iso(book(7)), Map.of("MarcFormat", "iso2709", "MarcSource", "first.mrc", "MarcPosition", 7L));

        assertThat(delivered.get(0).text()).doesNotContain("<collection");
        assertThat(delivered.get(0).headers())
                .containsEntry("MarcFormat", "marcxml")
                .containsEntry("MarcSource", "first.mrc")
                .containsEntry("MarcPosition", 7L);
    }

    @Test
    void describesTheRecordThatAProcessorPutInPlaceOfTheOneRead() throws Exception {
        start(r -> r.from("direct:in")
                .unmarshal("marc")
                .split(r.body())
                .process(e -> e.getIn().setBody(book(5)))
                .marshal("marcxml")
                .to("direct:out"));

        send(iso(book(1)));

        assertThat(delivered.get(0).headers())
                .containsEntry("MarcControlNumber", "b5")
                .containsEntry("MarcPosition", 1L);
    }

    @Test
    void keepsALargeCollectionOnDiskAndReadableTwice() throws Exception {
        start(r -> r.from("direct:in")
                .marshal("marcxml")
                .process(e -> e.getIn()
                        .setHeader(
                                "inMemory", e.getIn().getBody(StreamCache.class).inMemory()))
                .multicast()
                .parallelProcessing()
                .to("direct:out", "direct:out"));

        send(manyLongRecords());

        byte[] expected = write("marcxml", manyLongRecords().toList());
        assertThat(headers(delivered, "inMemory")).containsExactly(false, false);
        assertThat(delivered).allMatch(seen -> Arrays.equals(seen.bytes(), expected));
    }

    @Test
    void putsALargeCollectionInTheVariableThatTheRouteNames() throws Exception {
        start(r -> r.from("direct:in")
                .marshal()
                .variableReceive("xml")
                .custom("marcxml")
                .setBody(r.variable("xml"))
                .to("direct:out"));

        send(manyLongRecords());

        assertThat(delivered.get(0).records()).hasSize(MANY);
    }

    @Test
    void writesToTheStreamOfACallerOutsideAnyRoute() throws Exception {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        MarcDataFormat format = new Iso2709DataFormat();

        format.marshal(new DefaultExchange(context), format.unmarshal(new DefaultExchange(context), iso(book(1))), out);

        assertThat(out.toByteArray()).isEqualTo(iso(book(1)));
    }

    @Test
    void leavesALargeRecordReadableForAnAggregationWhenSpoolingIsOn() throws Exception {
        context.getStreamCachingStrategy().setSpoolEnabled(true);
        context.getStreamCachingStrategy().setSpoolThreshold(1000);
        start(r -> r.from("direct:in")
                .unmarshal("marc")
                .split(r.body(), (first, next) -> next)
                .marshal("marcxml")
                .end()
                .to("direct:out"));

        send(write("marcxml", List.of(tooLongForIso2709(1))));

        assertThat(delivered.get(0).records()).containsExactly(tooLongForIso2709(1));
    }

    @Test
    void goesOnAfterAFilteredRecordInASplitThatStopsOnException() throws Exception {
        MarcDataFormat format = new MarcXmlDataFormat();
        format.setWhere("001{!=\\b1}");
        start(r -> r.from("direct:in")
                .unmarshal("marc")
                .split(r.body())
                .stopOnException()
                .marshal(format)
                .to("direct:out"));

        send(iso(book(1), book(2)));

        assertThat(headers(delivered, "MarcControlNumber")).containsExactly("b2");
    }
}
