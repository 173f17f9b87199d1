package io.github.camelmarc.cli;

import io.github.camelmarc.format.internal.RecordOutput;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Problem;
import io.github.camelmarc.record.internal.ByteSink;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A run of encoded records with the format's separators between them, any stretch of which can be written. */
final class EncodedRecords {

    private final RecordOutput output;
    private final boolean keepsAll;
    private final ByteSink bytes = new ByteSink(1 << 14);
    /** A collection's start can depend on its first record, so those that may come first are kept. */
    private final List<MarcRecord> records = new ArrayList<>();

    private int[] bounds = new int[256];
    private int count;

    /** {@code keepsAll} is for a run that may be cut, so that any of its records may start a collection. */
    EncodedRecords(RecordOutput output, boolean keepsAll) {
        this.output = output;
        this.keepsAll = keepsAll;
    }

    /** Returns what the format forced to change, or throws {@link RejectedRecordException}. */
    List<Problem> add(MarcRecord record) {
        bytes.setSize(count == 0 ? 0 : bounds[2 * count - 1]);
        if (count > 0) {
            output.encoder().separate(bytes);
        }
        int start = bytes.size();
        List<Problem> problems = output.appendBare(record, bytes);
        if (2 * count == bounds.length) {
            bounds = Arrays.copyOf(bounds, 2 * bounds.length);
        }
        bounds[2 * count] = start;
        bounds[2 * count + 1] = bytes.size();
        if (count++ == 0 || keepsAll) {
            records.add(record);
        }
        return problems;
    }

    int count() {
        return count;
    }

    MarcRecord record(int index) {
        return records.get(index);
    }

    ByteSink bytes() {
        return bytes;
    }

    /** Writes the records from {@code first} up to, but not including, {@code end}. */
    void writeTo(OutputStream out, int first, int end) throws IOException {
        out.write(bytes.array(), bounds[2 * first], bounds[2 * end - 1] - bounds[2 * first]);
    }

    void clear() {
        records.clear();
        count = 0;
    }
}
