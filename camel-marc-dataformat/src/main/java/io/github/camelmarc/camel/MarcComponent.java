package io.github.camelmarc.camel;

import io.github.camelmarc.camel.internal.Operation;
import java.util.Map;
import org.apache.camel.Endpoint;
import org.apache.camel.spi.Metadata;
import org.apache.camel.spi.annotations.Component;
import org.apache.camel.support.DefaultComponent;

/** The {@code marc:} component, which validates, edits, transforms, converts and gathers records. */
@Component("marc")
public final class MarcComponent extends DefaultComponent {

    @Metadata(label = "advanced")
    private MarcConfiguration configuration = new MarcConfiguration();

    /** Creates the component. Camel does so when a route names it. */
    public MarcComponent() {}

    public MarcConfiguration getConfiguration() {
        return configuration;
    }

    /** Defaults for the endpoints. Each operation takes those that it has a use for. */
    public void setConfiguration(MarcConfiguration configuration) {
        this.configuration = configuration;
    }

    @Override
    protected Endpoint createEndpoint(String uri, String remaining, Map<String, Object> parameters) throws Exception {
        MarcEndpoint endpoint =
                new MarcEndpoint(uri, this, Operation.named(remaining).toString());
        setProperties(endpoint, parameters);
        return endpoint;
    }
}
