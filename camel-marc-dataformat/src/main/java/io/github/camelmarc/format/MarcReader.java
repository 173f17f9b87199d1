package io.github.camelmarc.format;

import io.github.camelmarc.format.internal.EntrySource;
import io.github.camelmarc.format.internal.FrameSource;
import io.github.camelmarc.record.MarcEntry;
import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.record.Problem;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * Reads records of any format, one at a time.
 *
 * <pre>{@code
 * try (MarcReader reader = MarcReader.open(Path.of("vendor.mrc"))) {
 *     for (MarcEntry entry : reader) {
 *         if (entry instanceof MarcRecord record) {
 *             System.out.println(record.value("245", "a").orElse("untitled"));
 *         } else {
 *             System.err.println(entry);
 *         }
 *     }
 * }
 * }</pre>
 *
 * <p>A record that cannot be read is a {@link io.github.camelmarc.record.Rejection}, and reading goes on. Iterating
 * throws {@link MarcException} only before the first entry, if the input is empty or not MARC, and
 * {@link UncheckedIOException} if the stream itself fails. A reader passes over its input once, on one thread.
 */
public final class MarcReader implements Iterable<MarcEntry>, Closeable {

    private final FrameSource frames;
    private final EntrySource entries;
    private @Nullable MarcEntry ahead;

    private MarcReader(InputStream in, String name, MarcOptions options) {
        frames = new FrameSource(in, name, options);
        entries = new EntrySource(frames, options);
    }

    /** Opens a file, detecting its compression, format and charset. */
    public static MarcReader open(Path file) throws IOException {
        return open(file, MarcOptions.defaults());
    }

    /** Opens a file with options. */
    public static MarcReader open(Path file, MarcOptions options) throws IOException {
        return open(Files.newInputStream(file), String.valueOf(file.getFileName()), options);
    }

    /** Reads a stream, which closing the reader closes. Messages call the input by {@code name}. */
    public static MarcReader open(InputStream in, String name, MarcOptions options) {
        return new MarcReader(in, name, options);
    }

    /** Returns an iterator over the entries not yet read. */
    @Override
    public Iterator<MarcEntry> iterator() {
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return peek() != null;
            }

            @Override
            public MarcEntry next() {
                MarcEntry entry = peek();
                if (entry == null) {
                    throw new NoSuchElementException();
                }
                ahead = null;
                return entry;
            }
        };
    }

    /** Returns the entries not yet read as a sequential stream. */
    public Stream<MarcEntry> stream() {
        return StreamSupport.stream(spliterator(), false);
    }

    /** Returns what was noticed so far that belongs to no one record, such as a zip entry that is not MARC. */
    public List<Problem> problems() {
        return frames.problems();
    }

    private @Nullable MarcEntry peek() {
        if (ahead == null) {
            try {
                ahead = entries.next();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return ahead;
    }

    @Override
    public void close() throws IOException {
        entries.close();
        frames.close();
    }
}
