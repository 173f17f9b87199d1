package io.github.camelmarc.format.internal.iso2709;

import io.github.camelmarc.record.internal.Bytes;

/** Keeps ISO 2709's three separators out of text, where they would change the record's structure. */
final class Separators {

    private Separators() {}

    /** Replaces each separator in the range by a blank, and returns true if there was any. */
    static boolean blankOut(byte[] bytes, int start, int end) {
        boolean found = false;
        for (int at = start; at < end; at++) {
            if (bytes[at] >= Syntax.RECORD_TERMINATOR && bytes[at] <= Syntax.DELIMITER) {
                bytes[at] = ' ';
                found = true;
            }
        }
        return found;
    }

    /** Counts the bytes 1C to 1F in the range, which is quicker than looking for exactly three of them. */
    static int countRoughly(byte[] bytes, int start, int end) {
        int count = 0;
        int at = start;
        for (; at + Long.BYTES <= end; at += Long.BYTES) {
            long differences = (Bytes.word(bytes, at) | 3 * Bytes.ONES) ^ (Syntax.DELIMITER * Bytes.ONES);
            long nonZero = ((differences & ~Bytes.HIGH_BITS) + ~Bytes.HIGH_BITS) | differences;
            count += Long.bitCount(~nonZero & Bytes.HIGH_BITS);
        }
        for (; at < end; at++) {
            count += (bytes[at] | 3) == Syntax.DELIMITER ? 1 : 0;
        }
        return count;
    }
}
