package io.github.camelmarc.format.internal.xml;

import io.github.camelmarc.format.internal.RecordEncoder;
import io.github.camelmarc.record.Field;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Subfield;
import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.record.internal.LeaderLayout;
import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordAccess;
import io.github.camelmarc.record.internal.RecordAttributes;
import io.github.camelmarc.record.internal.RecordFault;
import org.jspecify.annotations.Nullable;

/** Writes the elements that MARCXML (MARC21slim) and MarcXchange share. Fields keep their order where the schemas allow. */
abstract class SlimEncoder implements RecordEncoder {

    private static final String RECORD_PLACE = "the record";

    final Markup markup;

    private final PlainFieldWriter plainFields;
    private final byte[] recordStart;
    private final byte[] leaderStart;
    private final byte[] leaderEnd;
    private final byte[] recordEnd;

    SlimEncoder(Markup markup) {
        this.markup = markup;
        plainFields = new PlainFieldWriter(markup);
        recordStart = PlainFieldWriter.bytes(markup.open("record", 0));
        leaderStart = PlainFieldWriter.bytes(markup.open("leader", 1));
        leaderEnd = PlainFieldWriter.bytes(markup.close("leader"));
        recordEnd = PlainFieldWriter.bytes(markup.close("record", 0));
    }

    /** Returns the namespace of a document that starts with this record, or that has none. */
    abstract String namespace(@Nullable MarcRecord first);

    /** Returns the leader as it is to be written. */
    abstract byte[] leader(PackedRecord record, Problems problems);

    /** Returns the {@code format} attribute as it is to be written. */
    abstract @Nullable String format(String format, Problems problems);

    /** Returns a data field as it is to be written, or refuses it. Usual fields do not come here. */
    abstract Field admit(Field field, MarcRecord record, Problems problems) throws RecordFault;

    @Override
    public void begin(@Nullable MarcRecord first, ByteSink out) {
        out.put(markup.open("collection", 0) + markup.declaration(namespace(first)) + ">\n");
    }

    @Override
    public void encode(MarcRecord record, ByteSink out, Problems problems) throws RecordFault {
        write(record, null, out, problems);
    }

    @Override
    public void end(ByteSink out) {
        out.put(markup.close("collection") + "\n");
    }

    @Override
    public void encodeAlone(MarcRecord record, ByteSink out, Problems problems) throws RecordFault {
        write(record, namespace(record), out, problems);
    }

    final void write(MarcRecord original, @Nullable String ownNamespace, ByteSink out, Problems problems)
            throws RecordFault {
        MarcRecord record = SchemaOrder.of(original, problems);
        PackedRecord packed = RecordAccess.packed(record);
        out.put(recordStart);
        if (ownNamespace != null) {
            out.put(markup.declaration(ownNamespace));
        }
        RecordAttributes attributes = RecordAccess.get().attributes(record);
        finishStartTag(attributes, out, problems);
        writeLeader(packed, attributes, out.put(leaderStart), problems);
        boolean extended = packed.extendedFields() != null;
        for (int field = 0; field < packed.fieldCount(); field++) {
            if (extended || !plainFields.write(packed, field, out, problems)) {
                writeField(record.fields().get(field), record, 1, out, problems);
            }
        }
        out.put(recordEnd);
    }

    private void finishStartTag(RecordAttributes attributes, ByteSink out, Problems problems) {
        String format = attributes.format();
        Markup.optional("format", format == null ? null : format(format, problems), out, problems, RECORD_PLACE);
        Markup.optional("type", attributes.type(), out, problems, RECORD_PLACE);
        Markup.optional("id", attributes.id(), out, problems, RECORD_PLACE);
        out.put('>');
    }

    private void writeLeader(PackedRecord record, RecordAttributes attributes, ByteSink out, Problems problems) {
        Markup.optional("id", attributes.leaderId(), out, problems, RECORD_PLACE);
        XmlText.escape(leader(record, problems), 0, LeaderLayout.LENGTH, out.put('>'));
        out.put(leaderEnd);
    }

    private void writeField(Field original, MarcRecord record, int depth, ByteSink out, Problems problems)
            throws RecordFault {
        Field field = original.isControl() ? original : admit(original, record, problems);
        String name = field.isControl() ? "controlfield" : "datafield";
        String place = "field " + field.tag();
        XmlText.attribute("tag", field.tag(), out.put(markup.open(name, depth)), problems, place);
        Markup.indicators("ind", field, out, problems);
        Markup.optional("id", field.id().orElse(null), out, problems, place);
        if (field.isControl()) {
            markup.finishWith(field.value(), name, out, problems, place);
            return;
        }
        out.put('>');
        for (Subfield subfield : field.subfields()) {
            XmlText.attribute("code", subfield.code(), out.put(markup.open("subfield", depth + 1)), problems, place);
            Markup.optional("id", subfield.id().orElse(null), out, problems, place);
            markup.finishWith(subfield.value(), "subfield", out, problems, place);
        }
        for (MarcRecord embedded : field.embedded()) {
            writeEmbedded(embedded, depth + 1, out, problems);
        }
        out.put(markup.close(name, depth));
    }

    private void writeEmbedded(MarcRecord record, int depth, ByteSink out, Problems problems) throws RecordFault {
        RecordAttributes attributes = RecordAccess.get().attributes(record);
        finishStartTag(attributes, out.put(markup.open("embeddeddata", depth)), problems);
        // Embedded data needs no leader, and the model then holds the default one.
        if (attributes.leaderId() != null || !record.leader().toString().equals(LeaderLayout.DEFAULT)) {
            writeLeader(RecordAccess.packed(record), attributes, out.put(markup.open("leader", depth + 1)), problems);
        }
        for (Field field : SchemaOrder.of(record, problems).fields()) {
            writeField(field, record, depth + 1, out, problems);
        }
        out.put(markup.close("embeddeddata", depth));
    }
}
