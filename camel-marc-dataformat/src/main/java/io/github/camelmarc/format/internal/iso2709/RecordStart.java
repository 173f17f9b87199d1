package io.github.camelmarc.format.internal.iso2709;

import static io.github.camelmarc.format.internal.iso2709.Syntax.FIELD_TERMINATOR;
import static io.github.camelmarc.record.internal.LeaderLayout.DIGITS;
import static io.github.camelmarc.record.internal.LeaderLayout.LENGTH;

import io.github.camelmarc.format.internal.Mending;
import io.github.camelmarc.record.internal.LeaderLayout;
import io.github.camelmarc.record.internal.Tags;

/** Recognises the start of a record amid other bytes: a leader, and a directory entry after it. */
final class RecordStart {

    /** How far past a start the test looks, if the bytes are there. */
    static final int LOOKAHEAD = Syntax.LONGEST_RECORD + 2;

    private RecordStart() {}

    static boolean isAt(byte[] bytes, int at, int end) {
        // The status is never a digit, which rules out most places within a directory.
        if (end - at <= LENGTH
                || Syntax.isDigit(bytes[at + LeaderLayout.STATUS])
                || !isDigitsOrBlanks(bytes, at, at + DIGITS)
                || !startsDirectory(bytes, at + LENGTH, end)) {
            return false;
        }
        int base = Syntax.paddedNumber(bytes, at + LeaderLayout.BASE_ADDRESS, DIGITS);
        boolean baseFits = base > LENGTH
                && at + base < end
                && (bytes[at + base - 1] == FIELD_TERMINATOR || bytes[at + base] == FIELD_TERMINATOR);
        boolean usualCounts = has(bytes, at + LeaderLayout.INDICATOR_COUNT, '2', '2');
        boolean usualMap = has(bytes, at + LeaderLayout.LENGTH_WIDTH, '4', '5');
        if (usualCounts ? usualMap || baseFits : usualMap && baseFits) {
            return true;
        }
        // With none of the usual digits, only a directory that is right in every way tells a leader from chance.
        int firstOffset = at + LENGTH + Syntax.USUAL_ENTRY_WIDTH - Syntax.USUAL_OFFSET_WIDTH;
        return baseFits
                && base > LENGTH + Syntax.USUAL_ENTRY_WIDTH
                && (base - 1 - LENGTH) % Syntax.USUAL_ENTRY_WIDTH == 0
                && Syntax.number(bytes, firstOffset, Syntax.USUAL_OFFSET_WIDTH) == 0;
    }

    private static boolean isDigitsOrBlanks(byte[] bytes, int start, int end) {
        for (int at = start; at < end; at++) {
            if (bytes[at] != ' ' && !Syntax.isDigit(bytes[at])) {
                return false;
            }
        }
        return true;
    }

    private static boolean has(byte[] bytes, int at, char first, char second) {
        return bytes[at] == first && bytes[at + 1] == second;
    }

    /** Seven characters is the least that an entry has after its tag with any entry map in use. */
    private static boolean startsDirectory(byte[] bytes, int at, int end) {
        if (bytes[at] == FIELD_TERMINATOR) {
            return at + 1 < end && bytes[at + 1] == Syntax.RECORD_TERMINATOR;
        }
        int numbers = at + Tags.LENGTH;
        int numbersEnd = numbers + 7;
        return numbersEnd <= end
                && Mending.isPrintable(bytes[at])
                && Mending.isPrintable(bytes[at + 1])
                && Mending.isPrintable(bytes[at + 2])
                && isDigitsOrBlanks(bytes, numbers, numbersEnd)
                && (bytes[numbers] != ' ' || bytes[numbers + 3] != ' ');
    }
}
