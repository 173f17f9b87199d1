package io.github.camelmarc.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.MarcWriter;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.testing.Product;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.apache.camel.Exchange;
import org.apache.camel.builder.RouteBuilder;
import org.apache.camel.impl.DefaultCamelContext;
import org.apache.camel.model.ProcessorDefinition;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A file-to-file route, with Camel's default settings, in a heap a fifth of the file's size. The records are small and
 * many, so that whatever is kept for each one shows. {@code -Dmarc.megabytes=1000} runs it on a gigabyte.
 */
class RouteInSmallHeapTest {

    private static final long MEGABYTES = Long.getLong("marc.megabytes", 100);

    @TempDir
    static Path folder;

    @BeforeAll
    static void writeInput() throws IOException {
        MarcRecord record = MarcRecord.builder()
                .control("001", "1")
                .data("500", "  ", "a", "Ένα σημείωμα. ".repeat(14))
                .build();
        Path input = Files.createDirectory(folder.resolve("in")).resolve("big.mrc");
        try (MarcWriter writer = MarcWriter.open(
                Files.newOutputStream(input), MarcOptions.defaults().with("to", "iso2709"))) {
            for (long i = 0; i < MEGABYTES * 1_000_000 / 400; i++) {
                writer.write(record);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"whole", "split"})
    void copiesAFileSeveralTimesTheHeapByteForByte(String route) throws Exception {
        String heap = "-Xmx" + Math.min(64, MEGABYTES / 5) + "m";

        Product.Result result = Product.run(
                Product.java(List.of(heap, "-XX:+ExitOnOutOfMemoryError"), Routes.class.getName(), route, folder));

        assertThat(result.status()).as(result.out() + result.err()).isZero();
        Path output = folder.resolve(route).resolve("big.mrc");
        assertThat(Files.mismatch(folder.resolve("in/big.mrc"), output)).isEqualTo(-1);
        Files.delete(output);
    }

    static final class Routes {

        public static void main(String[] arguments) throws Exception {
            String outbox = arguments[1] + "/" + arguments[0];
            CompletableFuture<Void> done = new CompletableFuture<>();
            try (DefaultCamelContext context = new DefaultCamelContext()) {
                RouteBuilder.addRoutes(context, routes -> {
                    routes.onException(Throwable.class)
                            .process(exchange -> done.completeExceptionally(
                                    exchange.getProperty(Exchange.EXCEPTION_CAUGHT, Throwable.class)));
                    ProcessorDefinition<?> read = routes.from("file:" + arguments[1] + "/in?noop=true&initialDelay=0")
                            .unmarshal("marc");
                    if (arguments[0].equals("whole")) {
                        read.marshal("iso2709").to("file:" + outbox + "?tempPrefix=.");
                    } else {
                        read.split(routes.body())
                                .streaming()
                                .to("marc:gather?to=iso2709&fileName=${file:name}&directory=" + outbox)
                                .marshal("marcxml")
                                .end();
                    }
                    read.process(exchange -> done.complete(null));
                });
                context.start();
                done.get();
            }
        }
    }
}
