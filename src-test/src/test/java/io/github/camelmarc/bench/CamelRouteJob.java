package io.github.camelmarc.bench;

import io.github.camelmarc.camel.MarcDataFormat;
import io.github.camelmarc.camel.MarcXmlDataFormat;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.concurrent.CompletableFuture;
import javax.xml.transform.TransformerFactory;
import org.apache.camel.Exchange;
import org.apache.camel.StreamCache;
import org.apache.camel.builder.RouteBuilder;
import org.apache.camel.impl.DefaultCamelContext;
import org.apache.camel.spi.DataFormat;
import org.apache.camel.support.service.ServiceSupport;
import org.marc4j.MarcStreamReader;
import org.marc4j.MarcXmlWriter;
import org.marc4j.marc.Record;

/**
 * Runs one route, with our data formats or with marc4j's: file, unmarshal, split, marshal each record to a MARCXML
 * document. The arguments are {@code ours|marc4j INPUT OUTPUT}. Camel has its default settings.
 */
public final class CamelRouteJob {

    private static final int BUFFER_SIZE = 1 << 16;

    private CamelRouteJob() {}

    public static void main(String[] arguments) throws Exception {
        boolean ours = arguments[0].equals("ours");
        Path input = Path.of(arguments[1]).toAbsolutePath();
        DataFormat reading = ours ? new MarcDataFormat() : new Marc4jDataFormat();
        DataFormat writing = ours ? new MarcXmlDataFormat() : new Marc4jDataFormat();
        CompletableFuture<Void> done = new CompletableFuture<>();
        // The file endpoint would open the output anew for each record, and that would be all that is measured.
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(Path.of(arguments[2])), BUFFER_SIZE);
                DefaultCamelContext context = new DefaultCamelContext()) {
            RouteBuilder.addRoutes(context, routes -> {
                routes.onException(Exception.class)
                        .process(exchange -> done.completeExceptionally(
                                exchange.getProperty(Exchange.EXCEPTION_CAUGHT, Exception.class)));
                routes.from("file:" + input.getParent() + "?noop=true&initialDelay=0&fileName=" + input.getFileName())
                        .unmarshal(reading)
                        .split(routes.body())
                        .streaming()
                        .marshal(writing)
                        .process(exchange ->
                                exchange.getIn().getBody(StreamCache.class).writeTo(out))
                        .end()
                        .process(exchange -> done.complete(null));
            });
            context.start();
            done.get();
        }
    }

    /** As lean as marc4j allows: it reads lazily, and sets no headers. */
    private static final class Marc4jDataFormat extends ServiceSupport implements DataFormat {

        Marc4jDataFormat() {
            // Else every record's writer would search the class path for an XSLT processor, and find Saxon.
            System.setProperty(
                    TransformerFactory.class.getName(),
                    TransformerFactory.newDefaultInstance().getClass().getName());
        }

        @Override
        public void marshal(Exchange exchange, Object body, OutputStream stream) {
            MarcXmlWriter writer = new MarcXmlWriter(stream, "UTF-8", true);
            writer.write((Record) body);
            writer.close();
        }

        @Override
        public Object unmarshal(Exchange exchange, InputStream stream) {
            MarcStreamReader reader = new MarcStreamReader(new BufferedInputStream(stream, BUFFER_SIZE), "UTF-8");
            return new Iterator<Record>() {
                @Override
                public boolean hasNext() {
                    return reader.hasNext();
                }

                @Override
                public Record next() {
                    return reader.next();
                }
            };
        }
    }
}
