package io.github.camelmarc.cli;

import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.internal.Frame;
import io.github.camelmarc.format.internal.FrameSource;
import io.github.camelmarc.format.internal.OptionValues;
import io.github.camelmarc.format.internal.OrderedBatches;
import io.github.camelmarc.format.internal.ParseContext;
import io.github.camelmarc.format.internal.RejectsWriter;
import io.github.camelmarc.record.MarcEntry;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Problem;
import io.github.camelmarc.record.RejectedRecordException;
import io.github.camelmarc.record.Rejection;
import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.transform.internal.Pipeline;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Converts the frames of an input on several threads, and writes and counts the results in order. */
final class Conversion implements Inputs.Reader {

    /** A buffer that a huge record has stretched is not used again. */
    private static final int LARGEST_KEPT_BUFFER = 2 << 20;

    /** The command line has no message headers for edit rules to read. */
    static final Function<String, @Nullable String> NO_HEADERS = name -> null;

    private final MarcOptions options;
    private final Pipeline pipeline;
    private final CollectionFiles collection;
    private final OutputStream rejects;
    private final Tally tally;
    private final Queue<Batch> spare = new ConcurrentLinkedQueue<>();

    Conversion(MarcOptions options, Pipeline pipeline, CollectionFiles collection, OutputStream rejects, Tally tally) {
        this.options = options;
        this.pipeline = pipeline;
        this.collection = collection;
        this.rejects = rejects;
        this.tally = tally;
    }

    @Override
    public void read(FrameSource frames, String name) throws IOException {
        try (OrderedBatches<Batch> batches =
                new OrderedBatches<>(frames, OptionValues.threads(options), this::convert)) {
            for (Batch batch = batches.next(); batch != null; batch = batches.next()) {
                batch.deliver();
                if (batch.records.bytes().array().length <= LARGEST_KEPT_BUFFER) {
                    spare.add(batch);
                }
            }
        }
    }

    private Batch convert(List<Frame> frames) {
        Batch batch = spare.poll();
        if (batch == null) {
            batch = new Batch();
        }
        for (Frame frame : frames) {
            batch.add(frame);
        }
        return batch;
    }

    /** The results of some frames: filled by a worker, then emptied by the thread that writes. */
    private final class Batch {

        private final ParseContext context = new ParseContext(options);
        private final EncodedRecords records = new EncodedRecords(pipeline.output(), collection.isSplit());
        /** Rejections and records with problems, in the input's order. */
        private final List<Outcome> notable = new ArrayList<>();

        private int plainlyDelivered;
        private int plainlyFiltered;

        void add(Frame frame) {
            MarcEntry entry = context.read(frame);
            if (!(entry instanceof MarcRecord read)) {
                notable.add(new Outcome(entry, false, List.of()));
                return;
            }
            try {
                MarcRecord result = pipeline.apply(read, NO_HEADERS);
                List<Problem> forced = result == null ? List.of() : records.add(result);
                MarcRecord last = result == null ? read : result;
                if (!forced.isEmpty() || !last.problems().isEmpty()) {
                    List<Problem> problems = new ArrayList<>(last.problems());
                    problems.addAll(forced);
                    notable.add(new Outcome(read, result != null, problems));
                } else if (result == null) {
                    plainlyFiltered++;
                } else {
                    plainlyDelivered++;
                }
            } catch (RejectedRecordException e) {
                notable.add(new Outcome(e.rejection(), false, List.of()));
            }
        }

        void deliver() throws IOException {
            collection.write(records);
            tally.addPlain(plainlyDelivered, plainlyFiltered);
            for (Outcome outcome : notable) {
                if (outcome.entry() instanceof Rejection rejection) {
                    tally.add(rejection);
                    ByteSink bytes = new ByteSink(0);
                    RejectsWriter.append(rejection, bytes);
                    bytes.writeTo(rejects);
                } else {
                    tally.add(outcome.entry().record(), outcome.delivered(), outcome.problems());
                }
            }
            records.clear();
            notable.clear();
            plainlyDelivered = 0;
            plainlyFiltered = 0;
        }
    }

    private record Outcome(MarcEntry entry, boolean delivered, List<Problem> problems) {}
}
