package io.github.camelmarc.format.internal.text;

import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.record.internal.Tags;
import org.jspecify.annotations.Nullable;

/** The text of one field or of the leader, with any further lines joined to it. */
final class FieldText {

    final int tag;
    /** Where the field's first line starts in the frame. */
    final int line;

    byte[] bytes;
    int start;
    int end;
    private @Nullable ByteSink joined;

    FieldText(int tag, byte[] frame, int line, int start, int end) {
        this.tag = tag;
        this.bytes = frame;
        this.line = line;
        this.start = start;
        this.end = end;
    }

    String name() {
        return Tags.text(tag);
    }

    /** Adds a line without its indentation. A blank takes the line end's place, except before a subfield. */
    void join(byte[] frame, int from, int to) {
        if (joined == null) {
            joined = new ByteSink(2 * (end - start)).put(bytes, start, end);
        }
        int text = TextLine.pastBlanks(frame, from, to);
        boolean subfield = text + 2 < to
                && "$_|".indexOf(frame[text]) >= 0
                && TextLine.isAlphanumeric(frame[text + 1])
                && frame[text + 2] != ' ';
        if (!subfield && end > start && bytes[end - 1] != ' ') {
            joined.put(' ');
        }
        bytes = joined.put(frame, text, to).array();
        start = 0;
        end = joined.size();
    }
}
