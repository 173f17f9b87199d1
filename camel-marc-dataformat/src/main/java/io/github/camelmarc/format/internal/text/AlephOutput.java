package io.github.camelmarc.format.internal.text;

import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.internal.OutputFormat;
import io.github.camelmarc.format.internal.RecordEncoder;

/** Writes Aleph sequential. */
public final class AlephOutput implements OutputFormat {

    @Override
    public RecordEncoder encoder(MarcOptions options) {
        return new AlephEncoder(options);
    }
}
