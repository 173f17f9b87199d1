package io.github.camelmarc.gateway.delivery;

import io.github.camelmarc.gateway.broker.RecordMessages;
import java.util.Map;
import java.util.Objects;
import org.apache.activemq.artemis.api.core.client.ClientMessage;
import org.jspecify.annotations.Nullable;

/** A message that has been received and is not yet acknowledged. */
record Queued(ClientMessage message, byte[] body, Map<String, Object> properties) {

    static Queued of(ClientMessage message) {
        return new Queued(message, RecordMessages.body(message), RecordMessages.properties(message));
    }

    @Nullable
    String header(String name) {
        return Objects.toString(properties.get(name), null);
    }
}
