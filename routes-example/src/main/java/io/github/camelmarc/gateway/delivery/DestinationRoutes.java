package io.github.camelmarc.gateway.delivery;

import io.github.camelmarc.gateway.Station;
import io.github.camelmarc.gateway.broker.Lane;
import io.github.camelmarc.gateway.config.DestinationConfig;
import io.github.camelmarc.gateway.config.Endpoints;
import io.github.camelmarc.gateway.config.Place;
import java.util.ArrayList;
import java.util.List;
import org.apache.activemq.artemis.api.core.RoutingType;
import org.apache.camel.Endpoint;
import org.apache.camel.builder.RouteBuilder;
import org.apache.camel.model.FilterDefinition;
import org.apache.camel.model.TryDefinition;
import org.apache.camel.support.DefaultEndpoint;

/** The routes from each destination's queue to its folder, queue or endpoint. */
public final class DestinationRoutes extends RouteBuilder {

    private final List<Delivery> deliveries = new ArrayList<>();

    public DestinationRoutes(Station station) {
        for (DestinationConfig destination : station.config().destinations()) {
            Lane.of(destination).forEach(lane -> deliveries.add(new Delivery(station, destination, lane)));
        }
    }

    @Override
    public void configure() {
        // Retries are counted in the checkpoint, so that they hold no transaction open and survive a restart.
        errorHandler(noErrorHandler());
        for (Delivery delivery : deliveries) {
            String send = "direct:send." + delivery.id();
            FilterDefinition turn = from(delivery.turns())
                    .routeId(delivery.id())
                    .routePolicy(delivery)
                    .filter(delivery::takeTurn);
            turn.process(delivery::gather);

            FilterDefinition eachGroup = turn.split(body()).stopOnException().filter(delivery::isInTurn);
            eachGroup.process(delivery::convert);
            eachGroup.filter(delivery::hasRecords).to(send);
            eachGroup.process(delivery::book);

            turn.process(delivery::commitTurn);

            TryDefinition attempt = from(send).routeId("send." + delivery.id()).doTry();
            sendTo(delivery, attempt);
            attempt.doCatch(Exception.class).process(delivery::noteFailure);
        }
    }

    private void sendTo(Delivery delivery, TryDefinition route) {
        Place place = delivery.destination().place();
        if (place instanceof Place.Queue queue) {
            route.process(exchange -> delivery.sendInTransaction(queue.name(), RoutingType.ANYCAST));
        } else if (place instanceof Place.Topic topic) {
            route.process(exchange -> delivery.sendInTransaction(topic.name(), RoutingType.MULTICAST));
        } else if (place instanceof Place.Other other) {
            route.process(delivery::toMessage).to(endpointOf(delivery.destination(), other.uri()));
        } else {
            route.process(delivery::stageFile);
        }
    }

    /** A wrong URI stops start-up, but an endpoint that is down does not. */
    private Endpoint endpointOf(DestinationConfig destination, String uri) {
        Endpoint endpoint = Endpoints.of(getContext(), uri, "destination." + destination.name());
        if (endpoint instanceof DefaultEndpoint usual) {
            usual.setLazyStartProducer(true);
        }
        return endpoint;
    }

    public List<Delivery> deliveries() {
        return List.copyOf(deliveries);
    }
}
