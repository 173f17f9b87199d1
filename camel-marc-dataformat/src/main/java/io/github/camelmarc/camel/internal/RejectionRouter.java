package io.github.camelmarc.camel.internal;

import io.github.camelmarc.record.RejectedRecordException;
import java.util.List;
import org.apache.camel.CamelContext;
import org.apache.camel.Channel;
import org.apache.camel.Exchange;
import org.apache.camel.ExchangePropertyKey;
import org.apache.camel.Message;
import org.apache.camel.Navigate;
import org.apache.camel.Processor;
import org.apache.camel.Route;
import org.apache.camel.RuntimeCamelException;
import org.apache.camel.processor.errorhandler.ErrorHandlerSupport;
import org.apache.camel.support.DefaultMessage;
import org.apache.camel.support.ExchangeHelper;
import org.apache.camel.support.PluginHelper;
import org.apache.camel.support.service.ServiceHelper;
import org.jspecify.annotations.Nullable;

/**
 * Gives each rejection that turns up in a collection an exchange of its own, and fails that in the route's error
 * handler, as a split would. So {@code onException} and dead letter channels work the same with no split.
 */
final class RejectionRouter {

    private final Exchange parent;
    private @Nullable Processor handler;
    private long count;

    RejectionRouter(Exchange parent) {
        this.parent = parent;
    }

    /** Returns if the error handler dealt with the rejection, and otherwise throws it, to fail the whole exchange. */
    void route(RejectedRecordException failure) {
        if (handler == null) {
            handler = createHandler();
        }
        if (handler == null) {
            throw failure;
        }
        Exchange child = ExchangeHelper.createCorrelatedCopy(parent, false);
        child.getExchangeExtension().setTransacted(parent.isTransacted());
        child.removeProperty(ExchangePropertyKey.STREAM_CACHE_UNIT_OF_WORK);
        Message message = new DefaultMessage(child);
        message.copyFromWithNewBody(parent.getIn(), failure.rejection());
        Headers.describe(failure.rejection(), message.getHeaders());
        ExchangeHelper.prepareOutToIn(child);
        child.setIn(message);
        try {
            handler.process(child);
        } catch (Exception e) {
            child.setException(e);
        }
        Exception unhandled = child.getException();
        if (unhandled != null) {
            // The error handler has had its say, so it neither retries nor runs its exception clauses again.
            parent.getExchangeExtension().setRedeliveryExhausted(true);
            parent.getExchangeExtension().setFailureHandled(true);
            throw RuntimeCamelException.wrapRuntimeException(unhandled);
        }
        count++;
    }

    long count() {
        return count;
    }

    private @Nullable Processor createHandler() {
        Route route = ExchangeHelper.getRoute(parent);
        boolean inTryBlock = Boolean.TRUE.equals(parent.getProperty(ExchangePropertyKey.TRY_ROUTE_BLOCK));
        ErrorHandlerSupport model = route == null || inTryBlock ? null : firstErrorHandler(route.navigate());
        if (route == null || model == null) {
            return null;
        }
        CamelContext context = parent.getContext();
        Processor failing = exchange -> Bodies.record(exchange, exchange.getIn().getBody());
        Processor processor = PluginHelper.getInternalProcessorFactory(context)
                .addUnitOfWorkProcessorAdvice(context, model.clone(failing), route);
        // Never stopped: all that the clone holds belongs to the route's own handler.
        ServiceHelper.startService(processor);
        return processor;
    }

    /** Every step of a route has a handler with the same settings, and the route's model is gone once it runs. */
    private static @Nullable ErrorHandlerSupport firstErrorHandler(@Nullable Object node) {
        if (node instanceof Channel channel && channel.getErrorHandler() instanceof ErrorHandlerSupport found) {
            return found;
        }
        List<?> children = node instanceof Navigate<?> parent ? parent.next() : null;
        for (Object child : children == null ? List.of() : children) {
            ErrorHandlerSupport found = firstErrorHandler(child);
            if (found != null) {
                return found;
            }
        }
        return null;
    }
}
