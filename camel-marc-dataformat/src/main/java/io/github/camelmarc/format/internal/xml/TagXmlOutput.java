package io.github.camelmarc.format.internal.xml;

import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.internal.Format;
import io.github.camelmarc.format.internal.Mending;
import io.github.camelmarc.format.internal.OutputFormat;
import io.github.camelmarc.format.internal.RecordEncoder;
import io.github.camelmarc.record.Field;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Subfield;
import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordAccess;
import io.github.camelmarc.record.internal.RecordFault;
import io.github.camelmarc.record.internal.Tags;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes the tag-named XML of the National Central Library's CMARC study, appendix 2. Fields and subfields keep their
 * order, even where that schema has another.
 */
public final class TagXmlOutput implements OutputFormat {

    @Override
    public RecordEncoder encoder(MarcOptions options) {
        return XmlEncoding.around(new Encoder(Markup.withoutNamespace(options, Format.TAGXML)), options);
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
            DroppedAttributes.noteFormatAndType(record, Format.TAGXML.toString(), problems);
            String place = "the record";
            Markup.optional("id", record.id().orElse(null), out.put(markup.open("record", 0)), problems, place);
            out.put('>').put(markup.open("leader", 1));
            Markup.optional("id", RecordAccess.get().attributes(record).leaderId(), out, problems, place);
            markup.finishWith(record.leader().toString(), "leader", out, problems, place);
            String group = "";
            for (Field field : record.fields()) {
                String wanted = Tags.isControl(Tags.pack(field.tag())) ? "controlfield" : "datafield";
                if (!wanted.equals(group)) {
                    out.put(group.isEmpty() ? "" : markup.close(group, 1)).put(markup.open(wanted, 1) + ">");
                    group = wanted;
                }
                if (field.isControl() && wanted.equals("datafield")) {
                    Mending.noteControlAsData(field.tag(), problems);
                    write(
                            Field.data(field.tag(), "  ", Mending.FALLBACK_CODE, field.value())
                                    .withId(field.id().orElse(null)),
                            out,
                            problems);
                } else {
                    write(field, out, problems);
                }
            }
            out.put(group.isEmpty() ? "" : markup.close(group, 1)).put(markup.close("record", 0));
        }

        private void write(Field field, ByteSink out, Problems problems) throws RecordFault {
            if (!field.embedded().isEmpty()) {
                throw TwoIndicatorFields.refusal(field, "embedded data", Format.TAGXML.toString());
            }
            boolean likeControl =
                    !field.isControl() && field.indicators().isEmpty() && Tags.isControl(Tags.pack(field.tag()));
            if (likeControl && field.subfields().isEmpty()) {
                throw TwoIndicatorFields.refusal(field, "no value, indicators or subfields", Format.TAGXML.toString());
            }
            if (likeControl && TagNames.isWrappedControl(field)) {
                problems.warn(
                        "xml-field-kind", "field 009 has only $a, which is how tagxml writes a control field 009.");
            }
            String name = TagNames.fieldName(field.tag());
            String place = "field " + field.tag();
            Markup.indicators("ind", field, out.put(markup.open(name, 2)), problems);
            Markup.optional("id", field.id().orElse(null), out, problems, place);
            if (field.isControl() && !field.tag().equals(TagNames.WRAPPED_CONTROL)) {
                markup.finishWith(TagNames.xmlValue(field), name, out, problems, place);
                return;
            }
            out.put('>');
            for (Subfield subfield : field.isControl() ? List.of(Subfield.of("a", field.value())) : field.subfields()) {
                String subfieldName = TagNames.subfieldName(subfield.code());
                Markup.optional(
                        "id", subfield.id().orElse(null), out.put(markup.open(subfieldName, 3)), problems, place);
                markup.finishWith(subfield.value(), subfieldName, out, problems, place);
            }
            out.put(markup.close(name, 2));
        }
    }
}
