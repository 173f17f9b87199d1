package io.github.camelmarc.format.internal.iso2709;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.camelmarc.record.internal.Tags;
import io.github.camelmarc.record.internal.Utf8;

/** The separators and numbers of ISO 2709. */
final class Syntax {

    static final byte RECORD_TERMINATOR = 0x1D;
    static final byte FIELD_TERMINATOR = 0x1E;
    static final byte DELIMITER = 0x1F;

    static final int LONGEST_RECORD = 99_999;
    static final int USUAL_LENGTH_WIDTH = 4;
    static final int USUAL_OFFSET_WIDTH = 5;
    static final int USUAL_ENTRY_WIDTH = Tags.LENGTH + USUAL_LENGTH_WIDTH + USUAL_OFFSET_WIDTH;

    private static final byte END_OF_FILE_MARK = 0x1A;

    private Syntax() {}

    /** Returns the number of up to nine digits, or -1 if any byte is not a digit. */
    static int number(byte[] bytes, int at, int width) {
        int value = 0;
        int outside = 0;
        for (int i = at; i < at + width; i++) {
            int digit = bytes[i] - '0';
            outside |= digit | (9 - digit);
            value = value * 10 + digit;
        }
        return outside < 0 ? -1 : value;
    }

    /** Like {@link #number}, with blanks allowed on either side of the digits. */
    static int paddedNumber(byte[] bytes, int at, int width) {
        int start = at;
        int end = at + width;
        while (start < end && bytes[start] == ' ') {
            start++;
        }
        while (start < end && bytes[end - 1] == ' ') {
            end--;
        }
        return start == end ? -1 : number(bytes, start, end - start);
    }

    static void putNumber(byte[] bytes, int at, int width, int value) {
        int rest = value;
        for (int i = at + width - 1; i >= at; i--) {
            bytes[i] = (byte) ('0' + rest % 10);
            rest /= 10;
        }
    }

    static int digitsOf(int value) {
        int digits = 1;
        for (int rest = value / 10; rest > 0; rest /= 10) {
            digits++;
        }
        return digits;
    }

    static boolean isDigit(byte value) {
        return value >= '0' && value <= '9';
    }

    /** What editors, transfers and blocked tapes leave around records. */
    static boolean isPadding(byte value) {
        return switch (value) {
            case 0, ' ', '\t', '\n', '\r', END_OF_FILE_MARK, RECORD_TERMINATOR, FIELD_TERMINATOR, (byte) 0xFF -> true;
            default -> false;
        };
    }

    /** Returns bytes of an unknown charset as text for a message. */
    static String show(byte[] bytes, int start, int end) {
        return new String(bytes, start, end - start, Utf8.isValid(bytes, start, end) ? UTF_8 : ISO_8859_1);
    }
}
