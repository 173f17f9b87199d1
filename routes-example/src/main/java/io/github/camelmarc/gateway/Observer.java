package io.github.camelmarc.gateway;

import io.github.camelmarc.gateway.account.Activity;
import io.github.camelmarc.gateway.account.Causes;
import io.github.camelmarc.gateway.account.Counts;
import io.github.camelmarc.gateway.account.FileHistory;
import io.github.camelmarc.gateway.broker.Queues;
import io.github.camelmarc.gateway.config.DestinationConfig;
import io.github.camelmarc.gateway.config.Place;
import io.github.camelmarc.gateway.delivery.Delivery;
import io.github.camelmarc.gateway.intake.FileReport;
import io.github.camelmarc.record.MarcException;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** Takes snapshots of a running gateway. */
final class Observer {

    private final Station station;
    private final List<Delivery> deliveries;
    private final Instant started = Instant.now();
    private boolean recalled;

    Observer(Station station, List<Delivery> deliveries) {
        this.station = station;
        this.deliveries = deliveries;
    }

    synchronized Snapshot snapshot(List<Activity> activities) {
        List<String> troubles = new ArrayList<>();
        activities.forEach(activity -> activity.trouble().description().ifPresent(troubles::add));
        FileHistory history = station.history();
        try {
            if (!recalled) {
                FileReport.recall(station.folders(), history);
                recalled = true;
            }
        } catch (IOException e) {
            troubles.add("Earlier reports: " + Causes.describe(e));
        }
        String brokerFailure = null;
        List<Snapshot.DestinationState> destinations = new ArrayList<>();
        for (DestinationConfig destination : station.config().destinations()) {
            List<Delivery> lanes = deliveries.stream()
                    .filter(lane -> lane.destination().name().equals(destination.name()))
                    .toList();
            long backlog = -1;
            long deadLetters = -1;
            try {
                if (brokerFailure == null) {
                    backlog = backlog(lanes);
                    deadLetters = station.broker().backlog(Queues.deadLetters(destination.name()));
                }
            } catch (IOException | MarcException e) {
                brokerFailure = Causes.describe(e);
            }
            destinations.add(stateOf(destination, lanes, backlog, deadLetters));
        }
        return new Snapshot(
                started,
                Instant.now(),
                new Snapshot.BrokerState(
                        station.broker().address(), !station.broker().isShared(), brokerFailure),
                history.records(),
                history.filesDone(),
                history.filesFailed(),
                history.inProgress(),
                history.finished(),
                List.copyOf(destinations),
                List.copyOf(troubles));
    }

    private static long backlog(List<Delivery> lanes) throws IOException {
        long backlog = 0;
        for (Delivery lane : lanes) {
            backlog += lane.backlog();
        }
        return backlog;
    }

    private Snapshot.DestinationState stateOf(
            DestinationConfig destination, List<Delivery> lanes, long backlog, long deadLetters) {
        return new Snapshot.DestinationState(
                destination.name(),
                !(destination.place() instanceof Place.Other),
                backlog,
                deadLetters,
                lanes.stream().map(Delivery::counts).reduce(Counts.NONE, Counts::plus),
                lanes.stream()
                        .flatMap(lane -> lane.trouble().description().stream())
                        .findFirst()
                        .orElse(null),
                lanes.stream().map(Delivery::report).toList(),
                station.folders().rejectsOf(destination.name()));
    }
}
