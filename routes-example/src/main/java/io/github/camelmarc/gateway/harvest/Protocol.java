package io.github.camelmarc.gateway.harvest;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** How to walk through a server's list of records. */
interface Protocol {

    /**
     * What one request gave.
     *
     * @param page null if there is nothing to save
     * @param warning something for the log that does not stop the harvest, or the empty string
     */
    record Step(@Nullable Page page, Then then, String warning) {}

    enum Then {
        GO_ON,
        /** The server has forgotten the list, and the position is back at its start. */
        START_AGAIN,
        FINISH
    }

    /** Fetches the page at a position, and moves the position past it. If this fails, the position is thrown away. */
    Step fetch(Fetcher server, Position position) throws IOException;

    /** Returns the settings that decide which records the list has. When they change, the harvest starts afresh. */
    String selection();

    /** Returns how many items to remember, so that they are left out when they come again unchanged. */
    int itemsToRemember();
}
