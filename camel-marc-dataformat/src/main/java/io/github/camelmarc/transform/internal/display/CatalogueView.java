package io.github.camelmarc.transform.internal.display;

import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.internal.xml.XmlText;
import io.github.camelmarc.record.Flavour;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordFault;
import io.github.camelmarc.transform.internal.crosswalk.Marc21View;
import io.github.camelmarc.transform.internal.crosswalk.RecordKinds;
import io.github.camelmarc.transform.internal.crosswalk.engine.Crosswalk;
import io.github.camelmarc.transform.internal.crosswalk.engine.Element;
import io.github.camelmarc.transform.internal.crosswalk.engine.Source;
import io.github.camelmarc.transform.internal.crosswalk.engine.Uris;
import io.github.camelmarc.transform.internal.crosswalk.engine.Vocabulary;
import io.github.camelmarc.transform.internal.crosswalk.engine.Vocabulary.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** A record as a library's readers see it: a heading, and labelled rows. */
final class CatalogueView {

    private static final Vocabulary VOCABULARY = new Vocabulary(
            Vocabulary.MARC_TAGS,
            new Names("heading|row|value", "heading, row or value"),
            new Names("label|href", "label or href"));
    private static final Pattern SAFE_SCHEME = Pattern.compile("(?i)(?:https?|ftp)://|mailto:");
    private static final Element NOTHING = Element.of("display");

    private final Crosswalk crosswalk;
    private final Marc21View marc21;

    CatalogueView(MarcOptions options) {
        crosswalk = Crosswalk.load("marc21-to-display.map", VOCABULARY, options);
        marc21 = new Marc21View(options);
    }

    /** Returns the headings and rows. A record that no crosswalk can read has none, and keeps its tagged view. */
    Element describe(MarcRecord record, Problems problems) {
        if (record.flavour() != Flavour.MARC21 && RecordKinds.unlessBibliographic(record) != null) {
            return NOTHING;
        }
        try {
            return crosswalk.run(Source.of(marc21.of(record, problems)), NOTHING.name(), problems);
        } catch (RecordFault fault) {
            problems.warn("tagged-view-only", "only the tagged view is shown, because " + fault.reason());
            return NOTHING;
        }
    }

    /** Returns at least one heading. */
    static List<String> headings(MarcRecord record, Element description) {
        List<String> headings = new ArrayList<>();
        for (Element element : description.children()) {
            if (element.name().equals("heading")) {
                headings.add(element.text());
            }
        }
        if (headings.isEmpty()) {
            headings.add(record.controlNumber()
                    .map(number -> "Record " + number.strip())
                    .orElse("Record with no title"));
        }
        return headings;
    }

    static void write(MarcRecord record, Element description, ByteSink out) {
        out.put("<h2>");
        for (String heading : headings(record, description)) {
            text(heading, out.put("<span dir=\"auto\">")).put("</span> ");
        }
        out.put("</h2>\n<dl>\n");
        for (Element row : description.children()) {
            if (!row.name().equals("heading")) {
                text(row.attribute("label"), out.put("<dt>")).put("</dt>\n");
                for (Element value : row.children().isEmpty() ? List.of(row) : row.children()) {
                    value(value, out);
                }
            }
        }
        out.put("</dl>\n");
    }

    private static void value(Element value, ByteSink out) {
        String href = value.attribute("href");
        String address = href.isEmpty() ? href : Uris.clean(href);
        out.put("<dd dir=\"auto\">");
        if (!address.isEmpty() && SAFE_SCHEME.matcher(address).lookingAt()) {
            XmlText.attribute("href", address, out.put("<a rel=\"noreferrer\""), new Problems(), "");
            text(value.text(), out.put('>')).put("</a>");
        } else {
            text(value.text(), out);
        }
        out.put("</dd>\n");
    }

    /** The tagged view holds the same characters, and reports those that a page cannot hold by their field. */
    static ByteSink text(String text, ByteSink out) {
        XmlText.content(text, out, new Problems(), "");
        return out;
    }
}
