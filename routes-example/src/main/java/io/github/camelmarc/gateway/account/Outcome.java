package io.github.camelmarc.gateway.account;

import java.util.concurrent.atomic.AtomicInteger;

/** How a run has gone so far, as an exit status. */
public final class Outcome {

    private final AtomicInteger status = new AtomicInteger();

    /** Notes that some record did not get everywhere that it should. */
    public void recordsRejected() {
        status.accumulateAndGet(1, Math::max);
    }

    /** Notes that some input could not be read at all, or that work had to be left undone. */
    public void failed() {
        status.set(2);
    }

    public int status() {
        return status.get();
    }
}
