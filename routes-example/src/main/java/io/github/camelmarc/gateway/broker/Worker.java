package io.github.camelmarc.gateway.broker;

import io.github.camelmarc.gateway.account.Activity;
import io.github.camelmarc.gateway.account.Trouble;
import io.github.camelmarc.gateway.store.Json;
import io.github.camelmarc.record.MarcException;
import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import org.apache.activemq.artemis.api.core.ActiveMQDuplicateIdException;
import org.apache.activemq.artemis.api.core.ActiveMQException;
import org.apache.activemq.artemis.api.core.RoutingType;
import org.apache.activemq.artemis.api.core.SimpleString;
import org.apache.activemq.artemis.api.core.client.ClientConsumer;
import org.apache.activemq.artemis.api.core.client.ClientMessage;
import org.apache.camel.Exchange;
import org.apache.camel.Route;
import org.apache.camel.RuntimeCamelException;
import org.apache.camel.support.RoutePolicySupport;
import org.jspecify.annotations.Nullable;

/**
 * Does its work in turns, each exactly once, whichever gateway takes it and whenever a process dies.
 *
 * <p>A worker's checkpoint is the only message in a queue of its own. A turn is one broker transaction: it receives the
 * checkpoint, receives or sends a batch of records, and sends the next checkpoint. So the checkpoint always agrees with
 * the queues. It is also a lock, which keeps records in order among competing gateways, and which the broker takes back
 * from one that dies. Files follow the checkpoint: they are written hidden before the commit, and renamed after it.
 *
 * <p>A worker remembers nothing that matters between turns, so after any failure it simply starts a new one.
 *
 * <p>As the policy of its route, it ends the turn when the exchange is done.
 */
public abstract class Worker<C extends Checkpoint> extends RoutePolicySupport implements Activity {

    private static final long CHECKPOINT_WAIT_MILLIS = 500;
    /** How often an idle worker looks whether a gateway that died has left something to finish. */
    private static final Duration REVIEW_PERIOD = Duration.ofSeconds(3);

    private static final int MISSES_BEFORE_ALARM = 10;

    protected final Broker broker;

    private final String id;
    private final String queue;
    private final Class<C> type;
    private final Trouble trouble;

    private @Nullable Link link;
    private @Nullable ClientConsumer checkpointConsumer;
    private @Nullable ClientMessage held;
    private @Nullable C checkpoint;
    private boolean afterBreak = true;
    private boolean changed;
    private int misses;
    private long lastTurn;

    private volatile boolean working;
    private volatile boolean needsReview = true;
    private volatile boolean stopping;

    /** {@code kind} and {@code name} make the worker's id, which all gateways with the same configuration share. */
    protected Worker(Broker broker, String kind, String name, Class<C> type) {
        this.broker = broker;
        this.id = kind + "." + name;
        this.queue = Queues.checkpoint(id);
        this.type = type;
        this.trouble = new Trouble(Character.toUpperCase(kind.charAt(0)) + kind.substring(1) + " " + name);
    }

    /** Returns true if a turn is worth taking. Any thread may ask. */
    protected abstract boolean hasWork() throws IOException;

    /**
     * Finishes what committed turns have left to do, and returns true if that changed the checkpoint. It is called
     * before and after each turn, and other gateways may do the same at the same time.
     */
    protected abstract boolean settle(C committed) throws IOException;

    /** Clears up after a turn, here or elsewhere, that may have broken off. */
    protected abstract void recover(C committed) throws IOException;

    /** Is called with each new connection. Whatever the last one had open is gone. */
    protected abstract void connected(Link newLink) throws ActiveMQException, IOException;

    /** Returns the URI that starts this worker's turns: one after another while there is work. */
    public final String turns() {
        return "scheduler:" + id + "?initialDelay=0&delay=100&greedy=true&synchronous=true";
    }

    public final String id() {
        return id;
    }

    /** Starts a turn and returns true, if one is due and no other gateway has it. */
    public final boolean takeTurn(Exchange tick) {
        working = true;
        try {
            boolean due = !stopping && trouble.allowsAttempt() && (isReviewDue() || hasWork());
            tick.setProperty(Exchange.SCHEDULER_POLLED_MESSAGES, due);
            return due && receiveCheckpoint();
        } catch (IOException | ActiveMQException e) {
            throw new RuntimeCamelException(e);
        }
    }

    private boolean isReviewDue() {
        return needsReview || (broker.isShared() && System.nanoTime() - lastTurn > REVIEW_PERIOD.toNanos());
    }

    private boolean receiveCheckpoint() throws IOException, ActiveMQException {
        lastTurn = System.nanoTime();
        Link current = link != null ? link : connect();
        checkpointConsumer = current.session().createConsumer(queue);
        ClientMessage message = checkpointConsumer.receive(CHECKPOINT_WAIT_MILLIS);
        if (message == null) {
            misses = current.count(queue) == 0 ? misses + 1 : 0;
            if (misses >= MISSES_BEFORE_ALARM) {
                throw new IOException("somebody has taken the checkpoint from the queue " + queue + ". Put it back, or"
                        + " delete that queue and its address, which may repeat unfinished work");
            }
            return false;
        }
        C received = Json.MAPPER.readValue(RecordMessages.body(message), type);
        Json.requireKnownVersion(received.version, "The checkpoint in " + queue);
        held = message;
        checkpoint = received;
        changed = settle(received);
        if (afterBreak || message.getDeliveryCount() > 1) {
            recover(received);
            afterBreak = false;
        }
        needsReview = false;
        return true;
    }

    private Link connect() throws IOException, ActiveMQException {
        Link opened = broker.connect();
        link = opened;
        Queues.createAnycast(opened.session(), queue);
        if (opened.count(queue) == 0) {
            // The broker remembers the duplicate id, so of all gateways that ever get here only one succeeds.
            ClientMessage first = message(Json.MAPPER.readValue("{}", type));
            first.putStringProperty(ClientMessage.HDR_DUPLICATE_DETECTION_ID, SimpleString.of("first"));
            opened.send(queue, RoutingType.ANYCAST, first);
            try {
                opened.session().commit();
            } catch (ActiveMQDuplicateIdException e) {
                opened.session().rollback();
            }
        }
        connected(opened);
        return opened;
    }

    private ClientMessage message(C content) {
        byte[] json = Json.compact(content);
        return link().newMessage(json, json.length);
    }

    /** Returns the checkpoint of the turn in progress, to read and to change. */
    protected final C checkpoint() {
        return Objects.requireNonNull(checkpoint);
    }

    protected final Link link() {
        return Objects.requireNonNull(link);
    }

    /** Ends the turn: commits the checkpoint with all that was sent and acknowledged, unless nothing happened. */
    protected final void commit(boolean worked) throws ActiveMQException, IOException {
        if (worked || changed) {
            C next = checkpoint();
            next.turn++;
            Objects.requireNonNull(held).acknowledge();
            closeCheckpointConsumer();
            link().send(queue, RoutingType.ANYCAST, message(next));
            link().session().commit();
            // One more turn strikes from the stored checkpoint what is finished here.
            needsReview = settle(next);
        }
    }

    private void closeCheckpointConsumer() throws ActiveMQException {
        ClientConsumer open = checkpointConsumer;
        checkpointConsumer = null;
        if (open != null) {
            open.close();
        }
    }

    @Override
    public final void onExchangeDone(Route route, Exchange exchange) {
        Exception failure = exchange.getException();
        try {
            if (failure == null) {
                closeCheckpointConsumer();
            }
        } catch (ActiveMQException e) {
            failure = e;
        }
        if (failure != null) {
            breakOff(failure);
        }
        held = null;
        checkpoint = null;
        working = false;
    }

    /** Whether a failed commit took effect is not known, and need not be: the next checkpoint tells. */
    private void breakOff(Exception failure) {
        boolean lost = link != null && link.session().isClosed();
        trouble.note(lost ? new IOException("the connection to the broker is lost", failure) : failure);
        needsReview = true;
        afterBreak = true;
        checkpointConsumer = null;
        if (link != null) {
            link.close();
            link = null;
        }
    }

    /** Ends the turn in progress early, with what it has, and starts no other. */
    public final void stopTakingTurns() {
        stopping = true;
    }

    protected final boolean isToStop() {
        return stopping;
    }

    public final boolean isWorking() {
        return working;
    }

    @Override
    public final boolean isIdle() {
        try {
            return !hasWork() && !working && !needsReview;
        } catch (IOException | MarcException e) {
            // The worker's own thread meets the same failure, and reports it.
            return false;
        }
    }

    @Override
    public final Trouble trouble() {
        return trouble;
    }
}
