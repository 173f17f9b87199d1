package io.github.camelmarc.format.internal.xml;

import static io.github.camelmarc.record.internal.Problems.quote;

import io.github.camelmarc.format.internal.Format;
import io.github.camelmarc.format.internal.LeaderMending;
import io.github.camelmarc.format.internal.Mending;
import io.github.camelmarc.format.internal.ParseContext;
import io.github.camelmarc.record.Field;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Origin;
import io.github.camelmarc.record.Subfield;
import io.github.camelmarc.record.internal.LeaderLayout;
import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordAccess;
import io.github.camelmarc.record.internal.RecordAttributes;
import io.github.camelmarc.record.internal.RecordFault;
import io.github.camelmarc.record.internal.Tags;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Reads the leader and fields of one record, in any of the XML forms, and mends what is wrong with them. */
final class FieldsReader {

    private static final int MOST_INDICATORS = 9;
    private static final List<String> INDICATORS =
            List.of("ind1", "ind2", "ind3", "ind4", "ind5", "ind6", "ind7", "ind8", "ind9");
    private static final int LONGEST_CODE = 8;

    private final XmlCursor cursor;
    private final ParseContext context;
    private final Problems problems;
    private final Format dialect;
    private final boolean embedded;
    private final List<Field> fields = new ArrayList<>();
    private @Nullable String leader;
    private @Nullable String leaderId;
    private boolean anyData;
    private boolean disordered;
    private boolean tagNamed;

    /** The dialect is MARCXML, MarcXchange or oai_marc; tag-named fields are told by their names. */
    FieldsReader(XmlCursor cursor, ParseContext context, Format dialect, boolean embedded) {
        this.cursor = cursor;
        this.context = context;
        this.dialect = dialect;
        this.embedded = embedded;
        problems = context.problems();
    }

    boolean isTagNamed() {
        return tagNamed;
    }

    MarcRecord read() throws XMLStreamException, RecordFault {
        boolean oai = dialect == Format.OAI_MARC;
        String implied = oai ? OaiMarc.leader(cursor) : embedded ? LeaderLayout.DEFAULT : null;
        String format = cursor.attribute("format");
        String type = oai ? null : cursor.attribute("type");
        String id = cursor.attribute("id");
        readChildren();
        if (leader == null && fields.isEmpty() && implied == null) {
            throw new RecordFault("record-empty", "the record has no leader and no fields. Remove it.");
        }
        if (disordered && !oai) {
            problems.warn("xml-field-order", "the leader and fields are not in the schema's order; their own is kept.");
        }
        byte[] mended = LeaderMending.mend(leader != null ? leader : implied, problems);
        PackedRecord packed = RecordAccess.packed(MarcRecord.builder()
                .leader(new String(mended, StandardCharsets.US_ASCII))
                .fields(fields)
                .build());
        RecordAttributes attributes = new RecordAttributes(format, type, id, leaderId, null);
        return RecordAccess.get().record(packed, attributes, Origin.NONE, List.of());
    }

    private void readChildren() throws XMLStreamException, RecordFault {
        while (nextChild("the record")) {
            readChild();
        }
    }

    private boolean nextChild(String place) throws XMLStreamException {
        boolean more = cursor.nextChild();
        noteLooseText(place);
        return more;
    }

    private void noteLooseText(String place) {
        if (!cursor.passedOnlySpace()) {
            problems.repair(
                    "xml-content-skipped",
                    place + " has the text " + quote(cursor.passedText().strip()) + " in no field; it is left out.");
        }
    }

    private void readChild() throws XMLStreamException, RecordFault {
        String name = cursor.name();
        switch (name) {
            case "leader" -> {
                String id = cursor.attribute("id");
                setLeader(cursor.text("the leader", problems));
                leaderId = leaderId == null ? id : leaderId;
            }
            case "controlfield", "fixfield" -> readField(rawTag(), true);
            case "datafield", "varfield" -> readField(rawTag(), false);
            default -> {
                String tag = TagNames.tag(cursor.exactName());
                if (tag != null && (tagNamed || Tags.number(Tags.pack(tag)) >= 0)) {
                    readTagNamed(tag);
                } else {
                    readUnknown();
                }
            }
        }
    }

    private void readTagNamed(String tag) throws XMLStreamException, RecordFault {
        tagNamed = true;
        readField(tag, Tags.isControl(Tags.pack(tag)) && cursor.attribute("ind1") == null);
    }

    /** An element that is no part of the format may still hold fields. */
    private void readUnknown() throws XMLStreamException, RecordFault {
        String element = "the element " + quote(cursor.exactName());
        if (cursor.nextChild()) {
            problems.repair("xml-content-skipped", element + " is no part of a record; any fields in it are kept.");
            noteLooseText(element);
            readChild();
            readChildren();
        } else {
            problems.repair(
                    "xml-content-skipped",
                    element + ", with " + quote(cursor.passedText()) + ", is no part of a record; it is left out.");
        }
    }

    private @Nullable String rawTag() {
        String id = dialect == Format.OAI_MARC ? cursor.attribute("id") : null;
        return id != null ? OaiMarc.tag(id) : cursor.attribute("tag");
    }

    private void setLeader(String text) throws RecordFault {
        if (leader == null) {
            leader = text;
            disordered |= !fields.isEmpty();
        } else if (fields.isEmpty()) {
            problems.repair(
                    "xml-content-skipped", "the record has a second leader, " + quote(text) + "; it is left out.");
        } else {
            throw new RecordFault(
                    "xml-records-merged",
                    "a second leader follows the fields, so two records seem to have run together."
                            + " Put the missing tags between them.");
        }
    }

    private void readField(@Nullable String rawTag, boolean control) throws XMLStreamException, RecordFault {
        String id = dialect == Format.OAI_MARC ? null : cursor.attribute("id");
        @Nullable String[] indicators = rawIndicators();
        boolean more = cursor.nextChild();
        if (rawTag == null && (more ? TagNames.tag(cursor.exactName()) != null : cursor.passedOnlySpace())) {
            readGroup(more, control);
            return;
        }
        if (control && !(more && isSubfield())) {
            String value = more ? cursor.textWithMarkup("a control field", problems) : cursor.passedText();
            addControl(rawTag, dialect == Format.OAI_MARC ? OaiMarc.unquote(value) : value, id);
            return;
        }
        String tag = Mending.tag(rawTag, problems);
        if (!more && Tags.isControl(Tags.pack(tag)) && !cursor.passedOnlySpace()) {
            problems.repair("xml-field-kind", "field " + tag + " is marked as a data field; it is a control field.");
            addControl(tag, cursor.passedText(), id);
            return;
        }
        if (control && !tagNamed) {
            problems.repair("xml-field-kind", "field " + tag + " is marked as a control field; it is a data field.");
        }
        Field field = readContent(tag, more).withId(id);
        if (tagNamed && indicators.length == 0 && TagNames.isWrappedControl(field)) {
            add(Field.control(tag, field.value()).withId(id));
        } else {
            add(field.withIndicators(mendIndicators(tag, indicators)));
        }
    }

    /** In tag-named XML, {@code controlfield} and {@code datafield} each hold many fields. */
    private void readGroup(boolean any, boolean control) throws XMLStreamException, RecordFault {
        if (any) {
            tagNamed = true;
            noteLooseText("the record");
            readChild();
            readChildren();
        } else if (!tagNamed) {
            String element = control ? "controlfield" : "datafield";
            problems.repair("xml-content-skipped", "a " + element + " has no tag and no content; it is left out.");
        }
    }

    private void addControl(@Nullable String rawTag, String value, @Nullable String id) throws RecordFault {
        if (leader == null && value.length() == LeaderLayout.LENGTH && isLeaderTag(rawTag)) {
            if (dialect != Format.OAI_MARC) {
                problems.repair("xml-field-kind", "field " + rawTag + " is the record's leader.");
            }
            leader = value;
            return;
        }
        String tag = Mending.tag(rawTag, problems);
        if (Tags.isControl(Tags.pack(tag))) {
            add(Field.control(tag, tagNamed ? TagNames.marcValue(tag, value, problems) : value)
                    .withId(id));
        } else {
            Mending.noteControlAsData(tag, problems);
            fields.add(Field.data(tag, "  ", Mending.FALLBACK_CODE, value).withId(id));
        }
    }

    private static boolean isLeaderTag(@Nullable String tag) {
        return "LDR".equals(tag) || OaiMarc.LEADER_TAG.equals(tag);
    }

    private void add(Field field) {
        disordered |= anyData && field.isControl();
        anyData |= !field.isControl();
        fields.add(field);
        if (!embedded && field.tag().equals("001") && context.controlNumber().isEmpty()) {
            context.setControlNumber(field.value());
        }
    }

    /** Returns the indicator attributes up to the last that is there. */
    private @Nullable String[] rawIndicators() {
        @Nullable String[] found = new String[MOST_INDICATORS];
        int count = 0;
        for (int i = 0; i < MOST_INDICATORS; i++) {
            found[i] = cursor.attribute(INDICATORS.get(i));
            if (dialect == Format.OAI_MARC && found[i] == null) {
                String value = cursor.attribute("i" + (i + 1));
                found[i] = "".equals(value) ? " " : value;
            }
            count = found[i] != null ? i + 1 : count;
        }
        return Arrays.copyOf(found, count);
    }

    private String mendIndicators(String tag, @Nullable String[] raw) {
        int declared = leaderDigit(LeaderLayout.INDICATOR_COUNT);
        // MarcXchange and CMARC's 009 allow a field to have none; only where it is plainly an omission are they added.
        int least = Tags.isControl(Tags.pack(tag)) && raw.length == 0 ? 0 : Math.min(declared, 2);
        StringBuilder indicators = new StringBuilder();
        for (int i = 0; i < Math.max(raw.length, least); i++) {
            indicators.append(Mending.indicator(tag, i + 1, i < raw.length ? raw[i] : null, problems));
        }
        return indicators.toString();
    }

    /** Returns the indicator count or identifier length, which is 2 unless a sound leader says otherwise. */
    private int leaderDigit(int position) {
        int digit = leader != null && leader.length() == LeaderLayout.LENGTH ? leader.charAt(position) - '0' : -1;
        return digit >= 0 && digit <= MOST_INDICATORS ? digit : 2;
    }

    private boolean isSubfield() {
        return cursor.name().equals("subfield") || (tagNamed && cursor.name().startsWith("_"));
    }

    /** Reads a data field from its first child, if it has any, to its end. The result has no indicators yet. */
    private Field readContent(String tag, boolean any) throws XMLStreamException, RecordFault {
        List<Subfield> subfields = new ArrayList<>();
        List<MarcRecord> records = new ArrayList<>();
        for (boolean more = any; keepLooseText(tag, subfields, more); more = cursor.nextChild()) {
            if (isSubfield()) {
                flatten(tag, records, subfields);
                subfields.add(readSubfield(tag));
            } else if (cursor.name().equals("embeddeddata")) {
                records.add(new FieldsReader(cursor, context, Format.MARCXCHANGE, true).read());
            } else {
                // UNIMARC's own XML schema has fields inside a field, with or without an element around them.
                FieldsReader inner = new FieldsReader(cursor, context, dialect, true);
                inner.readChild();
                records.add(MarcRecord.builder().fields(inner.fields).build());
                flatten(tag, records, subfields);
            }
        }
        if (subfields.isEmpty() && !records.isEmpty()) {
            return Field.embedding(tag, "", records);
        }
        flatten(tag, records, subfields);
        return Field.data(tag, "", subfields);
    }

    private boolean keepLooseText(String tag, List<Subfield> subfields, boolean more) {
        if (!cursor.passedOnlySpace()) {
            String text = cursor.passedText().strip();
            if (!subfields.isEmpty()) {
                problems.repair(
                        "text-between-subfields",
                        "field " + tag + " has " + quote(text) + " in no subfield; it is added to the one before.");
                Subfield last = subfields.remove(subfields.size() - 1);
                subfields.add(last.withValue(last.value() + text));
            } else if (Mending.keepsLeadingText(tag, text, problems)) {
                subfields.add(Subfield.of(Mending.FALLBACK_CODE, text));
            }
        }
        return more;
    }

    /** A field has subfields or embedded data, never both. */
    private void flatten(String tag, List<MarcRecord> records, List<Subfield> subfields) {
        for (MarcRecord record : records) {
            PackedRecord flat = RecordAccess.packed(MarcRecord.builder()
                    .add(Field.embedding(tag, "", List.of(record)))
                    .build());
            for (int subfield = 0; subfield < flat.subfieldCount(); subfield++) {
                subfields.add(Subfield.of(flat.code(subfield), flat.value(subfield)));
            }
            if (flat.subfieldCount() > 0) {
                problems.repair(
                        "xml-embedded-flattened", "field " + tag + " has other fields inside; each is kept as a $1.");
            }
        }
        records.clear();
    }

    private Subfield readSubfield(String tag) throws XMLStreamException, RecordFault {
        boolean named = !cursor.name().equals("subfield");
        String raw = named ? TagNames.code(cursor.exactName()) : cursor.attribute("code");
        if (raw == null && dialect == Format.OAI_MARC) {
            raw = OaiMarc.code(tag, cursor.attribute("label"), problems);
        }
        String id = cursor.attribute("id");
        String code = (named || dialect == Format.MARCXCHANGE) && raw != null && isFreeCode(raw)
                ? raw
                : Mending.code(tag, raw, problems);
        return Subfield.of(code, cursor.text("field " + tag, problems)).withId(id);
    }

    /** MarcXchange allows codes of 0 to 8 characters, but an empty one under the usual leader is a missing one. */
    private boolean isFreeCode(String code) {
        return code.isEmpty() ? leaderDigit(LeaderLayout.IDENTIFIER_LENGTH) != 2 : code.length() <= LONGEST_CODE;
    }
}
