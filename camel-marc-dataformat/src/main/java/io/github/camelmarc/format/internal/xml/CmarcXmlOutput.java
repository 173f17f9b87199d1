package io.github.camelmarc.format.internal.xml;

import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.internal.Format;
import io.github.camelmarc.format.internal.OutputFormat;
import io.github.camelmarc.format.internal.RecordEncoder;

/** Writes the conversion form of the National Central Library's CMARC study: MARCXML's elements, in no namespace. */
public final class CmarcXmlOutput implements OutputFormat {

    @Override
    public RecordEncoder encoder(MarcOptions options) {
        Markup markup = Markup.withoutNamespace(options, Format.CMARCXML);
        return XmlEncoding.around(new MarcXmlOutput.Encoder(markup, "", Format.CMARCXML.toString()), options);
    }
}
