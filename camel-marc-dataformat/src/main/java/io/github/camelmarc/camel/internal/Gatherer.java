package io.github.camelmarc.camel.internal;

import io.github.camelmarc.camel.MarcHeaders;
import io.github.camelmarc.record.MarcEntry;
import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.record.Problem;
import io.github.camelmarc.record.RejectedRecordException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.camel.CamelContext;
import org.apache.camel.Exchange;
import org.apache.camel.ExchangePropertyKey;
import org.apache.camel.Expression;
import org.apache.camel.Processor;
import org.apache.camel.spi.UnitOfWork;
import org.jspecify.annotations.Nullable;

/** {@code marc:gather}: adds the records of a split to files that appear when the exchange that was split is done. */
public final class Gatherer implements Processor {

    private final Steps steps;
    private final Path directory;
    private final @Nullable Expression fileName;
    private final Map<UnitOfWork, Gathering> byParent = new ConcurrentHashMap<>();

    public Gatherer(CamelContext context, Steps steps, @Nullable String directory, @Nullable String fileName) {
        if (directory == null) {
            throw new MarcException("marc:gather needs the option 'directory'.");
        }
        this.steps = steps;
        this.directory = Path.of(directory).toAbsolutePath().normalize();
        this.fileName =
                fileName == null ? null : context.resolveLanguage("simple").createExpression(fileName);
        if (this.fileName != null) {
            this.fileName.init(context);
        }
    }

    @Override
    public void process(Exchange exchange) throws IOException {
        Gathering gathering = byParent.computeIfAbsent(parentOf(exchange), this::begin);
        String name = nameOf(exchange);
        Object body = exchange.getMessage().getBody();
        Iterable<MarcEntry> entries = Bodies.entries(exchange, body, steps.options());
        MarcEntry one = Marshaller.alone(exchange, body, entries);
        if (one != null) {
            Bodies.release(entries, body);
            try {
                note(gathering.add(name, one.record()), exchange);
            } catch (RejectedRecordException e) {
                throw Exchanges.rejected(exchange, e);
            }
            return;
        }
        RejectionRouter rejections = new RejectionRouter(exchange);
        for (MarcEntry entry : entries) {
            try {
                note(gathering.add(name, entry.record()), exchange);
            } catch (RejectedRecordException e) {
                rejections.route(e);
            }
        }
    }

    private static void note(List<Problem> forced, Exchange exchange) {
        if (!forced.isEmpty()) {
            Headers.addProblems(forced, exchange.getMessage().getHeaders());
        }
    }

    private static UnitOfWork parentOf(Exchange exchange) {
        Object parent = exchange.getProperty(Exchanges.PARENT_UNIT_OF_WORK);
        parent = parent != null ? parent : exchange.getProperty(ExchangePropertyKey.STREAM_CACHE_UNIT_OF_WORK);
        parent = parent != null ? parent : exchange.getUnitOfWork();
        if (!(parent instanceof UnitOfWork work) || work.getRoute() == null) {
            throw Gathering.tooLate();
        }
        return work;
    }

    private Gathering begin(UnitOfWork parent) {
        Gathering gathering = new Gathering(directory, steps.output(), () -> byParent.remove(parent));
        parent.addSynchronization(gathering);
        return gathering;
    }

    private String nameOf(Exchange exchange) {
        if (fileName != null) {
            String name = fileName.evaluate(exchange, String.class);
            return name == null ? "" : name;
        }
        String source = exchange.getMessage().getHeader(Exchange.FILE_NAME, String.class);
        source = source != null ? source : exchange.getMessage().getHeader(MarcHeaders.SOURCE, String.class);
        if (source == null) {
            throw new MarcException("The input has no name, so marc:gather needs the option 'fileName'.");
        }
        return source + "." + steps.extension();
    }
}
