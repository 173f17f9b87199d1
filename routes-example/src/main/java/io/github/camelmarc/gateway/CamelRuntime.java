package io.github.camelmarc.gateway;

import io.github.camelmarc.gateway.config.Settings;
import io.github.camelmarc.gateway.store.DurableFiles;
import java.io.IOException;
import java.util.Properties;
import java.util.stream.Collectors;
import org.apache.camel.CamelContext;
import org.apache.camel.main.Main;
import org.messaginghub.pooled.jms.JmsPoolConnectionFactory;

/** Camel Main, set up with the user's {@code camel.*} settings, the user's own routes and the {@code jms} component. */
final class CamelRuntime implements AutoCloseable {

    private static final int STOP_TIMEOUT_SECONDS = 10;

    private final Main main = new Main();
    private final JmsPoolConnectionFactory connections = new JmsPoolConnectionFactory();

    CamelRuntime(Settings settings, Station station) throws IOException {
        Properties properties = new Properties();
        properties.setProperty("marc.dir", station.folders().root().toString());
        properties.putAll(settings.forCamel());
        main.setInitialProperties(properties);
        main.setDefaultPropertyPlaceholderLocation("false");
        String userRoutes = DurableFiles.list(station.folders().routes(), "[!.]*.{yaml,yml}").stream()
                .sorted()
                .map(file -> "file:" + file)
                .collect(Collectors.joining(","));
        main.configure()
                .withName("marc")
                .withAutoConfigurationLogSummary(false)
                .withShutdownTimeout(STOP_TIMEOUT_SECONDS)
                .withRoutesIncludePattern(userRoutes.isEmpty() ? "false" : userRoutes);
        // Camel's jms component finds this by itself.
        connections.setConnectionFactory(station.broker().connectionFactory());
        main.bind("connectionFactory", connections);
        main.init();
    }

    CamelContext context() {
        return main.getCamelContext();
    }

    void start() {
        main.start();
    }

    @Override
    public void close() {
        main.stop();
        connections.stop();
    }
}
