package io.github.camelmarc.format.internal.iso2709;

import io.github.camelmarc.charset.internal.MarcCharset;
import io.github.camelmarc.format.MarcOption;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.internal.OptionValues;
import io.github.camelmarc.format.internal.OutputFormat;
import io.github.camelmarc.format.internal.RecordEncoder;

/** Writes ISO 2709. */
public final class Iso2709Output implements OutputFormat {

    @Override
    public RecordEncoder encoder(MarcOptions options) {
        MarcCharset charset = OptionValues.toCharset(options);
        charset.requireWritable("ISO 2709");
        Iso2709Encoder encoder = new Iso2709Encoder(charset);
        boolean split = options.get(MarcOption.OVERSIZE).orElse("").equals("split");
        return split ? new OversizeSplitter(encoder, charset) : encoder;
    }
}
