package io.github.camelmarc.gateway.status;

import io.github.camelmarc.gateway.store.DurableFiles;
import io.github.camelmarc.gateway.store.Json;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;

/** An answer to a request. */
record Reply(int status, Map<String, String> headers, long length, DurableFiles.Content body) {

    private static final String CONTENT_TYPE = "Content-Type";

    /** Ends a request with a message for the user. */
    static final class Refusal extends RuntimeException {
        private static final long serialVersionUID = 1;

        final int status;

        Refusal(int status, String message) {
            super(message);
            this.status = status;
        }
    }

    static Reply of(int status, String type, byte[] bytes) {
        return new Reply(status, Map.of(CONTENT_TYPE, type), bytes.length, out -> out.write(bytes));
    }

    static Reply text(int status, String message) {
        return of(status, "text/plain; charset=utf-8", (message + "\n").getBytes(StandardCharsets.UTF_8));
    }

    static Reply json(int status, Object value) {
        return of(status, "application/json", Json.compact(value));
    }

    /** A file that a browser saves and never shows, whatever its name and content (RFC 6266). */
    static Reply download(Path file) throws IOException {
        String name = URLEncoder.encode(file.getFileName().toString(), StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("*", "%2A");
        Map<String, String> headers = Map.of(
                CONTENT_TYPE,
                "application/octet-stream",
                "Content-Disposition",
                "attachment; filename*=UTF-8''" + name);
        return new Reply(200, headers, Files.size(file), out -> {
            try (InputStream in = Files.newInputStream(file, LinkOption.NOFOLLOW_LINKS)) {
                in.transferTo(out);
            }
        });
    }
}
