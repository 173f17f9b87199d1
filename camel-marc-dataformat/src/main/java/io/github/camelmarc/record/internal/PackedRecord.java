package io.github.camelmarc.record.internal;

import io.github.camelmarc.record.Field;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A record as one byte array and two tables of offsets into it. Nobody changes the arrays.
 *
 * <p>Inside a {@code MarcRecord} every range is valid UTF-8. Readers and writers also hold records in other charsets
 * this way, before decoding and after encoding. The array may have bytes that no range covers, such as the directory
 * of the ISO 2709 record that it was read from.
 *
 * <p>A field's <em>head</em> is a control field's value or a data field's indicators. Subfields are numbered through
 * the whole record.
 */
public final class PackedRecord {

    static final int FIELD_STRIDE = 4;
    static final int SUBFIELD_STRIDE = 3;
    static final int CONTROL_FLAG = 1 << 24;

    private static final String[] ASCII_CODES = new String[128];

    static {
        for (int code = 0; code < ASCII_CODES.length; code++) {
            ASCII_CODES[code] = String.valueOf((char) code);
        }
    }

    private final byte[] leader;
    private final byte[] data;
    /** Tag and flag, head start, head end, first subfield. */
    private final int[] fields;
    /** Code start, value start (which ends the code), value end. */
    private final int[] subfields;

    private final @Nullable List<Field> extendedFields;

    PackedRecord(byte[] leader, byte[] data, int[] fields, int[] subfields, @Nullable List<Field> extendedFields) {
        this.leader = leader;
        this.data = data;
        this.fields = fields;
        this.subfields = subfields;
        this.extendedFields = extendedFields;
    }

    /** Returns the leader's 24 printable ASCII bytes. */
    public byte[] leader() {
        return leader;
    }

    public byte[] data() {
        return data;
    }

    public int fieldCount() {
        return fields.length / FIELD_STRIDE;
    }

    public int subfieldCount() {
        return subfields.length / SUBFIELD_STRIDE;
    }

    /** Returns the {@linkplain Tags packed tag}. */
    public int tag(int field) {
        return fields[field * FIELD_STRIDE] & ~CONTROL_FLAG;
    }

    public boolean isControl(int field) {
        return (fields[field * FIELD_STRIDE] & CONTROL_FLAG) != 0;
    }

    public int headStart(int field) {
        return fields[field * FIELD_STRIDE + 1];
    }

    public int headEnd(int field) {
        return fields[field * FIELD_STRIDE + 2];
    }

    public int firstSubfield(int field) {
        return fields[field * FIELD_STRIDE + 3];
    }

    /** Returns the number after the field's last subfield. */
    public int endSubfield(int field) {
        int next = (field + 1) * FIELD_STRIDE + 3;
        return next < fields.length ? fields[next] : subfieldCount();
    }

    public int codeStart(int subfield) {
        return subfields[subfield * SUBFIELD_STRIDE];
    }

    public int valueStart(int subfield) {
        return subfields[subfield * SUBFIELD_STRIDE + 1];
    }

    public int valueEnd(int subfield) {
        return subfields[subfield * SUBFIELD_STRIDE + 2];
    }

    public String text(int start, int end) {
        return new String(data, start, end - start, StandardCharsets.UTF_8);
    }

    public String code(int subfield) {
        int start = codeStart(subfield);
        int end = valueStart(subfield);
        return end - start == 1 && data[start] >= 0 ? ASCII_CODES[data[start]] : text(start, end);
    }

    public String value(int subfield) {
        return text(valueStart(subfield), valueEnd(subfield));
    }

    /** Returns the first field at or after {@code from} whose tag matches, or -1. A dot matches any character. */
    public int find(String tagPattern, int from) {
        for (int field = from; field < fieldCount(); field++) {
            if (Tags.matches(tag(field), tagPattern)) {
                return field;
            }
        }
        return -1;
    }

    /** Returns the field's first subfield with this one-character code, or -1. */
    public int findSubfield(int field, char code) {
        for (int subfield = firstSubfield(field); subfield < endSubfield(field); subfield++) {
            if (valueStart(subfield) - codeStart(subfield) == 1 && data[codeStart(subfield)] == code) {
                return subfield;
            }
        }
        return -1;
    }

    public @Nullable String controlNumber() {
        int field = find("001", 0);
        if (field < 0) {
            return null;
        }
        if (isControl(field)) {
            return text(headStart(field), headEnd(field));
        }
        return firstSubfield(field) < endSubfield(field) ? value(firstSubfield(field)) : null;
    }

    /**
     * Returns the fields if any of them has an {@code id} or embedded data, else null. The tables then hold the same
     * fields without ids, and with embedded data in the UNIMARC form: a $1 for each embedded field.
     */
    public @Nullable List<Field> extendedFields() {
        return extendedFields;
    }

    public boolean hasEmbeddedData() {
        return extendedFields != null
                && extendedFields.stream().anyMatch(field -> !field.embedded().isEmpty());
    }

    public PackedRecord withExtendedFields(@Nullable List<Field> sameFields) {
        return new PackedRecord(leader, data, fields, subfields, sameFields);
    }

    public PackedRecord withLeader(byte[] newLeader) {
        return new PackedRecord(newLeader, data, fields, subfields, extendedFields);
    }
}
