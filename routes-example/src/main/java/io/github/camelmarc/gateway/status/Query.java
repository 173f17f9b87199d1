package io.github.camelmarc.gateway.status;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The parameters of a request. */
final class Query {

    private static final int LONGEST = 4096;

    private final Map<String, String> values = new HashMap<>();

    Query(@Nullable String raw) {
        if (raw != null && raw.length() > LONGEST) {
            throw new Reply.Refusal(414, "The query is longer than " + LONGEST + " characters.");
        }
        for (String parameter : Objects.toString(raw, "").split("&", -1)) {
            String[] parts = parameter.split("=", 2);
            values.put(parts[0], parts.length == 1 ? "" : URLDecoder.decode(parts[1], StandardCharsets.UTF_8));
        }
    }

    /** Returns a value, or the empty string. */
    String text(String name) {
        return values.getOrDefault(name, "");
    }

    /** Returns how many rows of a list come before the wanted page. */
    long skipped(int rowsAPage) {
        String page = text("page").isEmpty() ? "1" : text("page");
        if (!page.matches("[1-9]\\d{0,8}")) {
            throw new Reply.Refusal(400, "The page must be a number from 1.");
        }
        return (Long.parseLong(page) - 1) * rowsAPage;
    }
}
