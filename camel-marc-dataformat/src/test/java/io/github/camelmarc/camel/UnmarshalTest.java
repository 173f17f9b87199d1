package io.github.camelmarc.camel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.MarcReader;
import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.record.MarcRecord;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.apache.camel.Exchange;
import org.apache.camel.builder.NotifyBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnmarshalTest extends RouteFixture {

    @Test
    void givesEachSplitMessageItsRecordAndHeaders() throws Exception {
        start(r -> r.from("direct:in")
                .unmarshal("marc")
                .split(r.body())
                .streaming()
                .to("direct:out"));

        send(iso(book(1), book(2)));

        assertThat(delivered).hasSize(2);
        assertThat(delivered.get(1).records()).containsExactly(book(2));
        assertThat(delivered.get(1).headers())
                .isEqualTo(Map.of(
                        "CamelFileName", "vendor.mrc",
                        "MarcFormat", "iso2709",
                        "MarcControlNumber", "b2",
                        "MarcStatus", "n",
                        "MarcType", "a",
                        "MarcFlavour", "marc21",
                        "MarcSource", "vendor.mrc",
                        "MarcPosition", 2L));
    }

    @Test
    void keepsHeadersThatWereSetOrRemovedBeforeTheSplit() throws Exception {
        start(r -> r.from("direct:in")
                .unmarshal("marc")
                .setHeader("batch", r.constant("b7"))
                .removeHeader("secret")
                .log("${body}")
                .split(r.body())
                .setHeader("seen", r.simple("${header.seen}x"))
                .marshal("iso2709")
                .to("direct:out"));

        Exchange parent = send(iso(book(1), book(2)), Map.of("secret", "s", "seen", ""));

        assertThat(headers(delivered, "batch")).containsExactly("b7", "b7");
        assertThat(headers(delivered, "secret")).containsOnlyNulls();
        assertThat(headers(delivered, "seen")).containsExactly("x", "x");
        assertThat(parent.getMessage().getHeaders()).containsOnlyKeys("batch", "seen");
    }

    @Test
    void namesTheRepairsOfARecord() throws Exception {
        start(r -> r.from("direct:in")
                .unmarshal("marc")
                .split(r.body())
                .marshal("marcxml")
                .to("direct:out"));
        byte[] wrongLength = iso(book(1));
        wrongLength[2] = '9';

        send(join(wrongLength, iso(book(2))));

        assertThat(headers(delivered, "MarcProblems")).containsExactly("record-length", null);
    }

    @Test
    void keepsThePlaceThatARecordFromAQueueHadInItsFile() throws Exception {
        start(r -> r.from("direct:in").unmarshal("marc").split(r.body()).to("direct:out"));
        Map<String, Object> queued = Map.of("MarcSource", "first.mrc", "MarcPosition", 212L);

        send(iso(book(1)), queued);
        send(iso(book(1), book(2)), queued);

        assertThat(headers(delivered, "MarcPosition")).containsExactly(212L, 1L, 2L);
    }

    @Test
    void readsNoFurtherThanTheRouteHasGot() throws Exception {
        ByteArrayInputStream input = new ByteArrayInputStream(write("iso2709", books(10_000)));
        int size = input.available();
        List<Integer> left = new ArrayList<>();
        context.setStreamCaching(false);
        start(r -> r.from("direct:in")
                .unmarshal("marc")
                .split(r.body())
                .streaming()
                .process(exchange -> left.add(input.available())));

        send(input);

        assertThat(left).hasSize(10_000);
        assertThat(left.get(0)).isGreaterThan(size / 2);
    }

    @Test
    void closesTheInputWhenTheRouteFailsBeforeTheSplit() throws Exception {
        AtomicBoolean closed = new AtomicBoolean();
        context.setStreamCaching(false);
        start(r -> r.from("direct:in").unmarshal("marc").throwException(new IOException("elsewhere")));

        send(new ByteArrayInputStream(iso(book(1), book(2))) {
            @Override
            public void close() {
                closed.set(true);
            }
        });

        assertThat(closed).isTrue();
    }

    @Test
    void deliversEveryRecordBeforeAFailureOfTheStream() throws Exception {
        context.setStreamCaching(false);
        start(r -> r.from("direct:in")
                .unmarshal("marc")
                .split(r.body())
                .streaming()
                .to("direct:out"));
        byte[] records = write("iso2709", books(300));
        int readable = 0;
        try (var reader = MarcReader.open(failingAfter(records), "", MarcOptions.defaults())) {
            for (var entries = reader.iterator(); entries.hasNext(); entries.next()) {
                readable++;
            }
        } catch (UncheckedIOException e) {
            assertThat(readable).isPositive();
        }

        Exchange result = send(failingAfter(records));

        assertThat(delivered).hasSize(readable);
        assertThat(result.getException()).hasMessageContaining("connection lost");
    }

    private static InputStream failingAfter(byte[] bytes) {
        return new SequenceInputStream(new ByteArrayInputStream(bytes), new InputStream() {
            @Override
            public int read() throws IOException {
                throw new IOException("connection lost");
            }
        });
    }

    @Test
    void failsAtOnceWithTheBodyUntouchedIfItIsNotMarc() throws Exception {
        start(r -> {
            r.errorHandler(r.deadLetterChannel("direct:dead"));
            r.from("direct:in").unmarshal("marc").to("direct:out");
        });

        send(new ByteArrayInputStream("Dear colleague".getBytes(UTF_8)));

        assertThat(delivered).isEmpty();
        assertThat(dead.get(0).text()).isEqualTo("Dear colleague");
        assertThat(dead.get(0).failure()).isInstanceOf(MarcException.class).hasMessageStartingWith("vendor.mrc: ");
    }

    @Test
    void givesADeadLetterChannelTheInputWhenALaterStepFails() throws Exception {
        start(r -> {
            r.errorHandler(r.deadLetterChannel("direct:dead"));
            r.from("direct:in").unmarshal("marc").throwException(new IOException("elsewhere"));
        });

        send(new ByteArrayInputStream(damaged()));

        assertThat(dead.get(0).bytes()).isEqualTo(damaged());
    }

    @Test
    void givesEachBranchOfAMulticastAllTheRecords() throws Exception {
        start(r -> {
            r.from("direct:in")
                    .unmarshal("marc")
                    .multicast()
                    .parallelProcessing()
                    .to("direct:copy", "direct:copy");
            r.from("direct:copy").marshal("iso2709").to("direct:out");
        });

        send(new ByteArrayInputStream(write("iso2709", books(500))));

        assertThat(delivered)
                .hasSize(2)
                .allSatisfy(seen -> assertThat(seen.records()).isEqualTo(books(500)));
    }

    @Test
    void refusesASecondPassOverAStreamRatherThanFindItEmpty() throws Exception {
        context.setStreamCaching(false);
        start(r -> {
            r.from("direct:in").unmarshal("marc").multicast().stopOnException().to("direct:copy", "direct:copy");
            r.from("direct:copy").marshal("iso2709").to("direct:out");
        });

        Exchange result = send(new ByteArrayInputStream(iso(book(1), book(2))));

        assertThat(delivered).hasSize(1);
        assertThat(result.getException()).rootCause().hasMessageContaining("has been read already");
    }

    @Test
    void keepsTheInputOpenAcrossAnInMemoryQueue() throws Exception {
        context.setStreamCaching(false);
        start(r -> {
            r.from("direct:in").unmarshal("marc").to("seda:later");
            r.from("seda:later?pollTimeout=20").split(r.body()).streaming().to("direct:out");
        });
        NotifyBuilder done = new NotifyBuilder(context).whenDone(302).create();

        send(new ByteArrayInputStream(write("iso2709", books(300))));

        assertThat(done.matches(60, TimeUnit.SECONDS)).isTrue();
        assertThat(headers(delivered, "MarcPosition")).hasSize(300).endsWith(300L);
    }

    @Test
    void readsAFileAsItIsWhateverCharsetItsEndpointNames(@TempDir Path inbox) throws Exception {
        Files.write(inbox.resolve("greek.mrc"), iso(book(1), book(2)));
        NotifyBuilder done = new NotifyBuilder(context).whenDone(3).create();
        start(r -> r.from("file:" + inbox + "?charset=ISO-8859-1&initialDelay=0")
                .unmarshal("marc")
                .split(r.body())
                .marshal("iso2709")
                .to("direct:out"));

        assertThat(done.matches(60, TimeUnit.SECONDS)).isTrue();
        assertThat(delivered.get(1).bytes()).isEqualTo(iso(book(2)));
        assertThat(delivered.get(1).header("MarcSource")).isEqualTo("greek.mrc");
    }

    @Test
    void servesConcurrentExchangesAndParsesOnSeveralThreadsInOrder() throws Exception {
        MarcDataFormat format = new Iso2709DataFormat();
        format.setThreads(3);
        start(r -> r.from("direct:in").unmarshal(format).marshal(format).convertBodyTo(byte[].class));

        IntStream.range(2000, 2008).parallel().forEach(count -> {
            byte[] input = write("iso2709", books(count));
            assertThat(send(input).getMessage().getBody(byte[].class)).isEqualTo(input);
        });
    }

    @Test
    void selectsRecordsAsItReadsAndCountsTheRest() throws Exception {
        MarcDataFormat format = new Iso2709DataFormat();
        format.setWhere("001{=\\b2}");
        start(r -> r.from("direct:in").unmarshal(format).marshal(format).to("direct:out"));

        send(iso(book(1), book(2), book(3)));

        assertThat(delivered.get(0).records()).containsExactly(book(2));
        assertThat(delivered.get(0).headers()).containsEntry("MarcFiltered", 2L).containsEntry("MarcDelivered", 1L);
    }

    @Test
    void letsACallerReadOnAfterTheExchangeHasEnded() throws Exception {
        start(r -> r.from("direct:in").unmarshal("marc"));
        List<Object> seen = new ArrayList<>();

        Iterator<?> entries =
                context.createProducerTemplate().requestBody("direct:in", write("iso2709", books(3)), Iterator.class);
        entries.forEachRemaining(seen::add);

        assertThat(seen).isEqualTo(books(3));
    }

    @Test
    void givesAProcessorAnIterableOfRecords() throws Exception {
        List<Object> seen = new ArrayList<>();
        start(r -> r.from("direct:in").unmarshal("marc").process(exchange -> {
            Iterable<?> entries = exchange.getIn().getBody(Iterable.class);
            entries.forEach(seen::add);
        }));

        send(iso(book(1), book(2)));

        assertThat(seen).hasOnlyElementsOfType(MarcRecord.class).containsExactly(book(1), book(2));
    }
}
