package io.github.camelmarc.format;

import io.github.camelmarc.format.internal.RecordOutput;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Problem;
import io.github.camelmarc.record.internal.ByteSink;
import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/**
 * Writes records as one collection, in the format of {@link MarcOption#TO}. Not safe for use by several threads.
 *
 * <pre>{@code
 * try (MarcWriter writer = MarcWriter.open(out, MarcOptions.defaults().with(MarcOption.TO, "jsonl"))) {
 *     writer.write(record);
 * }
 * }</pre>
 */
public final class MarcWriter implements Closeable, Flushable {

    private static final int BUFFER_SIZE = 1 << 16;

    private final OutputStream out;
    private final RecordOutput output;
    private final ByteSink buffer = new ByteSink(1 << 12);
    private boolean begun;
    private boolean closed;

    private MarcWriter(OutputStream out, RecordOutput output) {
        this.out = out;
        this.output = output;
    }

    /** Starts a collection on a stream, which closing the writer closes. */
    public static MarcWriter open(OutputStream out, MarcOptions options) {
        return new MarcWriter(out, RecordOutput.of(options));
    }

    /**
     * Writes a record, and returns what the format forced to change in it: usually nothing.
     *
     * @throws io.github.camelmarc.record.RejectedRecordException if the format cannot hold the record; no part of it
     *     is written, and the writer can be used further
     */
    public List<Problem> write(MarcRecord record) throws IOException {
        if (closed) {
            throw new IOException("The writer is closed.");
        }
        List<Problem> problems = output.append(record, !begun, buffer);
        begun = true;
        if (buffer.size() >= BUFFER_SIZE) {
            drain();
        }
        return problems;
    }

    @Override
    public void flush() throws IOException {
        drain();
        out.flush();
    }

    /** Ends the collection and closes the stream. */
    @Override
    public void close() throws IOException {
        if (closed) {
            return;
        }
        closed = true;
        try (out) {
            output.finish(!begun, buffer);
            flush();
        }
    }

    private void drain() throws IOException {
        buffer.writeTo(out);
        buffer.setSize(0);
    }
}
