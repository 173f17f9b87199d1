package io.github.camelmarc.camel;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.camelmarc.format.MarcOption;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.MarcReader;
import io.github.camelmarc.format.MarcWriter;
import io.github.camelmarc.record.MarcEntry;
import io.github.camelmarc.record.MarcRecord;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.apache.camel.Exchange;
import org.apache.camel.Processor;
import org.apache.camel.builder.LambdaRouteBuilder;
import org.apache.camel.builder.RouteBuilder;
import org.apache.camel.impl.DefaultCamelContext;
import org.junit.jupiter.api.AfterEach;

/** A Camel context, records written for the tests, and two places where routes leave what reached them. */
abstract class RouteFixture {

    /** A message as an endpoint would see it. */
    record Seen(byte[] bytes, Map<String, Object> headers, Exception failure) {

        Object header(String name) {
            return headers.get(name);
        }

        String text() {
            return new String(bytes, UTF_8);
        }

        List<MarcRecord> records() {
            return read(bytes);
        }
    }

    static final byte[] CUT_OFF = Arrays.copyOf(iso(book(9)), 70);

    final DefaultCamelContext context = new DefaultCamelContext();
    final List<Seen> delivered = new CopyOnWriteArrayList<>();
    final List<Seen> dead = new CopyOnWriteArrayList<>();

    @AfterEach
    void stopContext() {
        context.stop();
    }

    void start(LambdaRouteBuilder routes) throws Exception {
        RouteBuilder.addRoutes(context, builder -> {
            routes.accept(builder);
            builder.from("direct:out").process(into(delivered));
            builder.from("direct:dead").process(into(dead));
        });
        context.start();
    }

    private static Processor into(List<Seen> list) {
        return exchange -> list.add(new Seen(
                exchange.getMessage().getMandatoryBody(byte[].class),
                new TreeMap<>(exchange.getMessage().getHeaders()),
                exchange.getProperty(Exchange.EXCEPTION_CAUGHT, Exception.class)));
    }

    Exchange send(Object body) {
        return send(body, Map.of(Exchange.FILE_NAME, "vendor.mrc"));
    }

    Exchange send(Object body, Map<String, Object> headers) {
        return context.createProducerTemplate().send("direct:in", exchange -> {
            exchange.getIn().setBody(body);
            exchange.getIn().getHeaders().putAll(headers);
        });
    }

    static List<Object> headers(List<Seen> messages, String name) {
        return messages.stream().map(seen -> seen.header(name)).toList();
    }

    static MarcRecord book(int number) {
        return MarcRecord.builder()
                .leader("00000nam a2200000 i 4500")
                .control("001", "b" + number)
                .control("008", "240102s2024    gr            000 0 gre d")
                .data("245", "00", "a", "Θάλασσα " + number + ".")
                .data("999", "  ", "a", "local")
                .build();
    }

    static MarcRecord tooLongForIso2709(int number) {
        return book(number).toBuilder()
                .data("520", "  ", "a", "x".repeat(10_000))
                .build();
    }

    static List<MarcRecord> books(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(RouteFixture::book).toList();
    }

    static byte[] iso(MarcRecord... records) {
        return write("iso2709", List.of(records));
    }

    static byte[] write(String format, List<MarcRecord> records) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (MarcWriter writer = MarcWriter.open(out, MarcOptions.defaults().with(MarcOption.TO, format))) {
            for (MarcRecord record : records) {
                writer.write(record);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    static List<MarcRecord> read(byte[] bytes) {
        return MarcReader.open(new ByteArrayInputStream(bytes), "", MarcOptions.defaults()).stream()
                .map(MarcEntry::record)
                .toList();
    }

    static byte[] join(byte[]... parts) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(out::writeBytes);
        return out.toByteArray();
    }

    /** Two good records with one between them that was cut off. */
    static byte[] damaged() {
        return join(iso(book(1)), CUT_OFF, iso(book(3)));
    }
}
