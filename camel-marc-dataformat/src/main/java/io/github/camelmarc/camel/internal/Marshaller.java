package io.github.camelmarc.camel.internal;

import io.github.camelmarc.camel.MarcHeaders;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.record.MarcEntry;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Problem;
import io.github.camelmarc.record.RejectedRecordException;
import io.github.camelmarc.record.internal.ByteSink;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.apache.camel.Exchange;
import org.apache.camel.Message;
import org.apache.camel.support.builder.OutputStreamBuilder;
import org.apache.camel.support.processor.MarshalProcessor;
import org.jspecify.annotations.Nullable;

/** Writes a body: one record as a document of its own, anything else as a collection. Safe for several threads. */
public final class Marshaller {

    static final int FIRST_BUFFER = 8 << 10;
    private static final int LARGEST_SPARE_BUFFER = 256 << 10;

    private final Steps steps;
    private final MarcOptions reading;
    private final AtomicReference<@Nullable ByteSink> spareBuffer = new AtomicReference<>();

    /** {@code reading} is for a body that is still bytes. */
    public Marshaller(Steps steps, MarcOptions reading) {
        this.steps = steps;
        this.reading = reading;
    }

    /** Makes the message's body the bytes of its records, as an endpoint does. */
    void replaceBody(Exchange exchange) throws IOException {
        Message message = exchange.getMessage();
        Iterable<MarcEntry> entries = Bodies.entries(exchange, message.getBody(), reading);
        MarcEntry alone = alone(exchange, message.getBody(), entries);
        if (alone != null) {
            ByteSink sink = borrowBuffer();
            writeAlone(exchange, alone, steps.with(message), sink);
            message.setBody(sink.toByteArray());
            giveBack(sink);
            return;
        }
        try (Spool spool = new Spool()) {
            writeCollection(exchange, new Entries(entries, steps.with(message)), spool);
            message.setBody(spool.toBody(exchange));
        }
    }

    /** Writes to the stream of Camel's marshal step, or of any other caller. */
    public void marshal(Exchange exchange, @Nullable Object body, OutputStream stream) throws IOException {
        Iterable<MarcEntry> entries = Bodies.entries(exchange, body, reading);
        MarcEntry alone = alone(exchange, body, entries);
        if (alone != null) {
            ByteSink sink = borrowBuffer();
            writeAlone(exchange, alone, steps.unlessApplied(exchange), sink);
            // Camel would spool a large record to a file that is gone before a splitter's aggregation reads it.
            if (exchange.getContext().getStreamCachingStrategy().shouldSpoolCache(sink.size())
                    && canReplaceResult(exchange, stream)) {
                replaceResult(exchange, sink.toByteArray());
            } else {
                sink.writeTo(stream);
            }
            giveBack(sink);
        } else if (stream instanceof OutputStreamBuilder) {
            // Camel's stream collects in memory unless the user has turned spooling on.
            try (Spool spool = new Spool()) {
                writeCollection(exchange, new Entries(entries, steps.unlessApplied(exchange)), spool);
                if (spool.isOnDisk() && canReplaceResult(exchange, stream)) {
                    replaceResult(exchange, spool.toBody(exchange));
                } else {
                    spool.writeTo(stream);
                }
            }
        } else {
            writeCollection(exchange, new Entries(entries, steps.unlessApplied(exchange)), stream);
        }
    }

    private ByteSink borrowBuffer() {
        ByteSink sink = spareBuffer.getAndSet(null);
        return sink != null ? sink : new ByteSink(FIRST_BUFFER);
    }

    private void giveBack(ByteSink sink) {
        if (sink.array().length <= LARGEST_SPARE_BUFFER) {
            sink.setSize(0);
            spareBuffer.lazySet(sink);
        }
    }

    /** Returns the entry of a body that stands for one record, and null for a collection, even of one. */
    static @Nullable MarcEntry alone(Exchange exchange, @Nullable Object body, Iterable<MarcEntry> entries) {
        MarcEntry entry = Bodies.asEntry(body);
        return entry == null && isForwardedRecord(exchange, entries) ? Bodies.only(entries) : entry;
    }

    /** A message from a queue holds one record, and should still do so in another format. */
    static boolean isForwardedRecord(Exchange exchange, Iterable<MarcEntry> entries) {
        boolean read = entries instanceof Input || (entries instanceof Entries lazy && lazy.isAsRead());
        return read && Headers.claimOneRecord(exchange.getIn());
    }

    /** Writes one record and sets the headers. Writes nothing, and ends the routing, if the step filters it out. */
    private void writeAlone(
            Exchange exchange,
            MarcEntry entry,
            @Nullable Function<MarcRecord, @Nullable MarcRecord> step,
            ByteSink sink) {
        try {
            MarcRecord record = step == null ? entry.record() : step.apply(entry.record());
            if (record == null) {
                Exchanges.drop(exchange);
                return;
            }
            List<Problem> problems = steps.output().appendAlone(record, sink);
            Message message = exchange.getMessage();
            MarcMessage.describe(message, record);
            MarcMessage.setFormat(message, steps.format());
            if (!problems.isEmpty()) {
                Headers.addProblems(problems, message.getHeaders());
            }
        } catch (RejectedRecordException e) {
            throw Exchanges.rejected(exchange, e);
        }
    }

    /** Writes a collection, hands each rejection to the route's error handler, and sets the headers. */
    private void writeCollection(Exchange exchange, Entries entries, OutputStream out) throws IOException {
        CollectionWriter collection = new CollectionWriter(steps.output(), out);
        RejectionRouter rejections = new RejectionRouter(exchange);
        for (MarcEntry entry : entries) {
            try {
                collection.write(entry.record());
            } catch (RejectedRecordException e) {
                rejections.route(e);
            }
        }
        collection.finish();
        Message message = exchange.getMessage();
        Headers.forgetRecord(message);
        Headers.addProblems(collection.problems(), message.getHeaders());
        message.setHeader(MarcHeaders.FORMAT, steps.format());
        message.setHeader(MarcHeaders.DELIVERED, collection.count());
        message.setHeader(MarcHeaders.FILTERED, entries.filtered());
        message.setHeader(MarcHeaders.REJECTED, rejections.count());
    }

    /** Returns true if the caller is Camel's marshal step, and makes its result the body rather than a variable. */
    private static boolean canReplaceResult(Exchange exchange, OutputStream stream) {
        if (!(stream instanceof OutputStreamBuilder) || exchange.getMessage() == exchange.getIn()) {
            return false;
        }
        String node = exchange.getExchangeExtension().getHistoryNodeId();
        return node == null
                || !(exchange.getContext().getProcessor(node) instanceof MarshalProcessor step)
                || step.getVariableReceive() == null;
    }

    /** The marshal step goes on to set its own empty result on the message that it prepared, which is then unused. */
    private static void replaceResult(Exchange exchange, Object body) {
        Message result = exchange.getMessage().copy();
        result.setBody(body);
        exchange.setMessage(result);
    }
}
