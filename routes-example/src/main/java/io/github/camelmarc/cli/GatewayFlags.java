package io.github.camelmarc.cli;

import io.github.camelmarc.gateway.config.GatewayConfig;
import io.github.camelmarc.gateway.config.Settings;
import java.nio.file.Path;

/** The flags that say which gateway a command is about. */
final class GatewayFlags {

    static final Flag DIR = Flag.of("dir", "DIR", "the gateway's folder (default: data)");
    static final Flag CONFIG =
            Flag.of("config", "FILE", "its settings (default: DIR/gateway.properties, if that is there)");

    private GatewayFlags() {}

    static Path directory(Arguments arguments) {
        return Path.of(arguments.value(DIR).orElse("data"));
    }

    static Settings settings(Arguments arguments) {
        Path file = arguments.value(CONFIG).map(Path::of).orElse(null);
        return GatewayConfig.settings(directory(arguments), file, System.getenv());
    }
}
