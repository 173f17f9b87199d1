package io.github.camelmarc.gateway.delivery;

import io.github.camelmarc.gateway.Station;
import io.github.camelmarc.gateway.account.Causes;
import io.github.camelmarc.gateway.account.Counts;
import io.github.camelmarc.gateway.account.Note;
import io.github.camelmarc.gateway.broker.Lane;
import io.github.camelmarc.gateway.broker.Link;
import io.github.camelmarc.gateway.broker.Queues;
import io.github.camelmarc.gateway.broker.RecordMessages;
import io.github.camelmarc.gateway.broker.Worker;
import io.github.camelmarc.gateway.config.DestinationConfig;
import io.github.camelmarc.record.Rejection;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.apache.activemq.artemis.api.core.ActiveMQException;
import org.apache.activemq.artemis.api.core.RoutingType;
import org.apache.activemq.artemis.api.core.client.ClientMessage;
import org.apache.camel.Exchange;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Delivers the records of one lane of a destination, in order. Its methods are the steps of its route. */
public final class Delivery extends Worker<DeliveryCheckpoint> {

    private static final Logger LOG = LoggerFactory.getLogger(Delivery.class);
    /** With a slow endpoint a turn commits at least this often, so that little is repeated after a crash. */
    private static final long LONGEST_SENDING_NANOS = TimeUnit.SECONDS.toNanos(1);

    private static final int MOST_EXAMPLES = 200;

    private final Station station;
    private final DestinationConfig destination;
    private final Lane lane;
    private final DestinationFiles files;

    private @Nullable Gatherer gatherer;
    private Turn turn = new Turn(List.of());
    private volatile boolean hurried;
    private volatile Counts counts = Counts.NONE;

    /** What has happened in the turn in progress. */
    private static final class Turn {
        final List<List<Queued>> groups;
        final long started = System.nanoTime();
        final List<Rejection> rejections = new ArrayList<>();
        final List<Note> reasons = new ArrayList<>();
        int groupsDone;

        @Nullable
        Parcel parcel;

        @Nullable
        Exception failure;

        boolean givenUp;

        Turn(List<List<Queued>> groups) {
            this.groups = groups;
        }
    }

    Delivery(Station station, DestinationConfig destination, Lane lane) {
        super(station.broker(), "destination", lane.name(), DeliveryCheckpoint.class);
        this.station = station;
        this.destination = destination;
        this.lane = lane;
        this.files = new DestinationFiles(station, destination, lane);
    }

    @Override
    protected boolean hasWork() throws IOException {
        return backlog() > 0;
    }

    /** Receives this turn's records, and makes the body a list of groups, one for each file or message. */
    void gather(Exchange exchange) throws IOException, ActiveMQException {
        List<List<Queued>> groups = List.of();
        if (hasWork()) {
            gatherer = gatherer != null ? gatherer : new Gatherer(link(), lane, destination);
            groups = gatherer.gather(() -> hurried || isToStop());
        }
        turn = new Turn(groups);
        exchange.getMessage().setBody(groups);
    }

    /** Returns false once a group has failed, since the later ones must wait for it, or when the turn is long. */
    boolean isInTurn(Exchange exchange) {
        int group = Objects.requireNonNull(exchange.getProperty(Exchange.SPLIT_INDEX, Integer.class));
        return group == 0
                || (group == turn.groupsDone
                        && turn.failure == null
                        && !isToStop()
                        && System.nanoTime() - turn.started < LONGEST_SENDING_NANOS);
    }

    /** Filters, validates, transforms and writes a group's records. */
    void convert(Exchange exchange) {
        turn.parcel = new Parcel(turn.groups.get(turn.groupsDone), destination);
    }

    boolean hasRecords(Exchange exchange) {
        return !parcel().isEmpty();
    }

    private Parcel parcel() {
        return Objects.requireNonNull(turn.parcel);
    }

    /** Writes a hidden file, which gets its name when the turn has committed. */
    void stageFile(Exchange exchange) throws IOException {
        files.stageBatch(checkpoint(), parcel().body);
    }

    /** Sends to a queue or topic of the gateway's broker, within the turn's transaction. */
    void sendInTransaction(String address, RoutingType routing) throws ActiveMQException {
        Parcel parcel = parcel();
        ClientMessage message = RecordMessages.message(link(), parcel.body.toByteArray(), parcel.headers);
        // With a group, competing consumers get the changes to one record in order too.
        Object bucket = parcel.headers.get(RecordMessages.BUCKET);
        message.setGroupID(bucket == null ? lane.name() : bucket.toString());
        link().send(address, routing, message);
    }

    /** Makes the parcel the exchange's message, for a Camel endpoint. */
    void toMessage(Exchange exchange) {
        exchange.getMessage().setHeaders(new LinkedHashMap<>(parcel().headers));
        exchange.getMessage().setHeader(Exchange.FILE_NAME, files.nextName(checkpoint()));
        exchange.getMessage()
                .setHeader(Exchange.CONTENT_TYPE, destination.output().screen().mediaType());
        exchange.getMessage().setBody(parcel().body.toByteArray());
    }

    void noteFailure(Exchange exchange) throws ActiveMQException {
        Exception failure = exchange.getProperty(Exchange.EXCEPTION_CAUGHT, Exception.class);
        if (failure instanceof ActiveMQException ofBroker) {
            throw ofBroker;
        }
        turn.failure = failure;
    }

    /** Takes a group from the queue if it was delivered, or has failed too often and becomes dead letters. */
    void book(Exchange exchange) throws ActiveMQException {
        DeliveryCheckpoint checkpoint = checkpoint();
        Parcel parcel = parcel();
        if (turn.failure == null) {
            checkpoint.tally.add(parcel.tally);
            checkpoint.batches += parcel.isEmpty() ? 0 : 1;
            turn.rejections.addAll(parcel.rejections);
            parcel.notes.forEach(this::keep);
        } else if (++checkpoint.failures > destination.retries()
                && destination.retries() != DestinationConfig.FOR_EVER) {
            DeadLetters.send(link(), destination.name(), parcel.queued, Causes.describe(turn.failure));
            checkpoint.tally.read += parcel.tally.read;
            checkpoint.tally.rejected += parcel.tally.read;
            checkpoint.tally.problemCounts.merge("dead-letter", parcel.tally.read, Long::sum);
            turn.givenUp = true;
        } else {
            return;
        }
        checkpoint.failures = 0;
        turn.groupsDone++;
    }

    private void keep(Note note) {
        List<Note> examples = checkpoint().examples;
        if (note.kind().equals(Note.REJECTION)) {
            turn.reasons.add(note);
        }
        if (examples.size() < MOST_EXAMPLES
                && examples.stream()
                                .filter(kept -> kept.code().equals(note.code()))
                                .count()
                        < Parcel.EXAMPLES) {
            examples.add(note);
        }
    }

    /** Commits what was booked, and leaves the rest in the queue. */
    void commitTurn(Exchange exchange) throws IOException, ActiveMQException {
        Turn ending = turn;
        turn = new Turn(List.of());
        Path reasons = ending.rejections.isEmpty()
                ? null
                : files.stageRejects(checkpoint(), ending.rejections, ending.reasons);
        List<Queued> last = ending.groupsDone == 0 ? List.of() : ending.groups.get(ending.groupsDone - 1);
        if (!last.isEmpty()) {
            // This acknowledges all before it too.
            last.get(last.size() - 1).message().acknowledge();
        }
        // Failures that no limit counts need no commit, which a full disk might refuse.
        commit(ending.groupsDone > 0
                || (ending.failure != null && destination.retries() != DestinationConfig.FOR_EVER));
        if (gatherer != null && (broker.isShared() || ending.groupsDone < ending.groups.size())) {
            gatherer.close();
            gatherer = null;
        }
        announce(ending, reasons, last.size());
    }

    private void announce(Turn ended, @Nullable Path reasons, int lastGroupSize) throws IOException {
        if (reasons != null) {
            station.outcome().recordsRejected();
            LOG.warn(
                    "Destination {} alone rejected {} of its records; see {}. The first: {}",
                    destination.name(),
                    ended.rejections.size(),
                    station.folders().show(reasons),
                    Causes.oneLine(ended.rejections.get(0).toString()));
        }
        if (ended.failure == null) {
            // A turn that received nothing of a backlog proves nothing.
            if (ended.groupsDone > 0 || !hasWork()) {
                trouble().clear();
            }
        } else if (ended.givenUp) {
            station.outcome().recordsRejected();
            trouble().forget();
            LOG.warn(
                    "Destination {} gave up {} of its records as dead letters; see marc dead-letters. Cause: {}",
                    destination.name(),
                    lastGroupSize,
                    Causes.describe(ended.failure));
        } else {
            if (ended.groupsDone > 0) {
                trouble().forget();
            }
            trouble().note(ended.failure, destination.backoff());
        }
    }

    @Override
    protected boolean settle(DeliveryCheckpoint committed) throws IOException {
        counts = committed.tally.counts();
        boolean changed = files.staging.publish(committed);
        files.report(committed);
        return changed;
    }

    @Override
    protected void recover(DeliveryCheckpoint committed) throws IOException {
        files.staging.sweep(committed);
    }

    @Override
    protected void connected(Link newLink) throws ActiveMQException {
        gatherer = null;
        Queues.create(newLink.session(), destination.place());
    }

    /** Says whether a batch should be closed as soon as the queue is empty, because no more records will come. */
    public void hurry(boolean noMoreRecords) {
        hurried = noMoreRecords;
    }

    public DestinationConfig destination() {
        return destination;
    }

    public long backlog() throws IOException {
        return broker.backlog(lane.queue());
    }

    /** Returns the lane's counts over its whole life, in all gateways, as of this gateway's last turn. */
    public Counts counts() {
        return counts;
    }

    public Path report() {
        return files.reportPath();
    }
}
