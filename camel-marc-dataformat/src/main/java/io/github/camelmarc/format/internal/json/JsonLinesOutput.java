package io.github.camelmarc.format.internal.json;

import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.internal.Format;
import io.github.camelmarc.format.internal.OutputFormat;
import io.github.camelmarc.format.internal.RecordEncoder;

/** Writes MARC-in-JSON, a record a line. */
public final class JsonLinesOutput implements OutputFormat {

    @Override
    public RecordEncoder encoder(MarcOptions options) {
        return new JsonEncoder(Format.JSONL, options);
    }
}
