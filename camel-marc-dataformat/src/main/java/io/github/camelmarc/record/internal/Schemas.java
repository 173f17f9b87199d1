package io.github.camelmarc.record.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** The files of the project's {@code schemas} folder, as packed into the jar. */
public final class Schemas {

    private static final String ROOT = "/io/github/camelmarc/schemas/";

    private Schemas() {}

    /** Reads a file by its path below {@code schemas}. */
    public static byte[] bytes(String path) {
        try (InputStream in = Schemas.class.getResourceAsStream(ROOT + path)) {
            if (in == null) {
                throw new IllegalStateException("The camel-marc jar lacks " + ROOT + path);
            }
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String text(String path) {
        return new String(bytes(path), StandardCharsets.UTF_8);
    }
}
