package io.github.camelmarc.transform;

import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.record.Field;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Subfield;
import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.transform.internal.Pipeline;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** Records written a field a line, as {@code 245 10$aTitle}, and the pipeline's output for them. */
final class Lines {

    private Lines() {}

    static MarcRecord record(String... lines) {
        MarcRecord.Builder record = MarcRecord.builder();
        for (String line : lines) {
            String tag = line.substring(0, 3);
            String rest = line.substring(4);
            if (tag.equals("LDR")) {
                record.leader(rest);
            } else if (tag.startsWith("00")) {
                record.control(tag, rest);
            } else {
                List<Subfield> subfields = Arrays.stream(rest.substring(3).split("\\$"))
                        .map(part -> Subfield.of(part.substring(0, 1), part.substring(1)))
                        .toList();
                record.add(Field.data(tag, rest.substring(0, 2).replace('_', ' '), subfields));
            }
        }
        return record.build();
    }

    static MarcOptions options(String... namesAndValues) {
        MarcOptions options = MarcOptions.defaults();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            options = options.with(namesAndValues[i], namesAndValues[i + 1]);
        }
        return options;
    }

    static byte[] bytes(Pipeline pipeline, MarcRecord... records) {
        ByteSink out = new ByteSink(16);
        for (int i = 0; i < records.length; i++) {
            pipeline.output().append(pipeline.apply(records[i], name -> null), i == 0, out);
        }
        pipeline.output().finish(records.length == 0, out);
        return out.toByteArray();
    }

    static String text(Pipeline pipeline, MarcRecord... records) {
        return new String(bytes(pipeline, records), StandardCharsets.UTF_8);
    }
}
