package io.github.camelmarc.transform.internal.display;

import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.internal.OptionValues;
import io.github.camelmarc.format.internal.OutputFormat;
import io.github.camelmarc.format.internal.RecordEncoder;
import io.github.camelmarc.record.MarcException;

/** A web page that shows each record as a catalogue would, and then field by field. */
public final class HtmlOutput implements OutputFormat {

    @Override
    public RecordEncoder encoder(MarcOptions options) {
        if (!OptionValues.toCharset(options).isUtf8()) {
            throw new MarcException("HTML is written only in UTF-8, as its standard requires. Leave the charset out.");
        }
        return new PageEncoder(options);
    }
}
