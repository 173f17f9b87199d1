package io.github.camelmarc.camel.internal;

import io.github.camelmarc.format.internal.RecordOutput;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Problem;
import io.github.camelmarc.record.internal.ByteSink;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes a collection through an output that was compiled once, and keeps the count and the kinds of problem. */
final class CollectionWriter {

    private static final int BLOCK_BYTES = 32 << 10;

    private final RecordOutput output;
    private final OutputStream out;
    private final ByteSink block = new ByteSink(Marshaller.FIRST_BUFFER);
    private final Map<String, Problem> firstOfEachCode = new LinkedHashMap<>();
    private long count;

    CollectionWriter(RecordOutput output, OutputStream out) {
        this.output = output;
        this.out = out;
    }

    /** Returns what the format forced to change. Throws {@code RejectedRecordException} if it cannot hold the record. */
    List<Problem> write(MarcRecord record) throws IOException {
        List<Problem> forced = output.append(record, count == 0, block);
        count++;
        note(record.problems());
        note(forced);
        if (block.size() >= BLOCK_BYTES) {
            block.writeTo(out);
            block.setSize(0);
        }
        return forced;
    }

    private void note(List<Problem> problems) {
        for (Problem problem : problems) {
            firstOfEachCode.putIfAbsent(problem.code(), problem);
        }
    }

    /** Ends the collection, and leaves the stream open. */
    void finish() throws IOException {
        output.finish(count == 0, block);
        block.writeTo(out);
        out.flush();
    }

    long count() {
        return count;
    }

    List<Problem> problems() {
        return List.copyOf(firstOfEachCode.values());
    }
}
