package io.github.camelmarc.format.internal.text;

import io.github.camelmarc.format.internal.Format;
import io.github.camelmarc.format.internal.LeaderMending;
import io.github.camelmarc.format.internal.Mending;
import io.github.camelmarc.format.internal.ParseContext;
import io.github.camelmarc.format.internal.RecordParser;
import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.record.internal.Bytes;
import io.github.camelmarc.record.internal.LeaderLayout;
import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordFault;
import io.github.camelmarc.record.internal.RecordPacker;
import io.github.camelmarc.record.internal.Tags;
import io.github.camelmarc.record.internal.Utf8;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The reading side of a format with a field a line. It keeps no state, so several threads parse with it at once. */
abstract class Dialect implements RecordParser {

    static final int USUAL_INDICATORS = 2;
    private static final int MOST_INDICATORS = 9;
    /** How many lines may come before the first record, as a heading does. */
    private static final int LONGEST_HEADING = 20;

    /** One character of a leader, an indicator or a code, and where its spelling ends. */
    record Unit(String text, int end, boolean escaped) {}

    /** Receives the fields of one record. */
    record Target(byte[] leader, RecordPacker packer, Problems problems) {

        int declaredIndicators() {
            int declared = leader[LeaderLayout.INDICATOR_COUNT];
            return TextLine.isDigit(declared) ? declared - '0' : USUAL_INDICATORS;
        }
    }

    private final Format format;
    private final TextDecoding decoding;

    Dialect(Format format, TextDecoding decoding) {
        this.format = format;
        this.decoding = decoding;
    }

    final Format format() {
        return format;
    }

    /** Tells what a line is. It is not blank, and {@code line} still describes the one before. */
    abstract void classify(byte[] bytes, int start, int end, TextLine line);

    /** Returns true for a line that input in another format would hardly have. */
    abstract boolean isTelling(byte[] bytes, int start, int end, TextLine line);

    Boundary boundary() {
        return new ParagraphBoundary();
    }

    /** Returns where a record starts within a line, as it does when files are joined with no line end, or the end. */
    abstract int gluedRecord(byte[] bytes, int start, int end, boolean controlFieldFollows);

    /** Moves the start of a glued record back over the byte-order mark of the file that it came from. */
    static int withByteOrderMark(byte[] bytes, int lineStart, int recordStart) {
        int mark = recordStart - TextSource.BYTE_ORDER_MARK_LENGTH;
        return mark > lineStart && TextSource.hasByteOrderMark(bytes, mark, recordStart) ? mark : recordStart;
    }

    /** Returns the characters that stand for a blank in the leader. */
    abstract String leaderBlanks();

    abstract void addFields(byte[] frame, @Nullable FieldText leader, List<FieldText> fields, Target target)
            throws RecordFault;

    PackedRecord decode(PackedRecord raw, ParseContext context) throws RecordFault {
        return decoding.decode(raw, context);
    }

    final boolean recognises(byte[] head) {
        byte[] bytes = withPlainBlanks(TextSource.narrow(head));
        TextLine line = new TextLine();
        int strangers = 0;
        for (int at = 0; at < bytes.length && strangers <= LONGEST_HEADING; ) {
            int end = TextSource.lineEnd(bytes, at, bytes.length);
            int start = TextLine.pastFileMarks(bytes, at, end);
            if (!TextLine.isBlank(bytes, start, end)) {
                classify(bytes, start, end, line);
                if (line.kind == TextLine.Kind.OTHER) {
                    strangers++;
                } else if (isTelling(bytes, start, end, line)) {
                    return true;
                }
            }
            at = end + 1;
        }
        return false;
    }

    @Override
    public final PackedRecord parse(byte[] original, ParseContext context) throws RecordFault {
        Problems problems = context.problems();
        byte[] frame = withPlainBlanks(original);
        if (frame.length < original.length) {
            problems.repair(
                    "no-break-spaces", "a tag is followed by a no-break space; all those on its line are now blanks.");
        }
        List<FieldText> fields = split(frame, problems);
        if (fields.isEmpty()) {
            throw new RecordFault(
                    "text-not-a-record",
                    quote(frame, 0, frame.length) + " has no leader and no field. Remove it from the input.");
        }
        FieldText leader = null;
        for (int i = 0; leader == null && i < fields.size(); i++) {
            int tag = fields.get(i).tag;
            leader = tag == 0 || tag == TextLine.LEADER_TAG || tag == TextLine.ZERO_TAG ? fields.remove(i) : null;
        }
        byte[] mended = LeaderMending.mend(leader == null ? null : leaderText(leader), problems);
        addFields(frame, leader, fields, new Target(mended, context.packer(), problems));
        return decode(context.packer().pack(mended), context);
    }

    /** Text that was copied from a web page has no-break spaces for blanks. */
    private byte[] withPlainBlanks(byte[] frame) {
        if (Bytes.indexOf(frame, 0, frame.length, 0xA0) == frame.length) {
            return frame;
        }
        ByteSink out = new ByteSink(frame.length);
        for (int at = 0; at < frame.length; ) {
            int end = TextSource.lineEnd(frame, at, frame.length);
            int next = Math.min(end + 1, frame.length);
            byte[] plain = plainField(frame, at, end);
            (plain == null ? out.put(frame, at, end) : out.put(plain)).put(frame, end, next);
            at = next;
        }
        return out.toByteArray();
    }

    /** Returns a field's line with blanks for its no-break spaces if its first blank is one, else null. */
    final byte @Nullable [] plainField(byte[] frame, int start, int end) {
        int first = start;
        while (first < end && (frame[first] == '=' || TextLine.isAlphanumeric(frame[first]))) {
            first++;
        }
        if (first == start || first + 1 >= end || frame[first] != (byte) 0xC2 || frame[first + 1] != (byte) 0xA0) {
            return null;
        }
        byte[] plain = new String(frame, start, end - start, StandardCharsets.ISO_8859_1)
                .replace("\u00C2\u00A0", " ")
                .getBytes(StandardCharsets.ISO_8859_1);
        TextLine line = new TextLine();
        classify(plain, 0, plain.length, line);
        return line.kind == TextLine.Kind.OTHER ? null : plain;
    }

    private List<FieldText> split(byte[] frame, Problems problems) {
        List<FieldText> fields = new ArrayList<>();
        TextLine line = new TextLine();
        for (int at = 0; at < frame.length; ) {
            int end = TextSource.lineEnd(frame, at, frame.length);
            int start = TextLine.pastFileMarks(frame, at, end);
            at = end + 1;
            if (TextLine.isBlank(frame, start, end)) {
                continue;
            }
            classify(frame, start, end, line);
            FieldText last = fields.isEmpty() ? null : fields.get(fields.size() - 1);
            if (line.kind == TextLine.Kind.LEADER || line.kind == TextLine.Kind.FIELD) {
                fields.add(new FieldText(line.tag, frame, start, line.content, end));
            } else if (last != null && line.kind == TextLine.Kind.VALUE) {
                last.start = line.content;
                last.end = end;
            } else if (last == null
                    || last.tag == 0
                    || last.tag == TextLine.LEADER_TAG
                    || isRemark(frame, start, end)) {
                problems.repair(
                        "line-skipped", "the line " + quote(frame, start, end) + " is no field; it is left out.");
            } else {
                problems.repair(
                        "line-continued",
                        "the line " + quote(frame, start, end) + " has no tag; it is joined to field " + last.name()
                                + ".");
                last.join(frame, start, end);
            }
        }
        return fields;
    }

    /** Returns true for a line that is no field and does not continue one, such as a remark by some program. */
    boolean isRemark(byte[] bytes, int start, int end) {
        return false;
    }

    private String leaderText(FieldText leader) {
        StringBuilder text = new StringBuilder();
        for (int at = leader.start; at < leader.end && text.length() < 4 * LeaderLayout.LENGTH; ) {
            Unit unit = leader.tag == 0 ? plainUnit(leader.bytes, at, leader.end) : unit(leader.bytes, at, leader.end);
            text.append(orBlank(unit, leaderBlanks()));
            at = unit.end();
        }
        // A display may collapse the blanks in a leader and pad its end, which leaves the right length by chance.
        String bare = text.toString().stripTrailing();
        return bare.length() < LeaderLayout.LENGTH && bare.endsWith(" 4500") ? bare : text.toString();
    }

    Unit unit(byte[] bytes, int at, int end) {
        int escaped = Escapes.read(bytes, at, end);
        return escaped < 0
                ? plainUnit(bytes, at, end)
                : new Unit(String.valueOf((char) escaped), at + Escapes.LENGTH, true);
    }

    static Unit plainUnit(byte[] bytes, int at, int end) {
        int length = Utf8.sequenceLength(bytes, at, end);
        int character = length == 0 ? bytes[at] & 0xFF : Utf8.codePoint(bytes, at, length);
        return new Unit(Character.toString(character), at + Math.max(length, 1), false);
    }

    private static String orBlank(Unit unit, String blanks) {
        return !unit.escaped() && blanks.contains(unit.text()) ? " " : unit.text();
    }

    /** Counts the characters in a range, but not far past the most indicators that a field has. */
    final int countUnits(byte[] bytes, int start, int end) {
        int count = 0;
        for (int at = start; at < end && count <= MOST_INDICATORS + 1; count++) {
            at = unit(bytes, at, end).end();
        }
        return count;
    }

    /** Appends a value as the record holds it until it is decoded. */
    void putValue(byte[] bytes, int start, int end, ByteSink out) {
        Escapes.undo(bytes, start, end, out);
    }

    final void addControl(FieldText field, int start, char blank, Target target) {
        ByteSink text = target.packer().text();
        int value = text.size();
        int at = start;
        while (at < field.end) {
            int stop = Bytes.indexOf(field.bytes, at, field.end, blank);
            putValue(field.bytes, at, stop, text);
            if (stop < field.end) {
                text.put(' ');
            }
            at = stop + 1;
        }
        target.packer().markControl(field.tag, value, text.size());
    }

    /** Starts a data field from what precedes its first subfield, which is at {@code end}. */
    final void addHead(FieldText field, int end, String blanks, Target target) {
        int found = countUnits(field.bytes, field.start, end);
        if (end == field.end && isBareValue(field, found, blanks, target)) {
            addBareValue(field, field.start, target);
            return;
        }
        int count = found == target.declaredIndicators() ? found : USUAL_INDICATORS;
        addLeadingText(field, addIndicators(field, field.start, end, count, blanks, target), end, target);
    }

    /** Returns true for a field with no subfields whose text is not indicators either, such as Aleph's FMT. */
    private boolean isBareValue(FieldText field, int length, String blanks, Target target) {
        boolean blank = true;
        boolean indicators = true;
        for (int at = field.start; at < Math.min(field.end, field.start + USUAL_INDICATORS); at++) {
            boolean isBlank = field.bytes[at] == ' ' || blanks.indexOf(field.bytes[at]) >= 0;
            blank &= isBlank;
            indicators &= isBlank || TextLine.isDigit(field.bytes[at]);
        }
        if (field.tag == TextLine.FORMAT_TAG) {
            return !blank;
        }
        boolean tooLong = length > USUAL_INDICATORS && length != target.declaredIndicators();
        return tooLong && (!indicators || Tags.number(field.tag) < 0);
    }

    final void addBareValue(FieldText field, int start, Target target) {
        Mending.noteControlAsData(field.name(), target.problems());
        target.packer().addData(field.name(), "  ");
        addUncoded(field, start, field.end, target);
    }

    /** Returns where the indicators end. */
    final int addIndicators(FieldText field, int start, int end, int count, String blanks, Target target) {
        ByteSink text = target.packer().text();
        int head = text.size();
        int at = start;
        for (int number = 1; number <= count; number++) {
            Unit unit = at < end ? unit(field.bytes, at, end) : null;
            String found = unit == null ? null : orBlank(unit, blanks);
            text.put(Mending.indicator(field.name(), number, found, target.problems())
                    .charAt(0));
            at = unit == null ? at : unit.end();
        }
        target.packer().markData(field.tag, head, text.size());
        return at;
    }

    final void addLeadingText(FieldText field, int start, int end, Target target) {
        if (start < end) {
            String text = new String(field.bytes, start, end - start, StandardCharsets.UTF_8);
            if (Mending.keepsLeadingText(field.name(), text, target.problems())) {
                addUncoded(field, start, end, target);
            }
        }
    }

    private void addUncoded(FieldText field, int start, int end, Target target) {
        ByteSink text = target.packer().text();
        int code = text.size();
        putValue(field.bytes, start, end, text.put(Mending.FALLBACK_CODE));
        target.packer().markSubfield(code, code + 1, text.size());
    }

    /** Adds the subfield whose code is at {@code start}. Its value follows after {@code padding} blanks. */
    final void addSubfield(FieldText field, int start, int end, int padding, Target target) throws RecordFault {
        if (start >= end) {
            target.problems()
                    .repair(
                            "delimiter-stray",
                            "field " + field.name() + " has a delimiter with no code; it is left out.");
            return;
        }
        ByteSink text = target.packer().text();
        Unit unit = unit(field.bytes, start, end);
        Mending.code(field.name(), unit.text(), target.problems());
        int code = text.size();
        int value = (unit.escaped() ? text.put(unit.text()) : text.put(field.bytes, start, unit.end())).size();
        putValue(field.bytes, Math.min(unit.end() + padding, end), end, text);
        target.packer().markSubfield(code, value, text.size());
    }

    private static String quote(byte[] bytes, int start, int end) {
        return Problems.quote(new String(bytes, start, Math.min(end - start, 256), StandardCharsets.UTF_8).strip());
    }
}
