package io.github.camelmarc.format.internal.text;

import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.RecordPacker;

/** Copies a record with other values. Tags, indicators and codes stay as they are. */
public abstract class Rewriting {

    /** Appends the new form of a control field's or a subfield's value. */
    protected abstract void value(PackedRecord record, int field, int start, int end, ByteSink out);

    public final PackedRecord apply(PackedRecord record, RecordPacker packer) {
        ByteSink text = packer.reset().text();
        for (int field = 0; field < record.fieldCount(); field++) {
            int head = text.size();
            if (record.isControl(field)) {
                value(record, field, record.headStart(field), record.headEnd(field), text);
                packer.markControl(record.tag(field), head, text.size());
                continue;
            }
            text.put(record.data(), record.headStart(field), record.headEnd(field));
            packer.markData(record.tag(field), head, text.size());
            for (int subfield = record.firstSubfield(field); subfield < record.endSubfield(field); subfield++) {
                int code = text.size();
                text.put(record.data(), record.codeStart(subfield), record.valueStart(subfield));
                int start = text.size();
                value(record, field, record.valueStart(subfield), record.valueEnd(subfield), text);
                packer.markSubfield(code, start, text.size());
            }
        }
        return packer.pack(record.leader());
    }
}
