package io.github.camelmarc.format.internal.text;

import io.github.camelmarc.format.internal.Format;
import io.github.camelmarc.record.internal.Bytes;
import io.github.camelmarc.record.internal.LeaderLayout;
import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordFault;
import io.github.camelmarc.record.internal.Tags;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lines such as <code>000000794 24514 L $$aTitle</code>: system number, tag, indicators, script code and text. */
final class AlephDialect extends Dialect {

    static final int NUMBER_LENGTH = 9;
    static final String LEADER_BLANKS = "^-";

    private static final int TAG = 10;
    private static final int INDICATORS = 13;
    /** From the end of the indicators: a blank, the script code and a blank. */
    private static final int SCRIPT_LENGTH = 3;

    private static final int TEXT = INDICATORS + USUAL_INDICATORS + SCRIPT_LENGTH;
    private static final int FORMAT_CODE_LENGTH = 2;

    AlephDialect(TextDecoding decoding) {
        super(Format.ALEPH, decoding);
    }

    /** The content starts at the indicators. */
    @Override
    void classify(byte[] bytes, int start, int end, TextLine line) {
        if (isField(bytes, start, end)) {
            int tag = Tags.pack(bytes, start + TAG);
            boolean leader = tag == TextLine.LEADER_TAG;
            line.set(
                    leader ? TextLine.Kind.LEADER : TextLine.Kind.FIELD,
                    tag,
                    leader ? Math.min(end, start + TEXT) : start + INDICATORS);
        } else {
            line.set(TextLine.Kind.OTHER, 0, start);
        }
    }

    private static boolean isField(byte[] bytes, int start, int end) {
        return start + TEXT - 1 <= end
                && TextLine.hasDigits(bytes, start, end, NUMBER_LENGTH)
                && bytes[start + NUMBER_LENGTH] == ' '
                && TextLine.hasTag(bytes, start + TAG, end);
    }

    @Override
    boolean isTelling(byte[] bytes, int start, int end, TextLine line) {
        return isScript(bytes, start + INDICATORS + USUAL_INDICATORS, end)
                && (line.tag == TextLine.LEADER_TAG || line.tag == TextLine.FORMAT_TAG || Tags.number(line.tag) >= 0);
    }

    private static boolean isScript(byte[] bytes, int at, int end) {
        return at + 2 <= end && bytes[at] == ' ' && (at + 2 == end || bytes[at + 2] == ' ');
    }

    @Override
    Boundary boundary() {
        return new NumberBoundary();
    }

    @Override
    int gluedRecord(byte[] bytes, int start, int end, boolean controlFieldFollows) {
        return gluedStart(bytes, start, end);
    }

    static int gluedStart(byte[] bytes, int start, int end) {
        int leader = end - LeaderLayout.LENGTH - TEXT;
        int format = end - FORMAT_CODE_LENGTH - TEXT;
        int first = TextLine.pastFileMarks(bytes, start, end);
        if (leader > first
                && TextLine.startsWith(bytes, leader + TAG, end, "LDR   L ")
                && isField(bytes, leader, end)) {
            return withByteOrderMark(bytes, start, leader);
        }
        if (format > first
                && TextLine.startsWith(bytes, format + TAG, end, "FMT   L ")
                && isField(bytes, format, end)) {
            return withByteOrderMark(bytes, start, format);
        }
        return end;
    }

    /** A field whose number or tag is damaged is no part of the field before it. */
    @Override
    boolean isRemark(byte[] bytes, int start, int end) {
        return head(bytes, start, end).contains(" L $$");
    }

    private static String head(byte[] bytes, int start, int end) {
        return new String(bytes, start, Math.min(end - start, TEXT + NUMBER_LENGTH), StandardCharsets.ISO_8859_1);
    }

    @Override
    String leaderBlanks() {
        return LEADER_BLANKS;
    }

    @Override
    void addFields(byte[] frame, @Nullable FieldText leader, List<FieldText> fields, Target target) throws RecordFault {
        moveFormatCode(fields);
        for (FieldText field : fields) {
            addField(field, target);
        }
        int line = leader == null ? fields.get(0).line : leader.line;
        String number = new String(frame, line, NUMBER_LENGTH, StandardCharsets.US_ASCII);
        PackedRecord sofar =
                target.packer().packOver(target.leader(), target.packer().text().array());
        if (SystemNumbers.needsField(number, sofar, sofar.fieldCount())) {
            target.packer().addData(SystemNumbers.TAG, "  ");
            target.packer().addSubfield("a", number);
            target.problems()
                    .warn(
                            "aleph-system-number",
                            "the system number " + number + " is not in field 001; it is kept as SYS $a.");
        }
    }

    /** Aleph has FMT first. As a data field it belongs after the control fields. */
    private static void moveFormatCode(List<FieldText> fields) {
        FieldText first = fields.isEmpty() ? null : fields.get(0);
        if (first != null && first.tag == TextLine.FORMAT_TAG && nextDelimiter(first, first.start) == first.end) {
            int end = 1;
            while (end < fields.size() && Tags.isControl(fields.get(end).tag)) {
                end++;
            }
            Collections.rotate(fields.subList(0, end), -1);
        }
    }

    private void addField(FieldText field, Target target) throws RecordFault {
        byte[] bytes = field.bytes;
        int script = Math.min(field.end, field.start + USUAL_INDICATORS);
        int text = script;
        if (isScript(bytes, script, field.end)) {
            text = Math.min(field.end, script + SCRIPT_LENGTH);
            if (bytes[script + 1] != 'L' && bytes[script + 1] != ' ') {
                String code =
                        Problems.quote(plainUnit(bytes, script + 1, field.end).text());
                target.problems()
                        .warn(
                                "aleph-script-code",
                                "field " + field.name() + " has the script code " + code
                                        + "; MARC has no place for it.");
            }
        }
        int at = nextDelimiter(field, text);
        boolean noIndicators = TextLine.isBlank(bytes, field.start, script);
        if (Tags.isControl(field.tag) && (at > text || at == field.end)) {
            if (!noIndicators) {
                String found = Problems.quote(
                        new String(bytes, field.start, script - field.start, StandardCharsets.ISO_8859_1));
                target.problems()
                        .repair(
                                "indicator-extra",
                                "field " + field.name() + " has the indicators " + found + "; they are left out.");
            }
            addControl(field, text, '^', target);
        } else if (at == field.end && text < at && noIndicators) {
            addBareValue(field, text, target);
        } else {
            addIndicators(field, field.start, script, USUAL_INDICATORS, "", target);
            addLeadingText(field, text, at, target);
            while (at < field.end) {
                int next = nextDelimiter(field, at + 2);
                addSubfield(field, at + 2, next, 0, target);
                at = next;
            }
        }
    }

    /** Of three dollar signs the first is text. */
    private static int nextDelimiter(FieldText field, int from) {
        int at = Bytes.indexOf(field.bytes, from, field.end, '$');
        while (at < field.end
                && (!TextLine.startsWith(field.bytes, at, field.end, "$$")
                        || TextLine.startsWith(field.bytes, at, field.end, "$$$"))) {
            at = Bytes.indexOf(field.bytes, at + 1, field.end, '$');
        }
        return at;
    }

    /** A record ends where the number changes, or where a second leader or format code shows another record. */
    private static final class NumberBoundary implements Boundary {

        private byte @Nullable [] number;
        private boolean started;
        private boolean hasLeader;
        private boolean hasFormat;
        private boolean afterFormat;
        private int fields;

        @Override
        public Cut see(TextLine line, byte[] bytes, int start, int end, int gap) {
            if (started && number == null && gap > 0) {
                return Cut.BEFORE_THIS_LINE;
            }
            started = true;
            if (line.kind == TextLine.Kind.OTHER) {
                return number != null && (gap > 0 || isDamagedStart(bytes, start, end, number[0]))
                        ? Cut.BEFORE_THIS_LINE
                        : Cut.NONE;
            }
            if (number == null) {
                number = Arrays.copyOfRange(bytes, start, start + NUMBER_LENGTH);
            }
            boolean format = line.tag == TextLine.FORMAT_TAG && Bytes.indexOf(bytes, start, end, '$') == end;
            if (!Arrays.equals(number, 0, NUMBER_LENGTH, bytes, start, start + NUMBER_LENGTH)
                    || (format && hasFormat)) {
                return Cut.BEFORE_THIS_LINE;
            }
            if (line.kind == TextLine.Kind.LEADER && hasLeader) {
                return afterFormat && fields > 1 ? Cut.BEFORE_LAST_LINE : Cut.BEFORE_THIS_LINE;
            }
            hasLeader |= line.kind == TextLine.Kind.LEADER;
            hasFormat |= format;
            afterFormat = format;
            fields += line.kind == TextLine.Kind.FIELD ? 1 : 0;
            return Cut.NONE;
        }

        /** Keeps the remains of a record's first line from being taken for wrapped text of the record before. */
        private static boolean isDamagedStart(byte[] bytes, int start, int end, byte firstDigit) {
            String head = head(bytes, start, end);
            return head.contains("LDR   L")
                    || head.contains("FMT   L")
                    || (bytes[start] == firstDigit && !head.contains("$$"));
        }
    }
}
