package io.github.camelmarc.gateway.intake;

import io.github.camelmarc.gateway.account.Activity;
import io.github.camelmarc.gateway.account.Trouble;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.camel.Consumer;
import org.apache.camel.Endpoint;
import org.apache.camel.Exchange;
import org.apache.camel.InvalidPayloadException;
import org.apache.camel.spi.PollingConsumerPollStrategy;
import org.apache.camel.support.ScheduledPollEndpoint;

/**
 * Saves each message of a Camel consumer as a taken file of its source. The consumer learns of success only when the
 * file is safe, so a crash may repeat a message but cannot lose it.
 */
final class EndpointFeed implements Activity, PollingConsumerPollStrategy {

    /** A consumer that does not poll is taken to have no more after such a silence. */
    private static final long SILENCE_NANOS = TimeUnit.SECONDS.toNanos(2);

    private final String source;
    private final Inbox inbox;
    private final Trouble trouble;
    private final AtomicInteger saving = new AtomicInteger();
    private volatile boolean polls;
    private volatile boolean foundNothing;
    private volatile boolean lastSaveFailed;
    private volatile long lastHeard;

    EndpointFeed(String source, Inbox inbox) {
        this.source = source;
        this.inbox = inbox;
        this.trouble = new Trouble("Feed " + source);
    }

    /** Makes an endpoint that polls tell this feed what each poll has found. */
    Endpoint watching(Endpoint endpoint) {
        if (endpoint instanceof ScheduledPollEndpoint polling) {
            polling.setPollStrategy(this);
            polls = true;
        }
        return endpoint;
    }

    void save(Exchange exchange) throws IOException, InvalidPayloadException {
        saving.incrementAndGet();
        String path = Objects.toString(exchange.getMessage().getHeader(Exchange.FILE_NAME), source);
        try (InputStream body = exchange.getMessage().getMandatoryBody(InputStream.class)) {
            inbox.save(path.substring(path.lastIndexOf('/') + 1), body::transferTo);
            lastSaveFailed = false;
            trouble.clear();
        } catch (IOException | InvalidPayloadException e) {
            lastSaveFailed = true;
            trouble.note(e);
            throw e;
        } finally {
            lastHeard = System.nanoTime();
            saving.decrementAndGet();
        }
    }

    @Override
    public boolean begin(Consumer consumer, Endpoint endpoint) {
        return trouble.allowsAttempt();
    }

    @Override
    public void commit(Consumer consumer, Endpoint endpoint, int polledMessages) {
        foundNothing = polledMessages == 0;
        if (foundNothing || !lastSaveFailed) {
            trouble.clear();
        }
    }

    @Override
    public boolean rollback(Consumer consumer, Endpoint endpoint, int retryCounter, Exception cause) {
        foundNothing = false;
        trouble.note(cause);
        return false;
    }

    @Override
    public boolean isIdle() {
        if (lastHeard == 0) {
            lastHeard = System.nanoTime();
        }
        return saving.get() == 0 && (polls ? foundNothing : System.nanoTime() - lastHeard > SILENCE_NANOS);
    }

    @Override
    public Trouble trouble() {
        return trouble;
    }
}
