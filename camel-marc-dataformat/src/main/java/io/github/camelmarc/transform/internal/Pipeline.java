package io.github.camelmarc.transform.internal;

import io.github.camelmarc.format.MarcOption;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.internal.RecordOutput;
import io.github.camelmarc.marcspec.MarcSpec;
import io.github.camelmarc.record.MarcRecord;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the options ask for between reading and writing, compiled once. Safe for use by several threads. */
public final class Pipeline {

    /** One stage. It returns null to filter the record out. */
    interface Step {
        @Nullable
        MarcRecord apply(MarcRecord record, Function<String, @Nullable String> headers);
    }

    private final List<Step> steps = new ArrayList<>();
    private final RecordOutput output;

    private Pipeline(MarcOptions options) {
        String where = options.get(MarcOption.WHERE).orElse(null);
        if (where != null) {
            MarcSpec spec = MarcSpec.compile(where);
            steps.add((record, headers) -> spec.matches(record) ? record : null);
        }
        output = RecordOutput.of(options);
    }

    /** Throws {@code MarcException} if a spec, rule or stylesheet is wrong. */
    public static Pipeline of(MarcOptions options) {
        return new Pipeline(options);
    }

    /**
     * Returns the record to write, or null if it is filtered out.
     *
     * @throws io.github.camelmarc.record.RejectedRecordException if a step fails on this record
     */
    public @Nullable MarcRecord apply(MarcRecord record, Function<String, @Nullable String> headers) {
        MarcRecord current = record;
        for (int i = 0; i < steps.size() && current != null; i++) {
            current = steps.get(i).apply(current, headers);
        }
        return current;
    }

    /** Returns what writes the records that {@link #apply} gives. */
    public RecordOutput output() {
        return output;
    }
}
