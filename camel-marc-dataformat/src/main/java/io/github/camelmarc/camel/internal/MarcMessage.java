package io.github.camelmarc.camel.internal;

import io.github.camelmarc.camel.MarcHeaders;
import io.github.camelmarc.record.MarcEntry;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.RejectedRecordException;
import io.github.camelmarc.record.Rejection;
import java.util.Map;
import org.apache.camel.CamelContext;
import org.apache.camel.Exchange;
import org.apache.camel.ExchangePropertyKey;
import org.apache.camel.Message;
import org.apache.camel.support.DefaultMessage;
import org.apache.camel.trait.message.MessageTrait;
import org.apache.camel.util.CaseInsensitiveMap;
import org.jspecify.annotations.Nullable;

/**
 * The message that {@code unmarshal} gives. The splitter copies it and sets one entry as the copy's body, which is the
 * only moment that a data format gets to set a split message's headers, or to fail the exchange of a rejection.
 *
 * <p>Its headers are filled in only when someone asks for them. Copying the parent's for each record, and again for each
 * marshal, takes as long as writing the record does.
 */
class MarcMessage extends DefaultMessage {

    private static final String OWN_PREFIX = "Marc";

    private @Nullable MarcEntry asRead;
    private @Nullable MarcEntry described;

    // With the entry that is described, these stand for the headers until those are filled in. The map never changes.
    private @Nullable Map<String, Object> inherited;
    private @Nullable String format;

    MarcMessage(CamelContext context) {
        super(context);
    }

    /** Makes any message's headers describe an entry. */
    static void describe(Message message, MarcEntry entry) {
        if (message instanceof MarcMessage own) {
            if (own.described == entry) {
                return;
            }
            if (own.described == null && own.isDeferred()) {
                own.described = entry;
                return;
            }
            Headers.describe(entry, own.getHeaders());
            own.described = entry;
            return;
        }
        Headers.describe(entry, message.getHeaders());
    }

    static void setFormat(Message message, String name) {
        if (message instanceof MarcMessage own && own.isDeferred()) {
            own.format = name;
        } else {
            message.setHeader(MarcHeaders.FORMAT, name);
        }
    }

    /** Returns true if this very object is what the splitter gave the message. */
    static boolean isAsRead(Message message, MarcRecord record) {
        return message instanceof MarcMessage own && own.asRead == record;
    }

    @Override
    public DefaultMessage newInstance() {
        return new MarcMessage(getCamelContext());
    }

    private boolean isDeferred() {
        return inherited != null && !hasPopulatedHeaders();
    }

    @Override
    protected boolean isPopulateHeadersSupported() {
        return inherited != null;
    }

    @Override
    protected void populateInitialHeaders(Map<String, Object> headers) {
        if (inherited == null) {
            return;
        }
        headers.putAll(inherited);
        if (described != null) {
            Headers.describe(described, headers);
        }
        if (format != null) {
            headers.put(MarcHeaders.FORMAT, format);
        }
    }

    @Override
    public @Nullable Object getHeader(String name) {
        boolean foreign = !name.regionMatches(true, 0, OWN_PREFIX, 0, OWN_PREFIX.length());
        return foreign && inherited != null && isDeferred() ? inherited.get(name) : super.getHeader(name);
    }

    @Override
    public void reset() {
        super.reset();
        inherited = null;
        described = null;
        asRead = null;
    }

    @Override
    public void copyFromWithNewBody(Message that, @Nullable Object newBody) {
        if (that == this) {
            return;
        }
        Object before = getBody();
        // Set first, so that a parent that takes over a child's result is not mistaken for a child.
        super.setBody(newBody);
        inherited = null;
        if (that instanceof MarcMessage own && !hasPopulatedHeaders() && own.canDefer()) {
            copyDeferring(own);
        } else {
            super.copyFromWithNewBody(that, newBody);
        }
        asRead = that instanceof MarcMessage own ? own.asRead : null;
        described = that instanceof MarcMessage own ? own.described : null;
        if (before == newBody && newBody instanceof Rejection rejection && rejection == asRead) {
            refuseRedelivery(rejection);
        }
    }

    private boolean canDefer() {
        return (isDeferred() || (described == null && getBody() instanceof Entries))
                && !hasTrait(MessageTrait.ATTACHMENTS);
    }

    private void copyDeferring(MarcMessage that) {
        if (getExchange() == null) {
            setExchange(that.getExchange());
        }
        if (that.hasMessageId()) {
            setMessageId(that.getMessageId());
        }
        inherited = that.isDeferred() ? that.inherited : new CaseInsensitiveMap(that.getHeaders());
        format = that.isDeferred() ? that.format : null;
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
