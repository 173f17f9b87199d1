package io.github.camelmarc.gateway.intake;

import io.github.camelmarc.gateway.store.DurableFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/**
 * A file that the gateway has taken from its source's folder. It stays there, under a hidden name that sorts by the
 * time of taking, until its results are published. A rename decides which gateway takes it, and gives it the id that
 * tells it from any other file of the same name and content.
 */
record TakenFile(Path path) {

    private static final String PREFIX = ".taken-";
    private static final int ID_LENGTH = 25;
    /** Leaves room for prefixes and suffixes within the usual limit of 255 bytes. */
    private static final int LONGEST_NAME_BYTES = 200;

    private static final int KEPT_ENDING = 12;
    private static final AtomicLong LAST_MICROS = new AtomicLong();

    /** Returns the hidden name for a file that is taken now. */
    static String newName(String gatewayId, String name) {
        long now = ChronoUnit.MICROS.between(Instant.EPOCH, Instant.now());
        return PREFIX + LAST_MICROS.updateAndGet(last -> Math.max(last + 1, now)) + "-" + gatewayId + "-"
                + usable(name);
    }

    /** Returns the taken files of a folder, the earliest first. */
    static List<TakenFile> in(Path folder) throws IOException {
        return DurableFiles.list(folder, PREFIX + "[0-9]".repeat(16) + "-????????-?*").stream()
                .sorted()
                .map(TakenFile::new)
                .toList();
    }

    /** Makes a name from anywhere into that of one visible file. */
    private static String usable(String name) {
        String usable = name.replaceAll("^\\.|[/\\\\\\p{Cc}\\p{Cs}\\uFFFD]", "_");
        try {
            usable = Path.of(usable.isEmpty() ? "_" : usable).toString();
        } catch (InvalidPathException e) {
            usable = usable.replaceAll("[^\\w.-]", "_");
        }
        while (usable.getBytes(StandardCharsets.UTF_8).length > LONGEST_NAME_BYTES) {
            int ending = usable.offsetByCodePoints(usable.length(), -KEPT_ENDING);
            int cut = usable.offsetByCodePoints(0, Math.min(usable.codePointCount(0, ending) - 1, LONGEST_NAME_BYTES));
            usable = usable.substring(0, cut) + usable.substring(ending);
        }
        return usable;
    }

    String hiddenName() {
        return path.getFileName().toString();
    }

    String id() {
        return hiddenName().substring(PREFIX.length(), PREFIX.length() + ID_LENGTH);
    }

    /** Returns the name under which the file was dropped. */
    String name() {
        return hiddenName().substring(PREFIX.length() + ID_LENGTH + 1);
    }
}
