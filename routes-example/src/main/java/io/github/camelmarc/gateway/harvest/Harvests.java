package io.github.camelmarc.gateway.harvest;

import io.github.camelmarc.gateway.Gateway;
import io.github.camelmarc.gateway.Part;
import io.github.camelmarc.gateway.account.Activity;
import io.github.camelmarc.gateway.config.GatewayConfig;
import io.github.camelmarc.gateway.config.Settings;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.camel.builder.RouteBuilder;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The harvests under {@code marc.harvest}. Each has a route that saves a server's pages in a source's folder. */
public final class Harvests implements Part {

    private static final Logger LOG = LoggerFactory.getLogger(Harvests.class);

    private final List<HarvestConfig> configs;
    private final List<Harvester> harvesters = new CopyOnWriteArrayList<>();

    public Harvests(Settings section, GatewayConfig gateway) {
        configs = section.names().stream()
                .map(name -> HarvestConfig.of(name, section.section(name), gateway))
                .toList();
    }

    @Override
    public void start(Gateway gateway) throws Exception {
        for (HarvestConfig config : configs) {
            Harvester harvester = new Harvester(config, gateway);
            harvesters.add(harvester);
            String id = "harvest." + config.name();
            RouteBuilder.addRoutes(
                    gateway.camel(),
                    routes -> routes.from("scheduler:" + id + "?initialDelay=0&delay=50&synchronous=true")
                            .routeId(id)
                            .process(exchange -> harvester.takeTurn()));
            LOG.info("Harvest {}: {} to source {}", config.name(), config.remote(), config.source());
        }
    }

    @Override
    public List<Activity> activities() {
        return List.copyOf(harvesters);
    }

    public List<HarvestState> states() {
        return harvesters.stream().map(Harvester::state).toList();
    }

    @Override
    public void stop() {
        harvesters.forEach(Harvester::stop);
    }
}
