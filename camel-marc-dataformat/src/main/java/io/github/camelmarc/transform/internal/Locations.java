package io.github.camelmarc.transform.internal;

import io.github.camelmarc.record.MarcException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the files that options name: a path, a {@code file:} location, or a {@code classpath:} resource. */
public final class Locations {

    public static final String CLASSPATH = "classpath:";
    private static final String FILE = "file:";

    private Locations() {}

    /** Throws {@link MarcException}, which calls the file {@code what}, if it is not there. */
    public static URI find(String location, String what) {
        try {
            if (location.startsWith(CLASSPATH)) {
                return resource(location.substring(CLASSPATH.length()).replaceFirst("^/+", ""), what);
            }
            Path file = path(location);
            if (!Files.exists(file) || Files.isDirectory(file)) {
                throw new MarcException("There is no " + what + " '" + location + "' (looked for "
                        + file.toAbsolutePath() + "). Name a file, or a resource after classpath:.");
            }
            return file.toAbsolutePath().toUri();
        } catch (URISyntaxException | IllegalArgumentException e) {
            throw new MarcException("The " + what + " '" + location + "' has no valid name: " + e.getMessage(), e);
        }
    }

    /** Camel users write {@code file:rules/share.rules}, which is no URI of a file. */
    private static Path path(String location) {
        if (!location.startsWith(FILE)) {
            return Path.of(location);
        }
        boolean uri = location.startsWith(FILE + "/") && !location.contains(" ");
        return uri ? Path.of(URI.create(location)) : Path.of(location.substring(FILE.length()));
    }

    private static URI resource(String name, String what) throws URISyntaxException {
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        URL url = context == null ? null : context.getResource(name);
        if (url == null) {
            url = Locations.class.getResource("/" + name);
        }
        if (url == null) {
            throw new MarcException("There is no " + what + " '" + name + "' on the class path.");
        }
        return url.toURI();
    }

    public static InputStream open(URI found) throws IOException {
        return found.toURL().openStream();
    }
}
