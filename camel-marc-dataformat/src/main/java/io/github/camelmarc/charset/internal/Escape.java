package io.github.camelmarc.charset.internal;

import io.github.camelmarc.record.internal.Bytes;
import org.jspecify.annotations.Nullable;

/** An ISO 2022 escape sequence that puts a set into G0, the lower half of the bytes, or G1, the upper half. */
record Escape(int set, boolean upper, int length) {

    static final byte ESC = 0x1B;

    /** Returns the well-formed sequence at {@code at}, where there is an ESC, or null. */
    static @Nullable Escape at(byte[] bytes, int at, int end) {
        int next = at + 1;
        int first = byteAt(bytes, next, end);
        if (first == 's' || GraphicSets.isShortForm(first)) {
            return new Escape(first == 's' ? GraphicSets.ASCII : first, false, 2);
        }
        boolean wide = first == '$';
        next += wide ? 1 : 0;
        int half = byteAt(bytes, next, end);
        boolean upper = half == ')' || half == '-';
        if (upper || half == '(' || half == ',') {
            next++;
        } else if (!wide) {
            return null;
        }
        if (byteAt(bytes, next, end) == '!' && byteAt(bytes, next + 1, end) == GraphicSets.ANSEL) {
            next++;
        }
        int set = byteAt(bytes, next, end);
        boolean fits = GraphicSets.exists(set) && (!wide || set == GraphicSets.EAST_ASIAN);
        return fits ? new Escape(set, upper, next + 1 - at) : null;
    }

    /** Returns what a malformed sequence plainly meant: it lacks a byte, or has a blank too many. Else null. */
    static @Nullable Escape guess(byte[] bytes, int at, int end, boolean inAscii) {
        int first = byteAt(bytes, at + 1, end);
        int second = byteAt(bytes, at + 2, end);
        if (first == '$' && EastAsianSet.EACC.character(bytes, at + 2, end) != 0) {
            return new Escape(GraphicSets.EAST_ASIAN, false, 2);
        }
        int third = byteAt(bytes, at + 3, end);
        if (((first == '(' && second == ' ') || (first == ' ' && second == '(')) && GraphicSets.exists(third)) {
            return new Escape(third, false, 4);
        }
        if (first == GraphicSets.ASCII) {
            return inAscii ? null : new Escape(first, false, 2);
        }
        int nextEscape = Bytes.indexOf(bytes, at + 1, end, ESC);
        if (first > 0 && "1234NQS".indexOf(first) >= 0 && nextEscape < end && at(bytes, nextEscape, end) != null) {
            return new Escape(first, false, 2);
        }
        return first == '(' && !inAscii ? new Escape(GraphicSets.ASCII, false, 2) : null;
    }

    private static int byteAt(byte[] bytes, int at, int end) {
        return at < end ? bytes[at] : 0;
    }

    boolean returnsToAscii() {
        return set == GraphicSets.ASCII && !upper;
    }
}
