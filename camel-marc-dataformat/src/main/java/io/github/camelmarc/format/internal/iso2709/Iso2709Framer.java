package io.github.camelmarc.format.internal.iso2709;

import static io.github.camelmarc.format.internal.iso2709.Syntax.FIELD_TERMINATOR;
import static io.github.camelmarc.format.internal.iso2709.Syntax.RECORD_TERMINATOR;
import static io.github.camelmarc.record.internal.LeaderLayout.DIGITS;

import io.github.camelmarc.format.internal.ByteWindow;
import io.github.camelmarc.format.internal.Format;
import io.github.camelmarc.format.internal.Frame;
import io.github.camelmarc.format.internal.Framer;
import io.github.camelmarc.format.internal.Limits;
import io.github.camelmarc.format.internal.RecordParser;
import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.record.Problem;
import io.github.camelmarc.record.internal.Bytes;
import io.github.camelmarc.record.internal.LeaderLayout;
import io.github.camelmarc.record.internal.Problems;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds ISO 2709 records. A record ends where its length says, if the bytes agree; else at its terminator or at the
 * start of the next record, whichever comes first. So no damage to one record reaches another.
 */
final class Iso2709Framer implements Framer {

    /** More than this between records is rejected, which keeps its bytes, and not just reported. */
    private static final int LONGEST_JUNK = 4096;

    private static final int MOST_GAPS_NOTED = 4;
    private static final byte[] BYTE_ORDER_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};
    private static final Iso2709Parser PLAIN = new Iso2709Parser(List.of());

    private record Piece(byte[] bytes, long offset, boolean overLimit) {}

    private final ByteWindow window;
    private final List<Problem> gaps = new ArrayList<>();
    /** The framer is one record ahead, so that what follows the last record is reported with it. */
    private @Nullable Piece ahead;

    private boolean started;
    private long unlistedBytes;

    Iso2709Framer(ByteWindow window) {
        this.window = window;
    }

    @Override
    public @Nullable Frame next() throws IOException {
        if (!started) {
            started = true;
            ahead = nextPiece();
            if (ahead == null) {
                window.requireSoundEnd();
                throw new MarcException("the input holds no ISO 2709 record.");
            }
        }
        Piece piece = ahead;
        if (piece == null) {
            window.requireSoundEnd();
            return null;
        }
        ahead = nextPiece();
        if (unlistedBytes > 0) {
            gaps.add(Problem.repair(
                    "junk-skipped", "another " + unlistedBytes + " bytes of junk and padding are left out there."));
            unlistedBytes = 0;
        }
        RecordParser parser = gaps.isEmpty() ? PLAIN : new Iso2709Parser(List.copyOf(gaps));
        gaps.clear();
        return piece.overLimit()
                ? Frame.rejected(Format.ISO2709, piece.bytes(), piece.offset(), 0, Limits.recordTooLarge())
                : new Frame(Format.ISO2709, piece.bytes(), piece.offset(), 0, parser);
    }

    private @Nullable Piece nextPiece() throws IOException {
        while (window.fill(1)) {
            long offset = window.offset();
            int length = confirmedLength();
            if (length > 0) {
                return new Piece(window.take(length), offset, false);
            }
            if (skipPadding()) {
                continue;
            }
            length = searchEnd(Limits.RECORD_BYTES);
            if (length < 0) {
                return skipOversized();
            }
            if (!isJunk(length)) {
                return new Piece(window.take(length), offset, false);
            }
            byte[] junk = window.take(length);
            if (listsGap(length)) {
                noteGap("junk-skipped", length, offset, "junk (" + Problems.quote(Syntax.show(junk, 0, length)) + ")");
            }
        }
        return null;
    }

    /** Returns the leader's record length if the terminator and the last directory entry bear it out, else -1. */
    private int confirmedLength() throws IOException {
        int length = declaredLength();
        if (length < 0) {
            return -1;
        }
        byte[] bytes = window.bytes();
        int start = window.start();
        int base = Syntax.number(bytes, start + LeaderLayout.BASE_ADDRESS, DIGITS);
        if (base <= LeaderLayout.LENGTH + Syntax.USUAL_ENTRY_WIDTH || base >= length) {
            return -1;
        }
        int lastOffset = Syntax.number(bytes, start + base - 1 - Syntax.USUAL_OFFSET_WIDTH, Syntax.USUAL_OFFSET_WIDTH);
        boolean confirmed = lastOffset >= 0
                && base + lastOffset < length
                && bytes[start + base + lastOffset - 1] == FIELD_TERMINATOR
                && Bytes.indexOf(bytes, start, start + length, RECORD_TERMINATOR) == start + length - 1;
        return confirmed ? length : -1;
    }

    /** Returns the leader's record length if a terminator stands there, else -1. */
    private int declaredLength() throws IOException {
        if (!window.fill(LeaderLayout.LENGTH)) {
            return -1;
        }
        int length = Syntax.number(window.bytes(), window.start(), DIGITS);
        return length > LeaderLayout.LENGTH && window.fill(length) && at(length - 1) == RECORD_TERMINATOR ? length : -1;
    }

    private boolean skipPadding() throws IOException {
        long offset = window.offset();
        while (window.fill(1)) {
            if (startsWithByteOrderMark()) {
                window.skip(BYTE_ORDER_MARK.length);
            } else if (Syntax.isPadding(at(0)) && !(at(0) == ' ' && isRecordStart(0))) {
                window.skip(1);
            } else {
                break;
            }
        }
        long count = window.offset() - offset;
        if (count > 0 && listsGap(count)) {
            noteGap("padding-skipped", count, offset, "padding, line ends or a byte-order mark");
        }
        return count > 0;
    }

    private boolean startsWithByteOrderMark() throws IOException {
        int length = BYTE_ORDER_MARK.length;
        return window.fill(length)
                && Arrays.equals(window.bytes(), window.start(), window.start() + length, BYTE_ORDER_MARK, 0, length);
    }

    /** Returns the length of the piece at hand, or -1 if it is longer than {@code limit}. */
    private int searchEnd(int limit) throws IOException {
        int declared = declaredLength();
        for (int length = 1; length <= limit; length++) {
            if (!window.fill(length + 1) || isRecordStart(length)) {
                return length;
            }
            // A terminator within the declared length, in the midst of a field, is a stray byte of the data.
            boolean stray = length < declared && length > 1 && at(length - 2) != FIELD_TERMINATOR;
            if (at(length - 1) == RECORD_TERMINATOR && !stray) {
                return length;
            }
        }
        return -1;
    }

    private boolean isRecordStart(int index) throws IOException {
        window.fill(index + RecordStart.LOOKAHEAD);
        return RecordStart.isAt(window.bytes(), window.start() + index, window.end());
    }

    private Piece skipOversized() throws IOException {
        long offset = window.offset();
        Piece sample = new Piece(window.take(Limits.OVERSIZE_SAMPLE_BYTES), offset, true);
        int length = -1;
        while (length < 0) {
            length = searchEnd(Limits.OVERSIZE_SAMPLE_BYTES);
            window.skip(length < 0 ? Limits.OVERSIZE_SAMPLE_BYTES : length);
        }
        return sample;
    }

    /** What starts like a leader, or has fields in it, is a record however damaged, and must be accounted for. */
    private boolean isJunk(int length) {
        byte[] bytes = window.bytes();
        int start = window.start();
        int end = start + length;
        boolean startsLikeLeader = Syntax.number(bytes, start, Math.min(length, DIGITS)) >= 0
                && (length <= DIGITS || !Syntax.isDigit(at(DIGITS)));
        boolean hasFields = length > Syntax.USUAL_ENTRY_WIDTH
                && (Bytes.indexOf(bytes, start, end, FIELD_TERMINATOR) < end
                        || Bytes.indexOf(bytes, start, end, Syntax.DELIMITER) < end);
        return length <= LONGEST_JUNK && !startsLikeLeader && !hasFields;
    }

    /** Tells whether a gap gets a report of its own. Past the first few, their bytes are only counted. */
    private boolean listsGap(long count) {
        boolean listed = gaps.size() < MOST_GAPS_NOTED;
        unlistedBytes += listed ? 0 : count;
        return listed;
    }

    private void noteGap(String code, long count, long offset, String what) {
        String amount = count == 1 ? "1 byte" : count + " bytes";
        gaps.add(Problem.repair(
                code, "left out beside this record, from byte " + offset + ": " + amount + " of " + what + "."));
    }

    private byte at(int index) {
        return window.bytes()[window.start() + index];
    }
}
