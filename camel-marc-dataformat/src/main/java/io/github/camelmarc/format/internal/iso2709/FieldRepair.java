package io.github.camelmarc.format.internal.iso2709;

import static io.github.camelmarc.format.internal.iso2709.Syntax.DELIMITER;

import io.github.camelmarc.format.internal.Mending;
import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.record.internal.Bytes;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordFault;
import io.github.camelmarc.record.internal.RecordPacker;
import io.github.camelmarc.record.internal.Tags;
import io.github.camelmarc.record.internal.Utf8;

/** Copies fields of any shape into a packer, mending their tags, indicators and subfields. The text stays undecoded. */
final class FieldRepair {

    private static final String ALEPH_FORMAT_TAG = "FMT";

    private final byte[] frame;
    private final FieldShape shape;
    private final RecordPacker packer;
    private final ByteSink text;
    private final Problems problems;

    FieldRepair(byte[] frame, FieldShape shape, RecordPacker packer, Problems problems) {
        this.frame = frame;
        this.shape = shape;
        this.packer = packer;
        this.text = packer.text();
        this.problems = problems;
    }

    void copy(FieldSpans spans) throws RecordFault {
        text.reserve(frame.length);
        for (int field = 0; field < spans.count(); field++) {
            int start = spans.start(field);
            int end = spans.end(field);
            int mark = text.size();
            text.put(frame, start, end);
            if (SoundFields.mark(text.array(), spans.tag(field), mark, text.size(), shape, packer)) {
                continue;
            }
            text.setSize(mark);
            String tag = Mending.tag(Tags.text(spans.tag(field)), problems);
            int delimiter = Bytes.indexOf(frame, start, end, DELIMITER);
            boolean hasSubfields = delimiter - start == shape.indicators() && delimiter + 1 < end;
            if (Tags.isControl(Tags.pack(tag)) && !hasSubfields) {
                copyControl(tag, start, end);
            } else {
                copyData(tag, start, delimiter, end);
            }
        }
    }

    private void copyControl(String tag, int start, int end) {
        int valueEnd = end;
        while (valueEnd > start && frame[valueEnd - 1] == DELIMITER) {
            valueEnd--;
            noteStrayDelimiter(tag);
        }
        int mark = text.size();
        packer.markControl(Tags.pack(tag), mark, putValue(tag, start, valueEnd));
    }

    private void copyData(String tag, int start, int firstDelimiter, int end) throws RecordFault {
        if (firstDelimiter == end && end > start && tag.equals(ALEPH_FORMAT_TAG)) {
            Mending.noteControlAsData(tag, problems);
            packer.addData(tag, " ".repeat(shape.indicators()));
            addSubfield(tag, fallbackCode(), start, end);
            return;
        }
        int afterIndicators = copyIndicators(tag, start, firstDelimiter);
        if (afterIndicators < firstDelimiter) {
            if (shape.codeLength() == FieldShape.NO_SUBFIELDS) {
                addSubfield(tag, "", afterIndicators, firstDelimiter);
            } else if (Mending.keepsLeadingText(tag, Syntax.show(frame, afterIndicators, firstDelimiter), problems)) {
                addSubfield(tag, fallbackCode(), afterIndicators, firstDelimiter);
            }
        }
        for (int delimiter = firstDelimiter; delimiter < end; ) {
            int next = Bytes.indexOf(frame, delimiter + 1, end, DELIMITER);
            copySubfield(tag, delimiter + 1, next);
            delimiter = next;
        }
    }

    /** Adds the field with its indicators, and returns where they end. */
    private int copyIndicators(String tag, int start, int headEnd) {
        int end = afterCharacters(start, headEnd, shape.indicators());
        // A head that runs on, and does not start as indicators do, is text that has none before it.
        boolean runsOn = shape.codeLength() != FieldShape.NO_SUBFIELDS && headEnd - end > 1;
        for (int at = start; runsOn && at < end; at++) {
            if (frame[at] != ' ' && !Syntax.isDigit(frame[at])) {
                end = start;
            }
        }
        StringBuilder indicators = new StringBuilder();
        int at = start;
        for (int number = 1; number <= shape.indicators(); number++) {
            int next = afterCharacters(at, end, 1);
            indicators.append(Mending.indicator(tag, number, Syntax.show(frame, at, next), problems));
            at = next;
        }
        packer.addData(tag, indicators.toString());
        return end;
    }

    private void copySubfield(String tag, int start, int end) throws RecordFault {
        if (start == end && shape.codeLength() != 0) {
            noteStrayDelimiter(tag);
            return;
        }
        int valueStart = afterCharacters(start, end, Math.max(0, shape.codeLength()));
        String code = Syntax.show(frame, start, valueStart);
        String mended = shape.codeLength() == 1 ? Mending.code(tag, code, problems) : code;
        if (mended.equals(code)) {
            int mark = text.size();
            packer.markSubfield(mark, mark + valueStart - start, putValue(tag, start, end));
        } else {
            addSubfield(tag, mended, valueStart, end);
        }
    }

    private void addSubfield(String tag, String code, int start, int end) {
        int mark = text.size();
        int valueStart = text.put(code).size();
        packer.markSubfield(mark, valueStart, putValue(tag, start, end));
    }

    /** Appends bytes with a blank for each separator among them, and returns the text's new size. */
    private int putValue(String tag, int start, int end) {
        int mark = text.size();
        text.put(frame, start, end);
        if (Separators.blankOut(text.array(), mark, text.size())) {
            problems.repair(
                    "separator-in-data",
                    "field " + tag + " has a delimiter or terminator in its text; it is now a blank.");
        }
        return text.size();
    }

    /** Counts a valid UTF-8 sequence as one character, and any other byte as one too. */
    private int afterCharacters(int start, int end, int count) {
        int at = start;
        for (int i = 0; i < count && at < end; i++) {
            at += Math.max(1, Utf8.sequenceLength(frame, at, end));
        }
        return at;
    }

    private String fallbackCode() {
        return Mending.FALLBACK_CODE.repeat(Math.max(0, shape.codeLength()));
    }

    private void noteStrayDelimiter(String tag) {
        problems.repair("delimiter-stray", "field " + tag + " has a delimiter with nothing after it; it is left out.");
    }
}
