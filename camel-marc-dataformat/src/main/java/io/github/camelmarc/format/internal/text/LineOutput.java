package io.github.camelmarc.format.internal.text;

import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.internal.OutputFormat;
import io.github.camelmarc.format.internal.RecordEncoder;

/** Writes the line format of YAZ. */
public final class LineOutput implements OutputFormat {

    @Override
    public RecordEncoder encoder(MarcOptions options) {
        return new LineEncoder(options);
    }
}
