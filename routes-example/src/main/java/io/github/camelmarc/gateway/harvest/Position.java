package io.github.camelmarc.gateway.harvest;

import org.jspecify.annotations.Nullable;

/** Where a harvest is in the server's list. Part of the checkpoint. */
final class Position {

    /** OAI-PMH: the server's time at the start of the last complete harvest. */
    public @Nullable String completeUntil;

    /** OAI-PMH: the server's time at the start of this harvest. */
    public @Nullable String began;

    /** OAI-PMH: which of the configured sets is being harvested. */
    public int set;

    /** OAI-PMH: the resumption token of the next page. */
    public @Nullable String token;

    /** How far into the list the pages so far reach, in records. */
    public long passed;

    /** How many records the server says that the list has; -1 if it has not said. */
    public long listSize = -1;

    void startList() {
        token = null;
        passed = 0;
        listSize = -1;
    }
}
