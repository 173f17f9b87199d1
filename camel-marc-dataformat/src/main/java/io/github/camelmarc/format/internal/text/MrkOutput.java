package io.github.camelmarc.format.internal.text;

import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.internal.OutputFormat;
import io.github.camelmarc.format.internal.RecordEncoder;

/** Writes the text of MARCMaker and MarcEdit. */
public final class MrkOutput implements OutputFormat {

    @Override
    public RecordEncoder encoder(MarcOptions options) {
        return new MrkEncoder(options);
    }
}
