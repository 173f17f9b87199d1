package io.github.camelmarc.transform.internal.crosswalk;

import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.internal.xml.DublinCoreMapping;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordFault;
import io.github.camelmarc.transform.internal.crosswalk.engine.Crosswalk;
import io.github.camelmarc.transform.internal.crosswalk.engine.Source;
import io.github.camelmarc.transform.internal.crosswalk.engine.Vocabulary;
import io.github.camelmarc.transform.internal.crosswalk.engine.Vocabulary.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Makes a minimal MARC 21 record of a Dublin Core description. */
public final class DublinCoreToMarc implements DublinCoreMapping {

    private static final String TABLE = "dc-to-marc21.map";
    private static final List<String> ELEMENTS = List.of(
            "title",
            "creator",
            "subject",
            "description",
            "publisher",
            "contributor",
            "date",
            "type",
            "format",
            "identifier",
            "source",
            "language",
            "relation",
            "coverage",
            "rights");
    private static final Vocabulary VOCABULARY = new Vocabulary(
            new Names(String.join("|", ELEMENTS), "one of Dublin Core's fifteen elements"),
            new Names("leader|controlfield|datafield|subfield", "leader, controlfield, datafield or subfield"),
            new Names("tag|ind1|ind2|code", "tag, ind1, ind2 or code"));

    /** MARC has no line ends or tabs, and in XML they are mostly layout. */
    private static final Pattern WHITE_SPACE = Pattern.compile("\\s{2,}+|[\\s&&[^ ]]");

    @Override
    public Mapper mapper(MarcOptions options) {
        Crosswalk crosswalk = Crosswalk.load(TABLE, VOCABULARY, options);
        return (elements, problems) -> {
            Source source = Source.ofNamedValues(values(elements, problems));
            try {
                return MarcXmlTree.toRecord(crosswalk.run(source, "record", problems));
            } catch (IllegalArgumentException e) {
                throw new RecordFault(
                        "crosswalk-table", TABLE + " made no MARC record: " + e.getMessage() + " Mend the table.");
            }
        };
    }

    private static List<Map.Entry<String, String>> values(List<Element> elements, Problems problems) {
        List<Map.Entry<String, String>> values = new ArrayList<>();
        for (Element element : elements) {
            String value = WHITE_SPACE.matcher(element.value()).replaceAll(" ").strip();
            if (ELEMENTS.contains(element.name())) {
                values.add(Map.entry(element.name(), value));
            } else if (!value.isEmpty()) {
                problems.warn(
                        "dc-unknown-element",
                        Problems.quote(element.name())
                                + " is not one of Dublin Core's fifteen elements; it is kept as a description.");
                values.add(Map.entry("description", element.name() + ": " + value));
            }
        }
        return values;
    }
}
