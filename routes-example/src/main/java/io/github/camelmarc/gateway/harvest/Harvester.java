package io.github.camelmarc.gateway.harvest;

import io.github.camelmarc.gateway.Gateway;
import io.github.camelmarc.gateway.account.Activity;
import io.github.camelmarc.gateway.account.Causes;
import io.github.camelmarc.gateway.account.Trouble;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One configured harvest. Each turn fetches and commits one page, if one is due. */
final class Harvester implements Activity {

    private static final Logger LOG = LoggerFactory.getLogger(Harvester.class);

    /** Pauses that a server asks for are ordinary flow control, up to these limits. */
    private static final Duration LONGEST_USUAL_PAUSE = Duration.ofMinutes(5);

    private static final int MOST_USUAL_PAUSES = 5;

    private final HarvestConfig config;
    private final Gateway gateway;
    private final Fetcher server;
    private final Trouble trouble;
    private @Nullable Journal journal;
    private long notBefore = System.nanoTime();
    private int pausesInARow;
    private boolean forgetful;
    private String lastWarning = "";
    private volatile boolean stopped;
    private volatile boolean completed;
    private volatile long saved;
    private volatile @Nullable Instant finished;
    private volatile @Nullable Instant next;

    Harvester(HarvestConfig config, Gateway gateway) {
        this.config = config;
        this.gateway = gateway;
        server = new Fetcher(config.remote(), config.folder().resolve(config.name() + ".page"));
        trouble = new Trouble("Harvest " + config.name() + " of " + config.remote());
    }

    synchronized void takeTurn() {
        if (stopped || System.nanoTime() - notBefore < 0 || !trouble.allowsAttempt()) {
            return;
        }
        try {
            Journal opened = journal == null ? new Journal(config, gateway) : journal;
            journal = null;
            if (isDue(opened.checkpoint)) {
                harvestPage(opened);
                publish(opened.checkpoint);
            } else {
                trouble.clear();
            }
            journal = opened;
        } catch (Fetcher.Busy e) {
            pause(e);
        } catch (IOException | RuntimeException e) {
            if (!stopped) {
                trouble.note(e, config.backoff());
            }
        }
    }

    private boolean isDue(Checkpoint checkpoint) {
        publish(checkpoint);
        Instant due = next;
        return gateway.runsOnce() ? !completed : due == null;
    }

    private void publish(Checkpoint checkpoint) {
        Instant now = Instant.now();
        Instant last = checkpoint.finished == null ? null : Instant.parse(checkpoint.finished);
        // An end in the future means that the clock was set back.
        boolean resting = checkpoint.run == null
                && last != null
                && !last.isAfter(now)
                && last.plus(config.every()).isAfter(now);
        next = resting ? Objects.requireNonNull(last).plus(config.every()) : null;
        finished = last;
        saved = checkpoint.run == null ? checkpoint.lastSaved : checkpoint.run.saved;
    }

    private void harvestPage(Journal opened) throws IOException {
        Checkpoint checkpoint = opened.checkpoint;
        Run run = checkpoint.run == null ? new Run() : checkpoint.run;
        checkpoint.run = run;
        Protocol.Step step = config.protocol().fetch(server, checkpoint.position);
        pausesInARow = 0;
        notBefore = System.nanoTime() + config.pause().toNanos();
        Page page = step.page();
        if (page == null) {
            startAgain(opened, run, step.warning());
            return;
        }
        boolean listEnds = checkpoint.position.token == null && checkpoint.position.passed == 0;
        if (!listEnds) {
            run.pass(page, checkpoint.position);
        }
        opened.stage(page, run);
        forgetful &= !listEnds && run.pages <= run.pagesWhenForgotten;
        if (listEnds) {
            run.startList();
        }
        if (step.then() == Protocol.Then.FINISH) {
            checkpoint.run = null;
            checkpoint.finished = Instant.now().toString();
            checkpoint.lastSaved = run.saved;
        }
        opened.commit();
        server.tidy();
        if (!forgetful) {
            trouble.clear();
        }
        warn(step.warning());
        if (step.then() == Protocol.Then.FINISH) {
            String unchanged =
                    run.unchanged == 0 ? "" : "; " + run.unchanged + " came again unchanged and were left out";
            LOG.info("Harvest {} is complete: {} records saved{}.", config.name(), run.saved, unchanged);
            lastWarning = "";
            completed = true;
        }
    }

    /** A list that is forgotten at the same page each time would be fetched for ever, so that counts as a failure. */
    private void startAgain(Journal opened, Run run, String cause) throws IOException {
        forgetful = !run.startAgain();
        opened.commit();
        if (forgetful) {
            trouble.note(new IOException(cause), config.backoff());
        } else {
            warn(cause + ". The list starts again");
        }
    }

    private void warn(String warning) {
        if (!warning.isEmpty() && !warning.equals(lastWarning)) {
            LOG.warn("Harvest {}: {}.", config.name(), Causes.oneLine(warning));
            lastWarning = warning;
        }
    }

    private void pause(Fetcher.Busy busy) {
        notBefore = System.nanoTime() + busy.pause.toNanos();
        if (++pausesInARow > MOST_USUAL_PAUSES || busy.pause.compareTo(LONGEST_USUAL_PAUSE) > 0) {
            trouble.note(busy, config.backoff());
        } else {
            LOG.info("Harvest {}: {}.", config.name(), busy.getMessage());
        }
    }

    /** Returns when the turn in progress, if any, has ended. */
    void stop() {
        stopped = true;
        server.stop();
        synchronized (this) {
            journal = null;
        }
    }

    HarvestState state() {
        return new HarvestState(
                config.name(),
                config.remote().toString(),
                saved,
                finished,
                next,
                trouble.description().orElse(null));
    }

    @Override
    public boolean isIdle() {
        return completed;
    }

    @Override
    public Trouble trouble() {
        return trouble;
    }
}
