package io.github.camelmarc.gateway;

import io.github.camelmarc.gateway.config.GatewayConfig;
import io.github.camelmarc.gateway.config.Settings;
import java.util.List;

/** The one list of the gateway's parts. They start in this order. */
final class Parts {

    private Parts() {}

    static List<Part> of(Settings settings, GatewayConfig config) {
        return List.of(new Retention(settings.section("retention"), config.folders()));
    }
}
