package io.github.camelmarc.gateway.config;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/** The gateway's folders, as absolute paths. */
public record Folders(
        Path root, Path outbox, Path reports, Path rejects, Path done, Path failed, Path state, Path routes) {

    /** The folder in {@code rejects/} for what single destinations refused, and the one for their reports. */
    public static final String DESTINATIONS = "destinations";

    static Folders of(Path directory, Settings settings) {
        Path root = directory.toAbsolutePath().normalize();
        Function<String, Path> folder =
                name -> root.resolve(settings.text(name).orElse(name)).normalize();
        return new Folders(
                root,
                folder.apply("outbox"),
                folder.apply("reports"),
                folder.apply("rejects"),
                folder.apply("done"),
                folder.apply("failed"),
                folder.apply("state"),
                folder.apply("routes"));
    }

    public Path resolve(String folder) {
        return root.resolve(folder).normalize();
    }

    public Path rejectsOf(String destination) {
        return rejects.resolve(DESTINATIONS).resolve(destination);
    }

    public Path destinationReports() {
        return root.resolve(DESTINATIONS);
    }

    /** Returns the folders that the gateway fills with the results of dropped files. */
    public List<Path> results() {
        return List.of(outbox, reports, rejects, done, failed);
    }

    /** Returns a path as messages and reports give it: from the gateway's directory, if it is inside. */
    public String show(Path path) {
        return (path.startsWith(root) ? root.relativize(path) : path).toString();
    }
}
