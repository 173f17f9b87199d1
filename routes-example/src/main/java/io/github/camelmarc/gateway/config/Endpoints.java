package io.github.camelmarc.gateway.config;

import io.github.camelmarc.gateway.account.Causes;
import io.github.camelmarc.record.MarcException;
import org.apache.camel.CamelContext;
import org.apache.camel.Endpoint;

/** Finds the Camel endpoints that settings name. */
public final class Endpoints {

    private Endpoints() {}

    /** Returns the endpoint, or stops start-up in the name of the section's {@code uri}. */
    public static Endpoint of(CamelContext camel, String uri, String section) {
        try {
            return camel.getEndpoint(uri);
        } catch (RuntimeException e) {
            throw new MarcException("Setting 'marc." + section + ".uri': " + Causes.describe(e), e);
        }
    }
}
