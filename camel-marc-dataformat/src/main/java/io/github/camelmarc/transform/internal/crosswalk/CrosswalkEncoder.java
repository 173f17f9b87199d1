package io.github.camelmarc.transform.internal.crosswalk;

import io.github.camelmarc.format.MarcOption;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.internal.RecordEncoder;
import io.github.camelmarc.format.internal.xml.XmlEncoding;
import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordFault;
import io.github.camelmarc.transform.internal.crosswalk.engine.Crosswalk;
import io.github.camelmarc.transform.internal.crosswalk.engine.Element;
import io.github.camelmarc.transform.internal.crosswalk.engine.Source;
import io.github.camelmarc.transform.internal.crosswalk.engine.Vocabulary;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Writes as XML what a mapping table makes of each bibliographic record. */
final class CrosswalkEncoder implements RecordEncoder {

    /**
     * What differs between the formats.
     *
     * @param namespace that of the names with no prefix; empty if there is none
     * @param prefixes the other prefixes that names may have, separated by bars
     * @param declarations the attributes that declare them, each after a space
     * @param recordAttributes what every record's start tag holds, each after a space
     * @param collectionHead what stands between the collection's start tag and its first record
     */
    record Target(
            String title,
            String table,
            String namespace,
            String prefixes,
            String declarations,
            String collection,
            String record,
            String recordAttributes,
            List<Element> collectionHead) {}

    private final Target target;
    private final Crosswalk crosswalk;
    private final Marc21View marc21;
    private final ElementWriter writer;
    private final String declarations;

    private CrosswalkEncoder(Target target, MarcOptions options) {
        this.target = target;
        crosswalk = Crosswalk.load(target.table(), Vocabulary.xml(target.prefixes()), options);
        marc21 = new Marc21View(options);
        String chosen = target.namespace().isEmpty()
                ? ""
                : options.get(MarcOption.PREFIX).orElse("");
        if (!chosen.matches("([A-Za-z_][\\w.-]*)?")
                || chosen.toLowerCase(Locale.ROOT).startsWith("xml")
                || target.declarations().contains("xmlns:" + chosen + "=")) {
            throw new MarcException("'" + chosen + "' cannot be the prefix of " + target.title() + ". Choose another.");
        }
        writer = new ElementWriter(chosen.isEmpty() ? "" : chosen + ":", options.isOn(MarcOption.COMPACT));
        String own = " xmlns" + (chosen.isEmpty() ? "" : ":" + chosen) + "=\"" + target.namespace() + "\"";
        declarations = target.namespace().isEmpty() ? "" : own + target.declarations();
    }

    static RecordEncoder of(Target target, MarcOptions options) {
        return XmlEncoding.around(new CrosswalkEncoder(target, options), options);
    }

    @Override
    public void begin(@Nullable MarcRecord first, ByteSink out) {
        writer.name(target.collection(), out.put('<')).put(declarations).put(">\n");
        for (Element element : target.collectionHead()) {
            writer.write(element, "", 1, out, new Problems());
            out.put('\n');
        }
    }

    @Override
    public void encode(MarcRecord record, ByteSink out, Problems problems) throws RecordFault {
        writer.write(map(record, problems), target.recordAttributes(), 1, out, problems);
        out.put('\n');
    }

    @Override
    public void end(ByteSink out) {
        writer.name(target.collection(), out.put("</")).put(">\n");
    }

    @Override
    public void encodeAlone(MarcRecord record, ByteSink out, Problems problems) throws RecordFault {
        writer.write(map(record, problems), declarations + target.recordAttributes(), 0, out, problems);
        out.put('\n');
    }

    private Element map(MarcRecord record, Problems problems) throws RecordFault {
        String kind = RecordKinds.unlessBibliographic(record);
        if (kind != null) {
            throw new RecordFault(
                    "not-bibliographic",
                    "this is " + kind + ", and " + target.title()
                            + " is written only for bibliographic records. Write marcxml or html.");
        }
        return crosswalk.run(Source.of(marc21.of(record, problems)), target.record(), problems);
    }
}
