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
import org.apache.camel.Processor;
import org.apache.camel.ProducerTemplate;
import org.apache.camel.builder.RouteBuilder;
import org.apache.camel.model.FilterDefinition;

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
        deliveries.forEach(this::deliver);
    }

    private void deliver(Delivery delivery) {
        FilterDefinition turn = from(delivery.turns())
                .routeId(delivery.id())
                .routePolicy(delivery)
                .streamCache("false")
                .filter(delivery::takeTurn);
        turn.process(delivery::gather);

        FilterDefinition eachGroup = turn.split(body()).stopOnException().filter(delivery::isInTurn);
        eachGroup.process(delivery::convert);
        eachGroup
                .filter(delivery::hasRecords)
                .doTry()
                .process(sender(delivery))
                .doCatch(Exception.class)
                .process(delivery::noteFailure);
        eachGroup.process(delivery::book);

        turn.process(delivery::commitTurn);
    }

    private Processor sender(Delivery delivery) {
        Place place = delivery.destination().place();
        if (place instanceof Place.Queue queue) {
            return exchange -> delivery.sendInTransaction(queue.name(), RoutingType.ANYCAST);
        } else if (place instanceof Place.Topic topic) {
            return exchange -> delivery.sendInTransaction(topic.name(), RoutingType.MULTICAST);
        } else if (place instanceof Place.Other other) {
            Endpoint endpoint = Endpoints.of(
                    getContext(),
                    other.uri(),
                    "destination." + delivery.destination().name());
            ProducerTemplate template = getContext().createProducerTemplate();
            // An exchange of its own, so that a user's route that stops it, or handles an error, does not end the turn.
            return exchange -> exchange.setException(
                    template.send(endpoint, delivery::toMessage).getException());
        }
        return delivery::stageFile;
    }

    public List<Delivery> deliveries() {
        return List.copyOf(deliveries);
    }
}
