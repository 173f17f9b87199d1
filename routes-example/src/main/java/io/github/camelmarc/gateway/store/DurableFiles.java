package io.github.camelmarc.gateway.store;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Writes and renames that are whole after a crash, can be repeated, and overwrite nothing. */
public final class DurableFiles {

    private static final Object NAMING = new Object();

    /** What to put in a file. It may close the stream. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private DurableFiles() {}

    /** Writes a file, and returns when it is on the disk. */
    public static void write(Path file, byte[] bytes) throws IOException {
        write(file, out -> out.write(bytes));
    }

    public static void write(Path file, Content content) throws IOException {
        createFolder(folderOf(file));
        try (OutputStream out = Files.newOutputStream(file);
                FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            content.writeTo(out);
            channel.force(false);
        } catch (IOException e) {
            throw naming(file, e);
        }
    }

    /** Puts new content in a file's place, all at once. {@code writer} keeps apart processes that share the folder. */
    public static void replace(Path file, byte[] bytes, String writer) throws IOException {
        Path unfinished = file.resolveSibling("." + file.getFileName() + "." + writer + ".part");
        write(unfinished, bytes);
        Files.move(unfinished, file, StandardCopyOption.ATOMIC_MOVE);
    }

    /**
     * Gives a finished file its visible name in the same folder, or that name with a suffix if it is taken.
     *
     * @return false if the file is not there, because it has been published already
     */
    public static boolean publish(Path staged, Path target) throws IOException {
        synchronized (NAMING) {
            try {
                Files.move(staged, free(target), StandardCopyOption.ATOMIC_MOVE);
                return true;
            } catch (NoSuchFileException e) {
                if (!Files.notExists(staged, LinkOption.NOFOLLOW_LINKS)) {
                    throw e;
                }
                return false;
            }
        }
    }

    /** Like {@link #publish}, but into any folder on any disk. The file is dated now, which retention counts from. */
    public static boolean archive(Path file, Path target, String writer) throws IOException {
        createFolder(folderOf(target));
        try {
            if (!Files.isSymbolicLink(file)) {
                Files.setLastModifiedTime(file, FileTime.from(Instant.now()));
            }
            return publish(file, target);
        } catch (NoSuchFileException e) {
            return false;
        } catch (FileSystemException e) {
            // The folder is on another disk, or the file belongs to another user.
            return (Files.isReadable(file) && !Files.isSymbolicLink(file))
                    ? archiveByCopy(file, target, writer)
                    : archiveUnreadable(file, target);
        }
    }

    /** What can be neither read nor renamed to another disk is set aside where it is. */
    private static boolean archiveUnreadable(Path file, Path target) throws IOException {
        try {
            return publish(file, target);
        } catch (AtomicMoveNotSupportedException e) {
            return publish(file, file.resolveSibling(".failed-" + target.getFileName()));
        }
    }

    private static boolean archiveByCopy(Path file, Path target, String writer) throws IOException {
        try {
            boolean copiedBeforeCrash = Files.isRegularFile(target) && Files.mismatch(file, target) < 0;
            if (!copiedBeforeCrash) {
                Path copy = target.resolveSibling(file.getFileName() + "." + writer);
                write(copy, out -> Files.copy(file, out));
                publish(copy, target);
                syncFolder(folderOf(target));
            }
            return Files.deleteIfExists(file);
        } catch (NoSuchFileException e) {
            return false;
        }
    }

    private static Path free(Path target) {
        Path free = target;
        for (int number = 2; Files.exists(free, LinkOption.NOFOLLOW_LINKS); number++) {
            free = target.resolveSibling(target.getFileName() + "." + number);
        }
        return free;
    }

    /** Creates a folder unless it is there, perhaps as a link. */
    public static void createFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
            syncFolder(folderOf(folder));
        }
    }

    /** Returns when a folder's new names are on the disk. */
    public static void syncFolder(Path folder) throws IOException {
        // Windows cannot open a folder, and journals names by itself.
        if (File.separatorChar == '/' && Files.isDirectory(folder) && Files.isReadable(folder)) {
            try (FileChannel channel = FileChannel.open(folder)) {
                channel.force(true);
            }
        }
    }

    /** Returns the entries of a folder that a glob matches; none if there is no such folder. */
    public static List<Path> list(Path folder, String glob) throws IOException {
        List<Path> entries = new ArrayList<>();
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> found = Files.newDirectoryStream(folder, glob)) {
                found.forEach(entries::add);
            }
        }
        return entries;
    }

    static Path folderOf(Path file) {
        return Objects.requireNonNull(file.toAbsolutePath().getParent());
    }

    /** "No space left on device" does not say where. */
    static IOException naming(Path file, IOException failure) {
        return failure instanceof FileSystemException
                ? failure
                : new IOException("writing in " + folderOf(file), failure);
    }
}
