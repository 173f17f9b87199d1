package io.github.camelmarc.format.internal;

import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.record.MarcEntry;
import java.io.IOException;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses frames into entries: one by one on the calling thread, or ahead of it on several. */
public final class EntrySource implements AutoCloseable {

    private final FrameSource frames;
    private final ParseContext context;
    private final @Nullable OrderedBatches<List<MarcEntry>> batches;
    private Iterator<MarcEntry> parsed = Collections.emptyIterator();

    public EntrySource(FrameSource frames, MarcOptions options) {
        this.frames = frames;
        context = new ParseContext(options);
        int threads = OptionValues.threads(options);
        batches = threads == 1
                ? null
                : new OrderedBatches<>(
                        frames,
                        threads,
                        batch -> batch.stream()
                                .map(new ParseContext(options)::read)
                                .toList());
    }

    /** Returns the next entry, or null at the end. */
    public @Nullable MarcEntry next() throws IOException {
        if (batches == null) {
            Frame frame = frames.next();
            return frame == null ? null : context.read(frame);
        }
        if (!parsed.hasNext()) {
            List<MarcEntry> batch = batches.next();
            if (batch == null) {
                return null;
            }
            parsed = batch.iterator();
        }
        return parsed.next();
    }

    @Override
    public void close() {
        if (batches != null) {
            batches.close();
        }
    }
}
