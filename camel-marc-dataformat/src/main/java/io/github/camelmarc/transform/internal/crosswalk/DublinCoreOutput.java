package io.github.camelmarc.transform.internal.crosswalk;

import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.internal.OutputFormat;
import io.github.camelmarc.format.internal.RecordEncoder;
import java.util.List;

/** Dublin Core. oai_dc has no collection element, so each record declares its own namespaces and can be lifted out. */
public final class DublinCoreOutput implements OutputFormat {

    private static final CrosswalkEncoder.Target TARGET = new CrosswalkEncoder.Target(
            "Dublin Core",
            "marc21-to-dc.map",
            "",
            "xml|dc",
            "",
            "records",
            "oai_dc:dc",
            " xmlns:oai_dc=\"http://www.openarchives.org/OAI/2.0/oai_dc/\" xmlns:dc=\"http://purl.org/dc/elements/1.1/\""
                    + " xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\""
                    + " xsi:schemaLocation=\"http://www.openarchives.org/OAI/2.0/oai_dc/"
                    + " http://www.openarchives.org/OAI/2.0/oai_dc.xsd\"",
            List.of());

    @Override
    public RecordEncoder encoder(MarcOptions options) {
        return CrosswalkEncoder.of(TARGET, options);
    }
}
