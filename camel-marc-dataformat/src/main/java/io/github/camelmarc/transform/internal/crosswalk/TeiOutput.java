package io.github.camelmarc.transform.internal.crosswalk;

import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.internal.OutputFormat;
import io.github.camelmarc.format.internal.RecordEncoder;
import io.github.camelmarc.transform.internal.crosswalk.engine.Element;
import java.util.List;

/** TEI P5: a {@code teiCorpus}, or a lone {@code TEI}. A header cannot be the root, so each has an empty text. */
public final class TeiOutput implements OutputFormat {

    private static final Element CORPUS_HEADER = Element.of(
            "teiHeader",
            Element.of(
                    "fileDesc",
                    Element.of("titleStmt", new Element("title", "Catalogue records")),
                    Element.of("publicationStmt", new Element("p", "Not published.")),
                    Element.of("sourceDesc", new Element("p", "Converted from MARC records by camel-marc."))));

    private static final CrosswalkEncoder.Target TARGET = new CrosswalkEncoder.Target(
            "TEI",
            "marc21-to-tei.map",
            "http://www.tei-c.org/ns/1.0",
            "xml",
            "",
            "teiCorpus",
            "TEI",
            "",
            List.of(CORPUS_HEADER));

    @Override
    public RecordEncoder encoder(MarcOptions options) {
        return CrosswalkEncoder.of(TARGET, options);
    }
}
