package io.github.camelmarc.gateway.intake;

import io.github.camelmarc.gateway.Station;
import io.github.camelmarc.gateway.account.Activity;
import io.github.camelmarc.gateway.config.Endpoints;
import io.github.camelmarc.gateway.config.Place;
import io.github.camelmarc.gateway.config.SourceConfig;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.camel.builder.RouteBuilder;
import org.apache.camel.component.file.FileComponent;
import org.apache.camel.component.file.FileEndpoint;
import org.apache.camel.component.file.GenericFile;
import org.apache.camel.model.FilterDefinition;
import org.apache.camel.model.SplitDefinition;
import org.jspecify.annotations.Nullable;

/** The routes from each source to the outbox and the broker's multicast address. */
public final class SourceRoutes extends RouteBuilder {

    private static final long POLL_MILLIS = 250;

    private record Source(
            SourceConfig config,
            Inbox inbox,
            Intake intake,
            @Nullable Activity feed) {}

    private final Map<String, Source> sources = new LinkedHashMap<>();

    public SourceRoutes(Station station) throws IOException {
        Publisher publisher = new Publisher(station);
        for (SourceConfig config : station.config().sources()) {
            Inbox inbox = new Inbox(config, station.gatewayId());
            inbox.prepare();
            Activity feed = config.feed() instanceof Place.Queue queue
                    ? new QueueFeed(station, config, queue)
                    : config.feed() == null ? null : new EndpointFeed(config.name(), inbox);
            sources.put(config.name(), new Source(config, inbox, new Intake(station, config, publisher), feed));
        }
    }

    @Override
    public void configure() {
        // A turn that fails is rolled back as a whole, and taken again after a delay.
        errorHandler(noErrorHandler());
        for (Source source : sources.values()) {
            watch(source.config(), source.inbox());
            read(source.intake());
            if (source.feed() instanceof QueueFeed feed) {
                feed(feed);
            } else if (source.feed() instanceof EndpointFeed feed
                    && source.config().feed() instanceof Place.Other other) {
                feed(source.config().name(), other.uri(), feed);
            }
        }
    }

    private void watch(SourceConfig source, Inbox inbox) {
        // Set by methods, because a folder's name may hold what a URI cannot.
        FileEndpoint folder = new FileEndpoint(
                "file:source-" + source.name(), getContext().getComponent("file", FileComponent.class));
        folder.setFile(source.folder().toFile());
        folder.setNoop(true);
        folder.setIdempotent(false);
        folder.setAutoCreate(false);
        folder.setInitialDelay(0);
        folder.setDelay(POLL_MILLIS);
        folder.setFilter(found -> inbox.isWhole(found.getFile().toPath()));
        folder.setSorter(Comparator.<GenericFile<File>>comparingLong(GenericFile::getLastModified)
                .thenComparing(GenericFile::getFileNameOnly));

        from(folder)
                .routeId("watch." + source.name())
                .process(exchange -> inbox.takeDropped(
                        exchange.getMessage().getMandatoryBody(File.class).toPath()));

        from("timer:stragglers." + source.name() + "?period=2000")
                .routeId("stragglers." + source.name())
                .process(exchange -> inbox.takeStragglers());
    }

    private void read(Intake intake) {
        FilterDefinition turn = from(intake.turns())
                .routeId(intake.id())
                .routePolicy(intake)
                .streamCache("false")
                .filter(intake::takeTurn);
        turn.process(intake::readBatch);

        SplitDefinition eachRecord = turn.split(body()).streaming().stopOnException();
        eachRecord.filter(intake::accept).process(intake::queue).process(intake::writeToOutbox);
        eachRecord.process(intake::writeFullBuffers);

        turn.process(intake::commitBatch);
    }

    private void feed(QueueFeed feed) {
        from(feed.turns())
                .routeId(feed.id())
                .routePolicy(feed)
                .filter(feed::takeTurn)
                .process(feed::saveMessages);
    }

    private void feed(String source, String uri, EndpointFeed feed) {
        from(feed.watching(Endpoints.of(getContext(), uri, "source." + source)))
                .routeId("feed." + source)
                .streamCache("false")
                .process(feed::save);
    }

    public Inbox inbox(String source) {
        return Objects.requireNonNull(sources.get(source), source).inbox();
    }

    /** Returns the sources' activities, in the order in which a record passes them. */
    public List<Activity> activities() {
        List<Activity> activities = new ArrayList<>();
        for (Source source : sources.values()) {
            if (source.feed() != null) {
                activities.add(source.feed());
            }
            activities.add(source.inbox());
            activities.add(source.intake());
        }
        return activities;
    }
}
