package io.github.camelmarc.gateway.status;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.camelmarc.gateway.store.Json;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Reads a report or a file of reasons: its head, and then its problems one at a time, since there may be millions. */
final class ReportReader implements Closeable {

    private final JsonParser json;

    ReportReader(Path file) throws IOException {
        json = Json.MAPPER.createParser(Files.newInputStream(file, LinkOption.NOFOLLOW_LINKS));
    }

    /** Returns all that comes before the problems. */
    ObjectNode head() throws IOException {
        ObjectNode head = Json.MAPPER.createObjectNode();
        json.nextToken();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String key = json.currentName();
            if (json.nextToken() == JsonToken.START_ARRAY && key.equals("problems")) {
                break;
            }
            head.set(key, json.readValueAsTree());
        }
        return head;
    }

    /** Returns the next problem after the head, or null at the end. */
    @Nullable
    JsonNode nextProblem() throws IOException {
        return json.nextToken() == JsonToken.START_OBJECT ? json.readValueAsTree() : null;
    }

    @Override
    public void close() throws IOException {
        json.close();
    }
}
