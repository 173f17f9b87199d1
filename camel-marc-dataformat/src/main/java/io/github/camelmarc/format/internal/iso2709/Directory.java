package io.github.camelmarc.format.internal.iso2709;

import static io.github.camelmarc.format.internal.iso2709.Syntax.FIELD_TERMINATOR;

import io.github.camelmarc.record.internal.Bytes;
import io.github.camelmarc.record.internal.LeaderLayout;
import io.github.camelmarc.record.internal.Tags;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads a directory that tells the truth. {@link DirectoryRepair} deals with any other. */
final class Directory {

    private Directory() {}

    /** Returns the fields, or null unless the entries are sound and account for all the data before {@code end}. */
    static @Nullable FieldSpans read(byte[] frame, int end, EntryMap map) {
        int base = Bytes.indexOf(frame, LeaderLayout.LENGTH, end, FIELD_TERMINATOR) + 1;
        int width = map.entryWidth();
        int entriesLength = base - 1 - LeaderLayout.LENGTH;
        if (base > end || entriesLength % width != 0) {
            return null;
        }
        FieldSpans spans = new FieldSpans(LeaderLayout.LENGTH, base, map, entriesLength / width);
        long covered = 0;
        boolean inOrder = true;
        int continued = 0;
        boolean usual = width == Syntax.USUAL_ENTRY_WIDTH
                && map.lengthWidth() == Syntax.USUAL_LENGTH_WIDTH
                && map.implementationWidth() == 0;
        for (int entry = LeaderLayout.LENGTH; entry < base - 1; entry += width) {
            int length;
            int offset;
            if (usual) {
                long numbers = usualNumbers(frame, entry + Tags.LENGTH);
                length = (int) (numbers >> Integer.SIZE);
                offset = (int) numbers;
            } else {
                length = Syntax.number(frame, entry + Tags.LENGTH, map.lengthWidth());
                offset = Syntax.number(frame, entry + Tags.LENGTH + map.lengthWidth(), map.offsetWidth());
            }
            if (length == 0 && continued < end) {
                // ISO 2709 gives a longer field several entries; all but the last have the length zero.
                continued += map.longestField();
                continue;
            }
            if (length <= 0 || offset < continued || length > end - base - offset) {
                return null;
            }
            int terminator = base + offset + length - 1;
            if (frame[terminator] != FIELD_TERMINATOR) {
                return null;
            }
            spans.add(Tags.pack(frame, entry), base + offset - continued, terminator);
            inOrder &= offset - continued == covered;
            covered += length + continued;
            continued = 0;
        }
        return continued == 0 && covered == end - base && (inOrder || tile(spans)) ? spans : null;
    }

    /**
     * Reads four digits of length and five of offset at once: the length in the high half, the offset in the low. Both
     * are -1 if any byte is no digit.
     */
    private static long usualNumbers(byte[] frame, int at) {
        long digits = Bytes.word(frame, at) ^ ('0' * Bytes.ONES);
        int last = frame[at + Long.BYTES] - '0';
        boolean aboveNine = ((digits | (digits + (0x80 - 10) * Bytes.ONES)) & Bytes.HIGH_BITS) != 0;
        if (aboveNine || last < 0 || last > 9) {
            return -1;
        }
        long pairs = (digits * 10 + (digits >>> Byte.SIZE)) & 0x00FF00FF00FF00FFL;
        long fours = pairs * 100 + (pairs >>> Short.SIZE);
        return (fours & 0xFFFF) << Integer.SIZE | ((fours >>> Integer.SIZE & 0xFFFF) * 10 + last);
    }

    /** Returns true if the fields, in whatever order, follow one another with no gap and no overlap. */
    private static boolean tile(FieldSpans spans) {
        long[] byStart = new long[spans.count()];
        for (int field = 0; field < byStart.length; field++) {
            byStart[field] = (long) spans.start(field) << Integer.SIZE | spans.end(field);
        }
        Arrays.sort(byStart);
        int expected = spans.base;
        for (long span : byStart) {
            if (span >> Integer.SIZE != expected) {
                return false;
            }
            expected = (int) span + 1;
        }
        return true;
    }
}
