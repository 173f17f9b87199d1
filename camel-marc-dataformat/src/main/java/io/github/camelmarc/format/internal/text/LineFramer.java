package io.github.camelmarc.format.internal.text;

import io.github.camelmarc.format.internal.ByteWindow;
import io.github.camelmarc.format.internal.Frame;
import io.github.camelmarc.format.internal.Framer;
import io.github.camelmarc.format.internal.Limits;
import io.github.camelmarc.format.internal.ParseContext;
import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.RecordFault;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Gathers lines into records. A line ends with LF, CRLF or CR. */
final class LineFramer implements Framer {

    /** Enough of a line to tell whether it starts a record. */
    private static final int LINE_HEAD = 4 << 10;

    private final TextSource source;
    private final Dialect dialect;
    private final ByteWindow window;

    LineFramer(TextSource source, Dialect dialect) {
        this.source = source;
        this.dialect = dialect;
        window = source.window();
    }

    @Override
    public @Nullable Frame next() throws IOException {
        if (!skipBlankLines()) {
            window.requireSoundEnd();
            return null;
        }
        Boundary boundary = dialect.boundary();
        TextLine line = new TextLine();
        int length = 0;
        int lengthBefore = 0;
        int gap = 0;
        for (int at = 0; source.at(at) >= 0 && at - length < Limits.OVERSIZE_SAMPLE_BYTES; ) {
            int stop = lineEnd(at, Math.max(Limits.RECORD_BYTES, at) + LINE_HEAD);
            int next = pastLineEnd(stop);
            if (isBlank(at, stop)) {
                gap++;
                at = next;
                continue;
            }
            boolean controlFieldFollows = source.at(next) == '0' && source.at(next + 1) == '0';
            int glued =
                    dialect.gluedRecord(window.bytes(), window.start() + at, window.start() + stop, controlFieldFollows)
                            - window.start();
            Boundary.Cut cut = see(boundary, line, at, glued, gap);
            if (cut != Boundary.Cut.NONE) {
                return source.take(
                        dialect.format(), cut == Boundary.Cut.BEFORE_THIS_LINE ? length : lengthBefore, dialect);
            }
            if (stop > Limits.RECORD_BYTES) {
                return skipOversize(boundary, line, stop);
            }
            if (glued < stop) {
                return source.take(dialect.format(), glued, this::parseGlued);
            }
            lengthBefore = length;
            length = next;
            gap = 0;
            at = next;
        }
        return source.take(dialect.format(), length, dialect);
    }

    private PackedRecord parseGlued(byte[] frame, ParseContext context) throws RecordFault {
        context.problems()
                .repair("line-end-missing", "the next record starts within the last line; this one may be cut short.");
        return dialect.parse(frame, context);
    }

    private Boundary.Cut see(Boundary boundary, TextLine line, int from, int to, int gap) {
        byte[] bytes = window.bytes();
        int end = window.start() + to;
        int start = TextLine.pastFileMarks(bytes, window.start() + from, end);
        byte[] plain = dialect.plainField(bytes, start, end);
        if (plain != null) {
            bytes = plain;
            start = 0;
            end = plain.length;
        }
        dialect.classify(bytes, start, end, line);
        return boundary.see(line, bytes, start, end, gap);
    }

    private boolean isBlank(int from, int to) {
        int end = window.start() + to;
        return TextLine.isBlank(
                window.bytes(), TextLine.pastFileMarks(window.bytes(), window.start() + from, end), end);
    }

    /** Returns false at the end of the input. */
    private boolean skipBlankLines() throws IOException {
        while (source.at(0) >= 0) {
            if (source.hasByteOrderMark(0)) {
                source.skip(TextSource.BYTE_ORDER_MARK_LENGTH);
                continue;
            }
            int stop = lineEnd(0, LINE_HEAD);
            if (!isBlank(0, stop)) {
                return true;
            }
            source.skip(pastLineEnd(stop));
        }
        return false;
    }

    private Frame skipOversize(Boundary boundary, TextLine line, int reached) throws IOException {
        Frame frame = source.reject(dialect.format(), Limits.OVERSIZE_SAMPLE_BYTES, Limits.recordTooLarge());
        int stop = reached;
        int gap = 0;
        while (true) {
            while (source.at(stop) >= 0 && pastLineEnd(stop) == stop) {
                source.skip(stop);
                stop = lineEnd(0, LINE_HEAD);
            }
            source.skip(pastLineEnd(stop));
            if (source.at(0) < 0) {
                return frame;
            }
            stop = lineEnd(0, LINE_HEAD);
            boolean blank = isBlank(0, stop);
            if (!blank && see(boundary, line, 0, stop, gap) != Boundary.Cut.NONE) {
                return frame;
            }
            gap = blank ? gap + 1 : 0;
        }
    }

    /** Returns the place of the line's end or of the input's, or else {@code limit}. */
    private int lineEnd(int from, int limit) throws IOException {
        int at = from;
        while (at < limit && source.at(at) >= 0) {
            int end = Math.min(window.available(), limit);
            at = TextSource.lineEnd(window.bytes(), window.start() + at, window.start() + end) - window.start();
            if (at < end) {
                break;
            }
        }
        return at;
    }

    private int pastLineEnd(int stop) throws IOException {
        int at = source.at(stop) == '\r' ? stop + 1 : stop;
        return source.at(at) == '\n' ? at + 1 : at;
    }
}
