package io.github.camelmarc.format.internal.xml;

import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.internal.OutputFormat;
import io.github.camelmarc.format.internal.RecordEncoder;
import io.github.camelmarc.record.Field;
import io.github.camelmarc.record.Leader;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Subfield;
import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordAccess;
import io.github.camelmarc.record.internal.RecordFault;
import org.jspecify.annotations.Nullable;

/** Writes oai_marc. Its schema has no element for many records, so they stand in a collection of no namespace. */
public final class OaiMarcOutput implements OutputFormat {

    private static final String NAME = "oai_marc";

    @Override
    public RecordEncoder encoder(MarcOptions options) {
        return XmlEncoding.around(new Encoder(Markup.of(options)), options);
    }

    private record Encoder(Markup markup) implements RecordEncoder {

        @Override
        public void begin(@Nullable MarcRecord first, ByteSink out) {
            out.put("<collection>\n");
        }

        @Override
        public void end(ByteSink out) {
            out.put("</collection>\n");
        }

        @Override
        public void encodeAlone(MarcRecord record, ByteSink out, Problems problems) throws RecordFault {
            encode(record, out, problems);
        }

        @Override
        public void encode(MarcRecord record, ByteSink out, Problems problems) throws RecordFault {
            DroppedAttributes.noteFormatAndType(record, NAME, problems);
            if (record.id().isPresent()
                    || RecordAccess.get().attributes(record).leaderId() != null
                    || RecordAccess.packed(record).extendedFields() != null) {
                DroppedAttributes.note("id attributes", NAME, problems);
            }
            out.put(markup.open(NAME, 0) + markup.declaration(Namespaces.OAI_MARC));
            writeLeader(record, out, problems);
            for (Field field : record.fields()) {
                write(
                        field.isControl() ? field : TwoIndicatorFields.admit(field, record, NAME, problems),
                        out,
                        problems);
            }
            out.put(markup.close(NAME, 0));
        }

        private void writeLeader(MarcRecord record, ByteSink out, Problems problems) {
            Leader expressed = Leader.of(OaiMarc.BARE_LEADER);
            for (OaiMarc.LeaderAttribute attribute : OaiMarc.LEADER_ATTRIBUTES) {
                char value = record.leader().charAt(attribute.position());
                if (value != ' ') {
                    XmlText.attribute(attribute.name(), String.valueOf(value), out, problems, "the leader");
                    expressed = expressed.with(attribute.position(), value);
                }
            }
            out.put('>');
            if (!expressed.equals(record.leader())
                    || record.field(OaiMarc.LEADER_TAG).isPresent()) {
                write(Field.control(OaiMarc.LEADER_TAG, record.leader().toString()), out, problems);
            }
        }

        private void write(Field field, ByteSink out, Problems problems) {
            String name = field.isControl() ? "fixfield" : "varfield";
            String place = "field " + field.tag();
            XmlText.attribute("id", field.tag(), out.put(markup.open(name, 1)), problems, place);
            if (field.isControl()) {
                markup.finishWith('"' + field.value() + '"', name, out, problems, place);
                return;
            }
            Markup.indicators("i", field, out, problems);
            out.put('>');
            for (Subfield subfield : field.subfields()) {
                XmlText.attribute("label", subfield.code(), out.put(markup.open("subfield", 2)), problems, place);
                markup.finishWith(subfield.value(), "subfield", out, problems, place);
            }
            out.put(markup.close(name, 1));
        }
    }
}
