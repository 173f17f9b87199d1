package io.github.camelmarc.gateway;

import io.github.camelmarc.gateway.account.Activity;
import java.util.List;

/**
 * Something that runs beside the sources and destinations. {@link Parts} creates it from its settings; its constructor
 * asks for all of its keys, and starts nothing.
 */
public interface Part {

    /** Is called when the state is locked and the folders are there, before Camel starts; routes can be added. */
    void start(Gateway gateway) throws Exception;

    /** Returns what {@code --once} must wait for, and whose trouble makes the gateway unhealthy. */
    default List<Activity> activities() {
        return List.of();
    }

    /** Is called before Camel and the broker stop, also if starting has failed. */
    default void stop() {}
}
