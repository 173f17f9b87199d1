package io.github.camelmarc.camel.internal;

import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.RejectedRecordException;
import java.util.function.Consumer;
import org.apache.camel.Exchange;
import org.apache.camel.support.SynchronizationAdapter;

/** What the steps of a route do to an exchange, beyond setting its body. */
final class Exchanges {

    /** The unit of work of the exchange that was split. */
    static final String PARENT_UNIT_OF_WORK = "CamelMarcParentUnitOfWork";

    private static final String REJECTED_RECORD = "CamelMarcRejectedRecord";

    private Exchanges() {}

    static void whenDone(Exchange exchange, Consumer<Exchange> action) {
        exchange.getExchangeExtension().addOnCompletion(new SynchronizationAdapter() {
            @Override
            public void onDone(Exchange done) {
                action.accept(done);
            }
        });
    }

    /** Ends the routing of a record that was filtered out. */
    static void drop(Exchange exchange) {
        exchange.setRouteStop(true);
        // A splitter with stopOnException would take the flag for a failure, and pass over the rest of the input.
        whenDone(exchange, done -> done.setRouteStop(false));
    }

    /** Prepares the exchange of a record that a step refused for the error handler, and returns the exception. */
    static RejectedRecordException rejected(Exchange exchange, RejectedRecordException failure) {
        MarcMessage.describe(exchange.getIn(), failure.rejection());
        exchange.setProperty(REJECTED_RECORD, exchange.getIn().getBody());
        return failure;
    }

    /** Returns true if a step of this exchange refused the record, be it the one that failed or the one first read. */
    static boolean wasRejected(Exchange exchange, MarcRecord record) {
        Object rejected = exchange.getProperty(REJECTED_RECORD);
        return rejected == record || (rejected != null && MarcMessage.isAsRead(exchange.getMessage(), record));
    }
}
