package io.github.camelmarc.record.internal;

import static io.github.camelmarc.record.internal.PackedRecord.CONTROL_FLAG;
import static io.github.camelmarc.record.internal.PackedRecord.FIELD_STRIDE;
import static io.github.camelmarc.record.internal.PackedRecord.SUBFIELD_STRIDE;

import io.github.camelmarc.record.Field;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Subfield;
import java.util.Arrays;

/**
 * Builds a {@link PackedRecord}, and can be used again after {@link #reset}. It checks nothing.
 *
 * <p>The {@code mark} methods note ranges: of {@link #text()} for {@link #pack}, or of the caller's own array for
 * {@link #packOver}. The {@code add} methods append to the text and mark it in one step.
 */
public final class RecordPacker {

    private static final String EMBEDDED_FIELD_CODE = "1";

    private final ByteSink text = new ByteSink(1024);
    private int[] fields = new int[32 * FIELD_STRIDE];
    private int[] subfields = new int[64 * SUBFIELD_STRIDE];
    private int fieldsUsed;
    private int subfieldsUsed;

    public RecordPacker reset() {
        text.setSize(0);
        fieldsUsed = 0;
        subfieldsUsed = 0;
        return this;
    }

    public ByteSink text() {
        return text;
    }

    public int fieldCount() {
        return fieldsUsed / FIELD_STRIDE;
    }

    public void markControl(int tag, int valueStart, int valueEnd) {
        markData(tag | CONTROL_FLAG, valueStart, valueEnd);
    }

    public void markData(int tag, int indicatorsStart, int indicatorsEnd) {
        if (fieldsUsed == fields.length) {
            fields = Arrays.copyOf(fields, fieldsUsed * 2);
        }
        fields[fieldsUsed] = tag;
        fields[fieldsUsed + 1] = indicatorsStart;
        fields[fieldsUsed + 2] = indicatorsEnd;
        fields[fieldsUsed + 3] = subfieldsUsed / SUBFIELD_STRIDE;
        fieldsUsed += FIELD_STRIDE;
    }

    /** Marks a subfield of the last data field. The value follows the code directly. */
    public void markSubfield(int codeStart, int valueStart, int valueEnd) {
        if (subfieldsUsed == subfields.length) {
            subfields = Arrays.copyOf(subfields, subfieldsUsed * 2);
        }
        subfields[subfieldsUsed] = codeStart;
        subfields[subfieldsUsed + 1] = valueStart;
        subfields[subfieldsUsed + 2] = valueEnd;
        subfieldsUsed += SUBFIELD_STRIDE;
    }

    /** Takes back the last field's marks, with those of its subfields. */
    public void unmarkLastField() {
        fieldsUsed -= FIELD_STRIDE;
        subfieldsUsed = fields[fieldsUsed + 3] * SUBFIELD_STRIDE;
    }

    public void addControl(String tag, String value) {
        int start = text.size();
        markControl(Tags.pack(tag), start, text.put(value).size());
    }

    public void addData(String tag, String indicators) {
        int start = text.size();
        markData(Tags.pack(tag), start, text.put(indicators).size());
    }

    public void addSubfield(String code, String value) {
        int codeStart = text.size();
        int valueStart = text.put(code).size();
        markSubfield(codeStart, valueStart, text.put(value).size());
    }

    public void add(Field field) {
        if (field.isControl()) {
            addControl(field.tag(), field.value());
        } else {
            addData(field.tag(), field.indicators());
            addContent(field);
        }
    }

    private void addContent(Field field) {
        for (Subfield subfield : field.subfields()) {
            addSubfield(subfield.code(), subfield.value());
        }
        for (MarcRecord embedded : field.embedded()) {
            for (Field inner : embedded.fields()) {
                addSubfield(
                        EMBEDDED_FIELD_CODE, inner.tag() + (inner.isControl() ? inner.value() : inner.indicators()));
                addContent(inner);
            }
        }
    }

    /** Returns the record over a copy of the text. The leader's array is not copied. */
    public PackedRecord pack(byte[] leader) {
        return packOver(leader, text.toByteArray());
    }

    /** Returns the record over the array that the marks point into. Neither array is copied. */
    public PackedRecord packOver(byte[] leader, byte[] data) {
        return new PackedRecord(
                leader, data, Arrays.copyOf(fields, fieldsUsed), Arrays.copyOf(subfields, subfieldsUsed), null);
    }
}
