package io.github.camelmarc.format.internal.json;

import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.internal.Format;
import io.github.camelmarc.format.internal.OutputFormat;
import io.github.camelmarc.format.internal.RecordEncoder;

/** Writes MARC-in-JSON as an array, or one record alone as an object. */
public final class JsonOutput implements OutputFormat {

    @Override
    public RecordEncoder encoder(MarcOptions options) {
        return new JsonEncoder(Format.JSON, options);
    }
}
