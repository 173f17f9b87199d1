package io.github.camelmarc.gateway;

import io.github.camelmarc.gateway.account.Activity;
import io.github.camelmarc.gateway.account.Causes;
import io.github.camelmarc.gateway.account.FileHistory;
import io.github.camelmarc.gateway.account.Outcome;
import io.github.camelmarc.gateway.broker.Broker;
import io.github.camelmarc.gateway.broker.Queues;
import io.github.camelmarc.gateway.broker.Worker;
import io.github.camelmarc.gateway.config.DestinationConfig;
import io.github.camelmarc.gateway.config.GatewayConfig;
import io.github.camelmarc.gateway.config.Place;
import io.github.camelmarc.gateway.config.Settings;
import io.github.camelmarc.gateway.config.SourceConfig;
import io.github.camelmarc.gateway.delivery.DestinationRoutes;
import io.github.camelmarc.gateway.intake.Inbox;
import io.github.camelmarc.gateway.intake.SourceRoutes;
import io.github.camelmarc.gateway.store.DurableFiles;
import io.github.camelmarc.gateway.store.StateFolder;
import io.github.camelmarc.record.MarcException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.apache.camel.CamelContext;
import org.apache.camel.util.URISupport;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One gateway: its configuration, its broker, its routes and its parts, from start to stop. */
public final class Gateway implements Closeable {

    private static final Logger LOG = LoggerFactory.getLogger(Gateway.class);
    private static final long LOOK_MILLIS = 100;
    private static final Duration LAST_TURN = Duration.ofSeconds(10);

    private final Settings settings;
    private final List<Part> parts;
    private final boolean once;
    private final StateFolder state;
    private final Station station;
    private final SourceRoutes sources;
    private final DestinationRoutes destinations;
    private final Observer observer;
    private final CountDownLatch closing = new CountDownLatch(1);
    private @Nullable CamelRuntime camel;

    private Gateway(Settings settings, GatewayConfig config, List<Part> parts, boolean once, StateFolder state)
            throws IOException {
        this.settings = settings;
        this.parts = parts;
        this.once = once;
        this.state = state;
        station = new Station(config, state.gatewayId(), Broker.of(config), new FileHistory(), new Outcome());
        sources = new SourceRoutes(station);
        destinations = new DestinationRoutes(station);
        observer = new Observer(station, destinations.deliveries());
    }

    /** Reads a configuration, and refuses any setting that no part knows. */
    public static GatewayConfig check(Path directory, Settings settings) {
        GatewayConfig config = GatewayConfig.of(directory, settings);
        partsOf(settings, config);
        return config;
    }

    private static List<Part> partsOf(Settings settings, GatewayConfig config) {
        List<Part> parts = Parts.of(settings, config);
        settings.requireAllKnown();
        return parts;
    }

    /** Checks the settings and locks the state. {@code once} tells the parts that {@link #drain} will follow. */
    public static Gateway open(Path directory, Settings settings, boolean once) throws IOException {
        GatewayConfig config = GatewayConfig.of(directory, settings);
        List<Part> parts = partsOf(settings, config);
        Path folder = config.folders().state();
        StateFolder state = StateFolder.tryLock(folder)
                .orElseThrow(() -> new MarcException("another gateway is already using " + folder + ". Stop it, or give"
                        + " this one its own --dir. Files dropped into that gateway's inbox are handled by it."));
        try {
            return new Gateway(settings, config, parts, once, state);
        } catch (IOException | RuntimeException e) {
            state.close();
            throw e;
        }
    }

    /** Starts the broker and the routes, after copying files to the inbox. */
    public synchronized void start(List<Path> files) throws IOException {
        createFolders();
        try {
            camel = new CamelRuntime(settings, station);
            camel().addRoutes(sources);
            camel().addRoutes(destinations);
            reachBroker();
            for (Part part : parts) {
                part.start(this);
            }
            camel.start();
        } catch (MarcException e) {
            throw e;
        } catch (Exception e) {
            throw new MarcException("the gateway cannot start: " + Causes.describe(e), e);
        }
        // Last, so that running the same command again after a failed start does not deliver them twice.
        for (Path file : files) {
            inbox(SourceConfig.INBOX).copyIn(file);
        }
        announce();
    }

    /** One that cannot be created holds up only the part that needs it, which then says so. */
    private void createFolders() {
        List<Path> folders = new ArrayList<>(station.folders().results());
        for (DestinationConfig destination : config().destinations()) {
            if (destination.place() instanceof Place.Folder folder) {
                folders.add(folder.path());
            }
        }
        for (Path folder : folders) {
            try {
                DurableFiles.createFolder(folder);
            } catch (IOException e) {
                LOG.warn("A folder cannot be created: {}", Causes.describe(e));
            }
        }
    }

    private void reachBroker() throws IOException {
        try {
            station.broker().prepareQueues();
        } catch (IOException e) {
            if (!station.broker().isShared()) {
                throw e;
            }
            LOG.warn("Waiting for the broker: {}", Causes.describe(e));
        }
    }

    private void announce() {
        Broker broker = station.broker();
        LOG.info("Broker: {}{}, topic {}", broker.address(), broker.isShared() ? "" : " (embedded)", Queues.RECORDS);
        for (DestinationConfig destination : config().destinations()) {
            LOG.info(
                    "Destination {}: {} to {}",
                    destination.name(),
                    destination.output().format(),
                    describe(destination.place()));
        }
        for (SourceConfig source : config().sources()) {
            LOG.info("{} {}", once ? "Reading" : "Watching", source.folder());
        }
    }

    private String describe(Place place) {
        if (place instanceof Place.Other other) {
            return URISupport.sanitizeUri(other.uri()) + ", at least once";
        }
        String where = place instanceof Place.Folder folder
                ? station.folders().show(folder.path())
                : place instanceof Place.Queue queue
                        ? "queue " + queue.name()
                        : "topic " + ((Place.Topic) place).name();
        return where + ", exactly once";
    }

    /** Waits until all that is there has been read and delivered, or keeps failing. Returns the exit status. */
    public int drain() throws InterruptedException {
        // A record that moves from one activity to the next during a look may be missed by it, but not by two.
        int quietLooks = 0;
        UserRoutes userRoutes = new UserRoutes(camel(), station.broker());
        while (quietLooks < 2) {
            if (closing.await(LOOK_MILLIS, TimeUnit.MILLISECONDS)) {
                return station.outcome().status();
            }
            boolean allRead = reading().stream().allMatch(this::isOver);
            destinations.deliveries().forEach(delivery -> delivery.hurry(allRead));
            boolean quiet =
                    allRead && destinations.deliveries().stream().allMatch(this::isOver) && !userRoutes.areBusy();
            quietLooks = quiet ? quietLooks + 1 : 0;
        }
        for (Activity activity : activities()) {
            if (activity.trouble().hasLasted(config().patience())) {
                station.outcome().failed();
                LOG.error(
                        "Work is left for the next run. {}",
                        activity.trouble().description().orElse(""));
            }
        }
        return station.outcome().status();
    }

    private boolean isOver(Activity activity) {
        return activity.trouble().hasLasted(config().patience()) || activity.isIdle();
    }

    /** Waits until another thread closes the gateway. */
    public void awaitClose() throws InterruptedException {
        closing.await();
    }

    private List<Activity> reading() {
        List<Activity> activities = new ArrayList<>();
        parts.forEach(part -> activities.addAll(part.activities()));
        activities.addAll(sources.activities());
        return activities;
    }

    private List<Activity> activities() {
        List<Activity> activities = reading();
        activities.addAll(destinations.deliveries());
        return activities;
    }

    public GatewayConfig config() {
        return station.config();
    }

    /** Returns true if the gateway ends when it has handled what is there. */
    public boolean runsOnce() {
        return once;
    }

    public CamelContext camel() {
        return Objects.requireNonNull(camel).context();
    }

    public Inbox inbox(String source) {
        return sources.inbox(source);
    }

    /** Returns what decides the exit status of {@code --once}. */
    public Outcome outcome() {
        return station.outcome();
    }

    /** Returns the state of all files and destinations. It asks the broker, so it may take as long as connecting. */
    public Snapshot snapshot() {
        return observer.snapshot(activities());
    }

    /** Lets the turns in progress commit, and stops. A file that is partly read goes on at the next start. */
    @Override
    public synchronized void close() throws IOException {
        if (closing.getCount() == 0) {
            return;
        }
        closing.countDown();
        Broker broker = station.broker();
        try (state;
                broker) {
            parts.forEach(Part::stop);
            awaitLastTurns();
            if (camel != null) {
                camel.close();
            }
        }
    }

    private void awaitLastTurns() {
        List<Worker<?>> workers = new ArrayList<>();
        for (Activity activity : activities()) {
            if (activity instanceof Worker<?> worker) {
                worker.stopTakingTurns();
                workers.add(worker);
            }
        }
        long deadline = System.nanoTime() + LAST_TURN.toNanos();
        while (workers.stream().anyMatch(Worker::isWorking) && System.nanoTime() - deadline < 0) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
        }
    }
}
