package io.github.camelmarc.gateway.intake;

import io.github.camelmarc.gateway.account.Activity;
import io.github.camelmarc.gateway.account.Trouble;
import io.github.camelmarc.gateway.config.SourceConfig;
import io.github.camelmarc.gateway.store.DurableFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A source's folder: decides when a dropped file is whole, and takes it. */
public final class Inbox implements Activity {

    private static final Logger LOG = LoggerFactory.getLogger(Inbox.class);

    private record Sighting(long size, FileTime modified, Instant since) {}

    private final SourceConfig source;
    private final String gatewayId;
    private final Trouble trouble;
    private final Map<Path, Sighting> sightings = new HashMap<>();
    private int sightingsBeforePruning;

    Inbox(SourceConfig source, String gatewayId) {
        this.source = source;
        this.gatewayId = gatewayId;
        this.trouble = new Trouble("The folder of source " + source.name());
    }

    /**
     * Takes a whole file at once, after those taken so far, as if it had been dropped under {@code name}. The file must
     * be in the source's folder, best under a hidden name; this is one atomic rename.
     */
    public void take(Path file, String name) throws IOException {
        Files.move(file, source.folder().resolve(TakenFile.newName(gatewayId, name)), StandardCopyOption.ATOMIC_MOVE);
    }

    /** Saves content that is whole as a file, and takes it. */
    public void save(String name, DurableFiles.Content content) throws IOException {
        Path copy = source.folder().resolve(".copy-" + gatewayId + "-" + UUID.randomUUID() + ".part");
        try {
            DurableFiles.write(copy, content);
            take(copy, name);
            DurableFiles.syncFolder(source.folder());
        } finally {
            Files.deleteIfExists(copy);
        }
    }

    /** Takes a copy of a file, or the file itself if it is in the folder already. */
    public void copyIn(Path file) throws IOException {
        String name = file.getFileName().toString();
        if (Files.isSameFile(file.toAbsolutePath().resolveSibling(""), source.folder())) {
            take(file, name);
        } else {
            save(name, out -> Files.copy(file, out));
        }
    }

    /** Creates the folder, and removes the copies that this gateway was making when it last died. */
    void prepare() throws IOException {
        DurableFiles.createFolder(source.folder());
        for (Path unfinished : DurableFiles.list(source.folder(), ".copy-" + gatewayId + "-*.part")) {
            Files.delete(unfinished);
        }
    }

    /** Returns true if nothing suggests that the file is still being written. */
    synchronized boolean isWhole(Path file) {
        try {
            if (!trouble.allowsAttempt() || !isDropped(file)) {
                return false;
            }
            BasicFileAttributes now = attributes(file);
            Path marker = doneFile(file);
            // A done-file that is older than its file may be left from an earlier upload.
            return (marker != null && Files.getLastModifiedTime(marker).compareTo(now.lastModifiedTime()) >= 0)
                    || isQuiet(file, now);
        } catch (NoSuchFileException e) {
            return false;
        } catch (IOException e) {
            trouble.note(e);
            return false;
        }
    }

    /** Takes a whole file, unless another gateway is quicker. After a failure the later files wait, to keep order. */
    synchronized void takeDropped(Path file) {
        try {
            if (trouble.allowsAttempt()) {
                Path marker = doneFile(file);
                take(file, file.getFileName().toString());
                sightings.remove(file);
                if (marker != null) {
                    Files.deleteIfExists(marker);
                }
                trouble.clear();
            }
        } catch (NoSuchFileException e) {
            trouble.clear();
        } catch (IOException e) {
            trouble.note(e);
        }
    }

    /** Takes what Camel's file consumer passes over without a word: links, and names in a foreign charset. */
    void takeStragglers() {
        try {
            for (Path file : DurableFiles.list(source.folder(), "[!.]*")) {
                if ((!file.toFile().exists() || Files.isSymbolicLink(file)) && isWhole(file)) {
                    takeDropped(file);
                }
            }
            // The file that could not be taken may have been removed.
            if (trouble.description().isPresent() && isIdle()) {
                trouble.clear();
            }
        } catch (IOException e) {
            LOG.debug("The source's reader meets the same failure, and reports it.", e);
        }
    }

    private static BasicFileAttributes attributes(Path file) throws IOException {
        return Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    }

    /** Returns true for a file that will be taken once it is quiet. */
    private boolean isDropped(Path file) throws IOException {
        String name = file.getFileName().toString();
        if (name.startsWith(".")
                || name.endsWith(source.doneSuffix())
                || Files.isDirectory(file)
                || attributes(file).isOther()) {
            return false;
        }
        Path lowerCase = Path.of(name.toLowerCase(Locale.ROOT).replaceAll("[^ -~]", "_"));
        if (source.temporaryNames().stream().anyMatch(glob -> glob.matches(lowerCase))) {
            return false;
        }
        // Some programs hold the final name with an empty file while they fill NAME.part.
        return (doneFile(file) != null || !source.requiresDoneFile())
                && (attributes(file).size() > 0 || beside(file, ".part") == null);
    }

    private @Nullable Path doneFile(Path file) {
        return beside(file, source.doneSuffix());
    }

    private static @Nullable Path beside(Path file, String suffix) {
        File sibling = new File(file + suffix);
        return sibling.exists() ? sibling.toPath() : null;
    }

    private boolean isQuiet(Path file, BasicFileAttributes now) throws IOException {
        Sighting last = sightings.get(file);
        if (last == null || last.size() != now.size() || !last.modified().equals(now.lastModifiedTime())) {
            if (sightings.size() > sightingsBeforePruning) {
                sightings.keySet().removeIf(Files::notExists);
                sightingsBeforePruning = 2 * sightings.size();
            }
            sightings.put(file, new Sighting(now.size(), now.lastModifiedTime(), Instant.now()));
            return source.quietPeriod().isZero();
        }
        Instant quietFrom = Instant.now().minus(source.quietPeriod());
        return last.since().isBefore(quietFrom) || lastChange(file).isBefore(quietFrom);
    }

    /** An uploader can set the time of modification, but not the time of change. */
    private static Instant lastChange(Path file) throws IOException {
        return file.getFileSystem().supportedFileAttributeViews().contains("unix")
                ? ((FileTime) Files.getAttribute(file, "unix:ctime", LinkOption.NOFOLLOW_LINKS)).toInstant()
                : Instant.now();
    }

    @Override
    public boolean isIdle() {
        try {
            for (Path file : DurableFiles.list(source.folder(), "*")) {
                if (isDropped(file)) {
                    return false;
                }
            }
            return true;
        } catch (IOException e) {
            // Either a file has just been taken, or the source's reader meets the same failure and reports it.
            return e instanceof AccessDeniedException;
        }
    }

    @Override
    public Trouble trouble() {
        return trouble;
    }
}
