package io.github.camelmarc.camel.internal;

import io.github.camelmarc.record.MarcEntry;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.RejectedRecordException;
import io.github.camelmarc.record.Rejection;
import org.apache.camel.CamelContext;
import org.apache.camel.Exchange;
import org.apache.camel.ExchangePropertyKey;
import org.apache.camel.Message;
import org.apache.camel.support.DefaultMessage;
import org.jspecify.annotations.Nullable;

/**
 * The message that {@code unmarshal} gives. The splitter copies it and sets one entry as the copy's body, which is the
 * only moment that a data format gets to set a split message's headers, or to fail the exchange of a rejection.
 */
class MarcMessage extends DefaultMessage {

    private @Nullable MarcEntry asRead;
    private @Nullable MarcEntry described;

    MarcMessage(CamelContext context) {
        super(context);
    }

    /** Makes any message's headers describe an entry. */
    static void describe(Message message, MarcEntry entry) {
        if (message instanceof MarcMessage own) {
            if (own.described == entry) {
                return;
            }
            own.described = entry;
        }
        Headers.describe(entry, message.getHeaders());
    }

    /** Returns true if this very object is what the splitter gave the message. */
    static boolean isAsRead(Message message, MarcRecord record) {
        return message instanceof MarcMessage own && own.asRead == record;
    }

    @Override
    public DefaultMessage newInstance() {
        return new MarcMessage(getCamelContext());
    }

    @Override
    public void copyFromWithNewBody(Message that, @Nullable Object newBody) {
        Object before = getBody();
        super.copyFromWithNewBody(that, newBody);
        asRead = that instanceof MarcMessage own ? own.asRead : null;
        described = that instanceof MarcMessage own ? own.described : null;
        if (before == newBody && newBody instanceof Rejection rejection && rejection == asRead) {
            refuseRedelivery(rejection);
        }
    }

    /** An error handler that redelivers has cleared the exception, and would now route the rejection as a record. */
    private void refuseRedelivery(Rejection rejection) {
        Exchange exchange = getExchange();
        if (exchange != null && !exchange.getExchangeExtension().isFailureHandled()) {
            exchange.setException(new RejectedRecordException(rejection));
            exchange.getExchangeExtension().setRedeliveryExhausted(true);
        }
    }

    @Override
    public void setBody(@Nullable Object body) {
        boolean splitting = getBody() instanceof Entries;
        super.setBody(body);
        if (splitting && body instanceof MarcEntry entry && getExchange() != null) {
            becomeElement(getExchange(), entry);
        }
    }

    private void becomeElement(Exchange exchange, MarcEntry entry) {
        asRead = entry;
        describe(this, entry);
        // While this property names the parent, every marshal leaves a callback there until the whole input is done,
        // and a million of them fill a small heap.
        Object parent = exchange.removeProperty(ExchangePropertyKey.STREAM_CACHE_UNIT_OF_WORK);
        if (parent != null) {
            exchange.setProperty(Exchanges.PARENT_UNIT_OF_WORK, parent);
        }
        if (entry instanceof Rejection rejection) {
            exchange.setException(new RejectedRecordException(rejection));
        }
    }
}
