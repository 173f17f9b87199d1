package io.github.camelmarc.camel.internal;

import io.github.camelmarc.camel.MarcDataFormatConfigurer;
import io.github.camelmarc.format.MarcOptions;
import org.apache.camel.CamelContext;

/** Binds the options of a {@code dataformat:} URI, where Camel itself would let a misspelt one pass. */
public final class StrictConfigurer extends MarcDataFormatConfigurer {

    private static final String OPTION_OF_THE_ENDPOINT = "lazyStartProducer";

    @Override
    public boolean configure(CamelContext context, Object target, String name, Object value, boolean ignoreCase) {
        if (name.equals(OPTION_OF_THE_ENDPOINT)) {
            return false;
        }
        MarcOptions.defaults().with(name, String.valueOf(value));
        return super.configure(context, target, name.replace("-", ""), value, true);
    }
}
