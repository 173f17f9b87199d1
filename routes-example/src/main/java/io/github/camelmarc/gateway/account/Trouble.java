package io.github.camelmarc.gateway.account;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What keeps one part from working, since when, and when it should try again. Logs each change. */
public final class Trouble {

    private static final Logger LOG = LoggerFactory.getLogger(Trouble.class);
    private static final Backoff USUAL_BACKOFF = new Backoff(Duration.ofMillis(250), Duration.ofSeconds(10));
    private static final Duration REMINDER = Duration.ofMinutes(1);

    private final String part;
    private @Nullable String cause;
    private int failures;
    private long since;
    private long lastLogged;
    private long nextAttempt;

    public Trouble(String part) {
        this.part = part;
    }

    public void note(Throwable failure) {
        note(failure, USUAL_BACKOFF);
    }

    public synchronized void note(Throwable failure, Backoff backoff) {
        long now = System.nanoTime();
        String described = Causes.describe(failure);
        if (!described.equals(cause) || now - lastLogged > REMINDER.toNanos()) {
            LOG.warn("{} is held up and will try again; nothing is lost. Cause: {}", part, described);
            LOG.debug("The failure in full", failure);
            lastLogged = now;
        }
        since = cause == null ? now : since;
        cause = described;
        nextAttempt = now + backoff.after(++failures).toNanos();
    }

    /** Notes that the part works. */
    public synchronized void clear() {
        if (cause != null) {
            LOG.info("{} works again.", part);
        }
        forget();
    }

    /** Starts afresh with no claim that the part works. */
    public synchronized void forget() {
        cause = null;
        failures = 0;
    }

    public synchronized boolean allowsAttempt() {
        return cause == null || System.nanoTime() - nextAttempt >= 0;
    }

    public synchronized boolean hasLasted(Duration time) {
        return cause != null && System.nanoTime() - since >= time.toNanos();
    }

    /** Returns the part's name and the cause, while there is one. */
    public synchronized Optional<String> description() {
        return cause == null ? Optional.empty() : Optional.of(part + ": " + cause);
    }
}
