package io.github.camelmarc.gateway.intake;

import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.internal.EntrySource;
import io.github.camelmarc.format.internal.FrameSource;
import io.github.camelmarc.record.MarcEntry;
import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.record.Origin;
import io.github.camelmarc.record.Problem;
import io.github.camelmarc.record.internal.RecordAccess;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a taken file. It stays open from one turn to the next, so that a large file is not skipped through each time. */
final class FileReader implements Closeable {

    private final TakenFile file;
    private final FileChannel channel;
    private final FrameSource frames;
    private final EntrySource entries;
    private long position;
    private boolean broken;

    FileReader(TakenFile file, MarcOptions options) throws IOException {
        this.file = file;
        channel = FileChannel.open(file.path());
        frames = new FrameSource(Channels.newInputStream(channel), file.name(), options);
        entries = new EntrySource(frames, options);
    }

    boolean canGoOn(TakenFile wanted, long after) {
        return file.equals(wanted) && position <= after;
    }

    /** Passes over what earlier turns have read, here or in another gateway. */
    void skipTo(long after) throws IOException {
        if (position == 0) {
            frames.skipTo(after);
            position = after;
        }
        boolean more = true;
        while (more && position < after) {
            more = next() != null;
        }
    }

    /**
     * Returns the next entry, or null at the end.
     *
     * @throws MarcException if the file cannot be read at all
     */
    @Nullable
    MarcEntry next() throws IOException {
        try {
            MarcEntry entry = broken ? null : entries.next();
            position += entry == null ? 0 : 1;
            return entry;
        } catch (RuntimeException | StackOverflowError e) {
            if (e instanceof MarcException && position == 0) {
                throw e;
            }
            // Trying again would fail again, and hold up all later files.
            broken = true;
            Origin origin = RecordAccess.get().origin(file.name(), "", "", ++position, -1, 0, new byte[0]);
            return RecordAccess.get()
                    .rejection(origin, "", "input-unreadable", "the rest of the file could not be read: " + e);
        }
    }

    List<Problem> problems() {
        return frames.problems();
    }

    long bytesRead() throws IOException {
        return channel.position();
    }

    @Override
    public void close() throws IOException {
        entries.close();
        try (channel) {
            frames.close();
        }
    }
}
