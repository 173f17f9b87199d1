package io.github.camelmarc.gateway.intake;

import io.github.camelmarc.format.internal.Frame;
import io.github.camelmarc.format.internal.FrameSource;
import io.github.camelmarc.format.internal.OptionValues;
import io.github.camelmarc.format.internal.OrderedBatches;
import io.github.camelmarc.format.internal.ParseContext;
import io.github.camelmarc.gateway.account.Verdict;
import io.github.camelmarc.gateway.config.SourceConfig;
import io.github.camelmarc.record.MarcEntry;
import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.record.Origin;
import io.github.camelmarc.record.Problem;
import io.github.camelmarc.record.internal.RecordAccess;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads a taken file, and examines its records a little ahead on other threads, which go on while the broker commits.
 * It stays open from one turn to the next, so that a large file is not skipped through each time.
 */
final class FileReader implements Closeable {

    private final TakenFile file;
    private final SourceConfig source;
    private final FileChannel channel;
    private final FrameSource frames;
    private final OrderedBatches<List<Examined>> batches;
    private Iterator<Examined> ready = Collections.emptyIterator();
    private long position;
    private volatile long skipped;
    private boolean broken;

    FileReader(TakenFile file, SourceConfig source) throws IOException {
        this.file = file;
        this.source = source;
        channel = FileChannel.open(file.path());
        frames = new FrameSource(Channels.newInputStream(channel), file.name(), source.options());
        batches = new OrderedBatches<>(frames, OptionValues.threads(source.options()), this::examine);
    }

    private List<Examined> examine(List<Frame> batch) {
        ParseContext context = new ParseContext(source.options());
        List<Examined> examined = new ArrayList<>(batch.size());
        for (Frame frame : batch) {
            MarcEntry entry = context.read(frame);
            examined.add(
                    entry.origin().position() > skipped
                            ? Examined.of(entry, source.screen(), file)
                            : new Examined(new Verdict(entry, List.of(), null, null), null, Map.of()));
        }
        return examined;
    }

    boolean canGoOn(TakenFile wanted, long after) {
        return file.equals(wanted) && position <= after;
    }

    /** Passes over what earlier turns have read, here or in another gateway. */
    void skipTo(long after) throws IOException {
        skipped = after;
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
    Examined next() throws IOException {
        try {
            if (!ready.hasNext()) {
                List<Examined> batch = broken ? null : batches.next();
                if (batch == null) {
                    return null;
                }
                ready = batch.iterator();
            }
            position++;
            return ready.next();
        } catch (RuntimeException | StackOverflowError e) {
            if (e instanceof MarcException && position == 0) {
                throw e;
            }
            // Trying again would fail again, and hold up all later files.
            broken = true;
            RecordAccess.Internals model = RecordAccess.get();
            Origin origin = model.origin(file.name(), "", "", ++position, -1, 0, new byte[0]);
            String reason = "the rest of the file could not be read: " + e;
            return Examined.of(model.rejection(origin, "", "input-unreadable", reason), source.screen(), file);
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
        batches.close();
        try (channel) {
            frames.close();
        }
    }
}
