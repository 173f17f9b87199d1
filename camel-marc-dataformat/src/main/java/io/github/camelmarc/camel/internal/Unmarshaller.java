package io.github.camelmarc.camel.internal;

import io.github.camelmarc.record.MarcEntry;
import java.util.Iterator;
import java.util.Objects;
import org.apache.camel.Exchange;
import org.apache.camel.Message;
import org.jspecify.annotations.Nullable;

/** Turns a body into lazy entries, in a message that the splitter can make record messages of. */
public final class Unmarshaller {

    private Unmarshaller() {}

    /** Returns a message if Camel's unmarshal step is calling, which has prepared one; else the entries. */
    public static Object unmarshal(Exchange exchange, @Nullable Object body, Steps steps) {
        Message result = messageOf(exchange, Bodies.entries(exchange, body, steps.options()), steps);
        steps.markApplied(exchange);
        return exchange.getMessage() != exchange.getIn() ? result : Objects.requireNonNull(result.getBody());
    }

    /** Returns a copy of the exchange's message whose body is the entries, with the steps to run as they are read. */
    static Message messageOf(Exchange exchange, Iterable<MarcEntry> source, Steps steps) {
        Message in = exchange.getIn();
        if (Headers.claimOneRecord(in) && source instanceof Input input && input.only() == null) {
            Headers.forgetRecord(in);
        }
        Message result = new Unmarshalled(exchange);
        result.copyFromWithNewBody(in, new Entries(source, steps.with(in.copy())));
        return result;
    }

    /** Camel closes the input stream at once unless the result is an iterator, so the message is one as well. */
    private static final class Unmarshalled extends MarcMessage implements Iterator<MarcEntry> {

        private @Nullable Iterator<MarcEntry> entries;

        Unmarshalled(Exchange exchange) {
            super(exchange.getContext());
        }

        private Iterator<MarcEntry> entries() {
            if (entries == null) {
                entries = Objects.requireNonNull(getBody(Entries.class)).iterator();
            }
            return entries;
        }

        @Override
        public boolean hasNext() {
            return entries().hasNext();
        }

        @Override
        public MarcEntry next() {
            return entries().next();
        }
    }
}
