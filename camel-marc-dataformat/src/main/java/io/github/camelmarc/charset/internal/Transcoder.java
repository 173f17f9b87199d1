package io.github.camelmarc.charset.internal;

import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordFault;
import io.github.camelmarc.record.internal.RecordPacker;
import io.github.camelmarc.record.internal.Tags;

/** Copies a record into another charset, value by value. An instance serves one record on one thread. */
abstract class Transcoder {

    final Problems problems;
    private int tag;

    Transcoder(Problems problems) {
        this.problems = problems;
    }

    /** Appends a control field's or a subfield's value. */
    abstract void value(byte[] bytes, int start, int end, ByteSink out) throws RecordFault;

    /** Appends indicators or a subfield code, which is not all ASCII. */
    abstract void designator(byte[] bytes, int start, int end, ByteSink out) throws RecordFault;

    void beginField() {}

    final void enter(int fieldTag) {
        tag = fieldTag;
        beginField();
    }

    final int tag() {
        return tag;
    }

    /** Returns the field at hand, for a message. */
    final String field() {
        return "field " + Tags.text(tag);
    }

    final PackedRecord transcode(PackedRecord record) throws RecordFault {
        byte[] data = record.data();
        RecordPacker packer = new RecordPacker();
        ByteSink out = packer.text();
        out.reserve(data.length / 2);
        for (int field = 0; field < record.fieldCount(); field++) {
            enter(record.tag(field));
            int headStart = out.size();
            if (record.isControl(field)) {
                value(data, record.headStart(field), record.headEnd(field), out);
                packer.markControl(tag, headStart, out.size());
                continue;
            }
            copyDesignator(data, record.headStart(field), record.headEnd(field), out);
            packer.markData(tag, headStart, out.size());
            int end = record.endSubfield(field);
            for (int subfield = record.firstSubfield(field); subfield < end; subfield++) {
                int codeStart = out.size();
                copyDesignator(data, record.codeStart(subfield), record.valueStart(subfield), out);
                int valueStart = out.size();
                value(data, record.valueStart(subfield), record.valueEnd(subfield), out);
                packer.markSubfield(codeStart, valueStart, out.size());
            }
        }
        return packer.pack(record.leader());
    }

    private void copyDesignator(byte[] bytes, int start, int end, ByteSink out) throws RecordFault {
        int mark = out.size();
        for (int at = start; at < end; at++) {
            if (bytes[at] < 0) {
                out.setSize(mark);
                designator(bytes, start, end, out);
                return;
            }
            out.put(bytes[at]);
        }
    }
}
