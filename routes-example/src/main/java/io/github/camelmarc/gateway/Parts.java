package io.github.camelmarc.gateway;

import io.github.camelmarc.gateway.config.GatewayConfig;
import io.github.camelmarc.gateway.config.Settings;
import io.github.camelmarc.gateway.harvest.Harvests;
import io.github.camelmarc.gateway.status.StatusPage;
import java.util.List;

/** The one list of the gateway's parts. They start in this order. */
final class Parts {

    private Parts() {}

    static List<Part> of(Settings settings, GatewayConfig config) {
        Harvests harvests = new Harvests(settings.section("harvest"), config);
        return List.of(
                new Retention(settings.section("retention"), config.folders()),
                harvests,
                new StatusPage(settings.section("status"), harvests::states));
    }
}
