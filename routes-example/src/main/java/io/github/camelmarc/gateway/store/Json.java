package io.github.camelmarc.gateway.store;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.camelmarc.record.MarcException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** The JSON of checkpoints and reports. */
public final class Json {

    /** The version mark of all that the gateway stores: checkpoints, reports and queued messages. */
    public static final int VERSION = 1;

    public static final ObjectMapper MAPPER =
            new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

    private Json() {}

    public static byte[] compact(Object value) {
        try {
            return MAPPER.writeValueAsBytes(value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static byte[] indented(Object value) throws IOException {
        return (MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(value) + "\n")
                .getBytes(StandardCharsets.UTF_8);
    }

    /** Refuses what a later release has stored, which this one might misread. */
    public static void requireKnownVersion(int version, String what) {
        if (version > VERSION) {
            throw new MarcException(
                    what + " has version " + version + ", from a later release of camel-marc. Use that release.");
        }
    }
}
