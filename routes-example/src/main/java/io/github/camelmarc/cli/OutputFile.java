package io.github.camelmarc.cli;

import io.github.camelmarc.record.MarcException;
import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import org.jspecify.annotations.Nullable;

/** A file that gets its name only when it is whole. Until then it is hidden, and closing it takes it away. */
final class OutputFile implements Closeable {

    private record Renaming(Path unfinished, Path target) {}

    private final OutputStream stream;
    private final @Nullable Renaming renaming;
    private final boolean owned;

    private OutputFile(OutputStream stream, @Nullable Renaming renaming, boolean owned) {
        this.stream = stream;
        this.renaming = renaming;
        this.owned = owned;
    }

    /** Wraps a stream that stays open, such as standard output. */
    static OutputFile of(OutputStream stream) {
        return new OutputFile(stream, null, false);
    }

    static OutputFile create(Path named) throws IOException {
        if (Files.isDirectory(named)) {
            throw new MarcException(named + " is a folder. Name a file to write.");
        }
        // Renaming would replace a device, a pipe or a link, where the user means to write through it.
        if (Files.exists(named, LinkOption.NOFOLLOW_LINKS) && !Files.isRegularFile(named, LinkOption.NOFOLLOW_LINKS)) {
            return new OutputFile(new FileOutputStream(named.toFile()), null, true);
        }
        Path unfinished = named.resolveSibling(".marc-" + Long.toHexString(System.nanoTime()) + ".part");
        try {
            Files.createFile(unfinished);
        } catch (NoSuchFileException e) {
            throw new MarcException("cannot write " + named + ": its folder does not exist.", e);
        } catch (AccessDeniedException e) {
            throw new MarcException("cannot write " + named + ": permission is denied in its folder.", e);
        }
        unfinished.toFile().deleteOnExit();
        if (Files.exists(named) && Files.getFileAttributeView(named, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(unfinished, Files.getPosixFilePermissions(named));
        }
        return new OutputFile(new FileOutputStream(unfinished.toFile(), true), new Renaming(unfinished, named), true);
    }

    /** Returns the unbuffered stream. */
    OutputStream stream() {
        return stream;
    }

    void commit() throws IOException {
        stream.flush();
        if (owned) {
            stream.close();
        }
        if (renaming != null) {
            Files.move(renaming.unfinished(), renaming.target(), StandardCopyOption.REPLACE_EXISTING);
        }
    }

    @Override
    public void close() throws IOException {
        if (owned) {
            stream.close();
        }
        if (renaming != null) {
            Files.deleteIfExists(renaming.unfinished());
        }
    }
}
