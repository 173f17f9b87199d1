package io.github.camelmarc.gateway;

import io.github.camelmarc.gateway.broker.Broker;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.apache.camel.CamelContext;
import org.apache.camel.Endpoint;
import org.apache.camel.Route;
import org.apache.camel.component.jms.JmsEndpoint;

/** Tells {@code --once} whether the user's own routes are still at work. */
final class UserRoutes {

    /** A queue that stands still for this long is not waited for: its route may select only some of its messages. */
    private static final long STANDSTILL_NANOS = TimeUnit.SECONDS.toNanos(3);

    private final CamelContext camel;
    private final Broker broker;
    private long lastBacklog;
    private long lastChange;

    UserRoutes(CamelContext camel, Broker broker) {
        this.camel = camel;
        this.broker = broker;
    }

    boolean areBusy() {
        long backlog = 0;
        for (Route route : camel.getRoutes()) {
            // The gateway's own turns come from a scheduler, and never cease.
            boolean ticks = route.getEndpoint().getEndpointUri().matches("(scheduler|timer|direct):.*");
            if (!ticks && camel.getInflightRepository().size(route.getId()) > 0) {
                return true;
            }
            backlog += backlogOf(route.getEndpoint());
        }
        if (backlog != lastBacklog) {
            lastBacklog = backlog;
            lastChange = System.nanoTime();
        }
        return backlog > 0 && System.nanoTime() - lastChange < STANDSTILL_NANOS;
    }

    private long backlogOf(Endpoint endpoint) {
        try {
            return endpoint instanceof JmsEndpoint jms && !jms.isPubSubDomain()
                    ? broker.backlog(jms.getDestinationName())
                    : 0;
        } catch (IOException e) {
            return 0;
        }
    }
}
