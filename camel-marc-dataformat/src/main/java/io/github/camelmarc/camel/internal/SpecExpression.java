package io.github.camelmarc.camel.internal;

import io.github.camelmarc.marcspec.MarcSpec;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.RejectedRecordException;
import java.util.Iterator;
import java.util.List;
import org.apache.camel.Exchange;
import org.apache.camel.support.ExpressionAdapter;
import org.jspecify.annotations.Nullable;

/** A MARCspec as Camel's expression and predicate. */
public final class SpecExpression extends ExpressionAdapter {

    private final MarcSpec spec;

    public SpecExpression(MarcSpec spec) {
        this.spec = spec;
    }

    @Override
    public boolean matches(Exchange exchange) {
        return spec.matches(recordOf(exchange));
    }

    @Override
    public <T> @Nullable T evaluate(Exchange exchange, Class<T> type) {
        Object result;
        if (type == Boolean.class || type == boolean.class) {
            result = matches(exchange);
        } else {
            List<String> values = spec.values(recordOf(exchange));
            boolean listWanted = Iterable.class.isAssignableFrom(type) || type == Iterator.class || type.isArray();
            if (listWanted || (type == Object.class && values.size() > 1)) {
                result = values;
            } else {
                result = values.isEmpty() ? null : values.get(0);
            }
        }
        return exchange.getContext().getTypeConverter().convertTo(type, exchange, result);
    }

    private static MarcRecord recordOf(Exchange exchange) {
        try {
            return Bodies.record(exchange, exchange.getMessage().getBody());
        } catch (RejectedRecordException e) {
            throw Exchanges.rejected(exchange, e);
        }
    }

    @Override
    public String toString() {
        return "marcspec[" + spec + "]";
    }
}
