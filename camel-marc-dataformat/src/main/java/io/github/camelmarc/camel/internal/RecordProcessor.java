package io.github.camelmarc.camel.internal;

import io.github.camelmarc.format.MarcOption;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.record.MarcEntry;
import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.RejectedRecordException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Iterator;
import java.util.stream.Stream;
import org.apache.camel.Exchange;
import org.apache.camel.Message;
import org.apache.camel.Processor;
import org.apache.camel.StreamCache;
import org.jspecify.annotations.Nullable;

/** Runs an operation on a message: on one record at once, and on several as a later step reads them. */
public final class RecordProcessor implements Processor {

    private final Steps steps;
    private final @Nullable Screening screening;
    private final @Nullable Marshaller marshaller;

    public RecordProcessor(Operation operation, MarcOptions options) {
        steps = new Steps(options);
        screening = operation == Operation.VALIDATE ? steps.screening() : null;
        boolean writes =
                operation == Operation.XSLT || options.get(MarcOption.TO).isPresent();
        marshaller = writes ? new Marshaller(steps, options) : null;
    }

    @Override
    public void process(Exchange exchange) throws IOException {
        if (marshaller != null) {
            marshaller.replaceBody(exchange);
            return;
        }
        Object body = exchange.getMessage().getBody();
        Iterable<MarcEntry> entries = Bodies.entries(exchange, body, steps.options());
        MarcEntry only = mayBeOneRecord(exchange, body, entries) ? Bodies.only(entries) : null;
        if (only != null) {
            Bodies.release(entries, body);
            try {
                processOne(exchange, only.record());
            } catch (RejectedRecordException e) {
                throw Exchanges.rejected(exchange, e);
            }
        } else if (screening == null || Screening.rejects(steps.options())) {
            exchange.setMessage(Unmarshaller.messageOf(exchange, entries, steps));
        } else {
            throw new MarcException("marc:validate puts the findings of one record on its message, and this message"
                    + " holds several. Put it after unmarshal(\"marc\").split(body()).streaming(), or set failOn.");
        }
    }

    /** A collection that happens to have one member stays a collection, so that it is marshalled as one. */
    private boolean mayBeOneRecord(Exchange exchange, @Nullable Object body, Iterable<MarcEntry> entries) {
        if (!Bodies.isCollection(body) || Marshaller.isForwardedRecord(exchange, entries)) {
            return true;
        }
        return screening != null && !(body instanceof Iterator || body instanceof Stream);
    }

    private void processOne(Exchange exchange, MarcRecord record) {
        Message message = exchange.getMessage();
        Object body = message.getBody();
        if (screening != null) {
            if (body instanceof InputStream && !(body instanceof StreamCache)) {
                message.setBody(record);
            }
            if (!Bodies.isCollection(body)) {
                MarcMessage.describe(message, record);
            }
            screening.check(record, message);
            return;
        }
        MarcRecord result = steps.apply(record, message);
        if (result == null) {
            Exchanges.drop(exchange);
        } else {
            message.setBody(result);
            MarcMessage.describe(message, result);
        }
    }
}
