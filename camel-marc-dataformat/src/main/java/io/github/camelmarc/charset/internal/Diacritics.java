package io.github.camelmarc.charset.internal;

import io.github.camelmarc.record.internal.ByteSink;
import java.util.Arrays;

/** Moves diacritics from before their letter, where MARC-8 and ISO 5426 have them, to after it. */
final class Diacritics {

    static final int LIGATURE = 0x0361;
    static final int DOUBLE_TILDE = 0x0360;
    static final int LIGATURE_LEFT = 0xFE20;
    static final int LIGATURE_RIGHT = 0xFE21;
    static final int DOUBLE_TILDE_LEFT = 0xFE22;
    static final int DOUBLE_TILDE_RIGHT = 0xFE23;

    private static final int NONE = -1;

    /** ISO 5426 has one first half for both double diacritics, so the second half decides. */
    private final boolean sharedFirstHalf;

    private char[] waiting = new char[4];
    private int count;
    /** The double diacritic on the last letter, and where it ends in the output. */
    private int open = NONE;

    private int openEnd;

    Diacritics(boolean sharedFirstHalf) {
        this.sharedFirstHalf = sharedFirstHalf;
    }

    static int secondHalf(int doubleDiacritic) {
        return doubleDiacritic == LIGATURE ? LIGATURE_RIGHT : DOUBLE_TILDE_RIGHT;
    }

    boolean isIdle() {
        return count == 0 && open == NONE;
    }

    /** Holds a diacritic back. Unicode spans two letters with one character, so a matching second half is dropped. */
    void add(int mark, ByteSink out) {
        if (open != NONE && mark == secondHalf(open)) {
            open = NONE;
        } else if (open != NONE && sharedFirstHalf && mark == LIGATURE_RIGHT) {
            // U+0360 becomes U+0361 in place.
            out.array()[openEnd - 1]++;
            open = NONE;
        } else {
            if (count == waiting.length) {
                waiting = Arrays.copyOf(waiting, count * 2);
            }
            waiting[count++] = (char) mark;
        }
    }

    /** Writes the diacritics of the letter that was just written. */
    void release(ByteSink out) {
        open = NONE;
        for (int i = 0; i < count; i++) {
            out.putCodePoint(waiting[i]);
            if (waiting[i] == LIGATURE || waiting[i] == DOUBLE_TILDE) {
                open = waiting[i];
                openEnd = out.size();
            }
        }
        count = 0;
    }

    /** Ends a value, and returns true if diacritics were left with no letter. They are written all the same. */
    boolean finish(ByteSink out) {
        boolean left = count > 0;
        release(out);
        open = NONE;
        return left;
    }
}
