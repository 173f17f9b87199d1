package io.github.camelmarc.format.internal.text;

import io.github.camelmarc.charset.internal.MarcCharset;
import io.github.camelmarc.charset.internal.RecordCharsets;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.internal.Format;
import io.github.camelmarc.format.internal.Mending;
import io.github.camelmarc.format.internal.OptionValues;
import io.github.camelmarc.format.internal.RecordEncoder;
import io.github.camelmarc.record.Field;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.record.internal.Bytes;
import io.github.camelmarc.record.internal.LeaderLayout;
import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordAccess;
import io.github.camelmarc.record.internal.RecordFault;
import io.github.camelmarc.record.internal.RecordPacker;
import io.github.camelmarc.record.internal.Tags;
import io.github.camelmarc.record.internal.Utf8;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** What the writers with a field a line share: the charset, and the refusal of what a line has no form for. */
abstract class TextEncoder implements RecordEncoder {

    private final Format format;
    /** The charset of the values while lines are laid out. */
    private final MarcCharset charset;
    /** Set for a charset such as UTF-16, in which the finished lines are encoded as a whole. */
    private final @Nullable TextTarget wide;

    TextEncoder(Format format, MarcOptions options) {
        this.format = format;
        MarcCharset chosen = OptionValues.toCharset(options);
        Charset general = chosen.isUtf8() ? null : chosen.jvmCharset();
        wide = general == null || Transcoding.extendsAscii(general) ? null : new TextTarget(general);
        charset = wide == null ? chosen : MarcCharset.UTF_8;
    }

    /** Appends the lines of a record that is still in UTF-8. */
    abstract void write(MarcRecord record, PackedRecord packed, ByteSink out, Problems problems) throws RecordFault;

    /** Returns true if a data field can have as many indicators as the leader says, and not only two. */
    abstract boolean followsIndicatorCount();

    final MarcCharset charset() {
        return charset;
    }

    final PackedRecord inCharset(PackedRecord record, Problems problems) throws RecordFault {
        return charset.isUtf8() ? record : RecordCharsets.encode(record, charset, problems);
    }

    @Override
    public final void begin(@Nullable MarcRecord first, ByteSink out) {
        if (wide != null) {
            wide.begin(out);
        }
    }

    @Override
    public final void encode(MarcRecord record, ByteSink out, Problems problems) throws RecordFault {
        Losses.note(record, format, problems);
        PackedRecord packed = withControlFieldsIn00X(record, problems);
        for (int field = 0; field < packed.fieldCount(); field++) {
            requireWritable(packed, field);
        }
        int mark = out.size();
        write(record, packed, out, problems);
        if (wide != null) {
            String text = TextTarget.takeBack(out, mark);
            if (!wide.charset().newEncoder().canEncode(text)) {
                throw new RecordFault(
                        "charset-unmappable",
                        "the text has characters that " + wide.charset().name() + " lacks. Write UTF-8.");
            }
            wide.put(text, out);
        }
    }

    /** Only the tag tells a reader that a line is a control field. */
    private static PackedRecord withControlFieldsIn00X(MarcRecord record, Problems problems) {
        PackedRecord packed = RecordAccess.packed(record);
        boolean sound = true;
        for (int field = 0; field < packed.fieldCount(); field++) {
            sound &= !packed.isControl(field) || Tags.isControl(packed.tag(field));
        }
        if (sound) {
            return packed;
        }
        RecordPacker packer = new RecordPacker();
        for (Field field : record.fields()) {
            if (field.isControl()) {
                Mending.addControl(packer, field.tag(), field.value(), problems);
            } else {
                packer.add(field);
            }
        }
        return packer.pack(packed.leader());
    }

    private void requireWritable(PackedRecord record, int field) throws RecordFault {
        int tag = record.tag(field);
        if (!TextLine.isPlainTag(tag) || tag == TextLine.LEADER_TAG) {
            throw cannotHold(record, field, "this tag");
        }
        if (record.isControl(field)) {
            return;
        }
        byte[] data = record.data();
        int count = record.headEnd(field) - record.headStart(field);
        for (int at = record.headStart(field); at < record.headEnd(field); at++) {
            if (!Mending.isPrintable(data[at])) {
                throw cannotHold(record, field, "an indicator that is not printable ASCII");
            }
        }
        boolean empty = record.firstSubfield(field) == record.endSubfield(field);
        boolean declared = count == record.leader()[LeaderLayout.INDICATOR_COUNT] - '0';
        if (count != Dialect.USUAL_INDICATORS && !(declared && followsIndicatorCount() && Tags.number(tag) > 0)) {
            throw cannotHold(record, field, "a field with " + count + (count == 1 ? " indicator" : " indicators"));
        }
        if (empty
                && Tags.number(tag) < 10
                && (Tags.isControl(tag) || !TextLine.isBlank(data, record.headStart(field), record.headEnd(field)))) {
            throw cannotHold(record, field, "indicators without subfields under this tag");
        }
        for (int subfield = record.firstSubfield(field); subfield < record.endSubfield(field); subfield++) {
            if (Utf8.count(data, record.codeStart(subfield), record.valueStart(subfield)) != 1) {
                throw cannotHold(record, field, "the subfield code " + Problems.quote(record.code(subfield)));
            }
        }
    }

    final RecordFault cannotHold(PackedRecord record, int field, String what) {
        return new RecordFault(
                "text-cannot-hold",
                "field " + Tags.text(record.tag(field)) + ": " + format + " has no form for " + what
                        + ". Write MarcXchange or JSON.");
    }

    /** Returns true for a control character that would end the line, or mislead the detection of the format. */
    final boolean breaksLine(int value) {
        return value >= 0 && value < ' ' && value != '\t' && (value != Mnemonics.ESCAPE || charset.isUtf8());
    }

    final void putEscape(int character, int tag, ByteSink out, Problems problems) {
        Escapes.put(character, out);
        problems.warn(
                "text-escaped",
                (tag == TextLine.LEADER_TAG ? "the leader" : "field " + Tags.text(tag)) + " has "
                        + Problems.quote(Character.toString(character)) + " where " + format
                        + " would misread it; it is written as {U+00" + Escapes.hex(character)
                        + "}, which other programs do not read back.");
    }

    /** Returns the index of the first control character, dollar sign or opening brace, or {@code end}. */
    static int nextSpecial(byte[] data, int start, int end) {
        int at = start;
        for (; at + Long.BYTES <= end; at += Long.BYTES) {
            long word = Bytes.word(data, at);
            long marks = Bytes.markBelow(word, ' ') | Bytes.markEqual(word, '$') | Bytes.markEqual(word, '{');
            if (marks != 0) {
                return at + Bytes.firstMarked(marks);
            }
        }
        while (at < end && (data[at] & 0xFF) >= ' ' && data[at] != '$' && data[at] != '{') {
            at++;
        }
        return at;
    }
}
