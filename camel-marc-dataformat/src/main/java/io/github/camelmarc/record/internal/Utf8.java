package io.github.camelmarc.record.internal;

/** Checks on UTF-8 bytes and on the strings that become them (RFC 3629). */
public final class Utf8 {

    private Utf8() {}

    /** Returns the length of the valid sequence at {@code at}, or 0 if there is none before {@code end}. */
    public static int sequenceLength(byte[] bytes, int at, int end) {
        int lead = bytes[at] & 0xFF;
        if (lead < 0x80) {
            return 1;
        }
        int length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
        if (lead < 0xC2 || lead > 0xF4 || at + length > end) {
            return 0;
        }
        int second = bytes[at + 1] & 0xFF;
        int lowest = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
        int highest = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
        if (second < lowest || second > highest) {
            return 0;
        }
        for (int i = 2; i < length; i++) {
            if (!isContinuation(bytes[at + i])) {
                return 0;
            }
        }
        return length;
    }

    /** Returns the code point of a valid sequence of the given length. */
    public static int codePoint(byte[] bytes, int at, int length) {
        int value = length == 1 ? bytes[at] : bytes[at] & (0xFF >> (length + 1));
        for (int i = 1; i < length; i++) {
            value = value << 6 | (bytes[at + i] & 0x3F);
        }
        return value;
    }

    public static boolean isContinuation(byte value) {
        return (value & 0xC0) == 0x80;
    }

    public static boolean isValid(byte[] bytes, int start, int end) {
        int at = Bytes.indexOfNonAscii(bytes, start, end);
        while (at < end) {
            int length = sequenceLength(bytes, at, end);
            if (length == 0) {
                return false;
            }
            at = Bytes.indexOfNonAscii(bytes, at + length, end);
        }
        return true;
    }

    /** Counts the characters of valid UTF-8. */
    public static int count(byte[] bytes, int start, int end) {
        int count = 0;
        for (int at = start; at < end; at++) {
            count += isContinuation(bytes[at]) ? 0 : 1;
        }
        return count;
    }

    public static boolean isPrintableAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }

    /** Refuses half a surrogate pair, which the JDK would turn into a question mark without a word. */
    public static String requireEncodable(String text) {
        int at = 0;
        while (at < text.length()) {
            int codePoint = text.codePointAt(at);
            if (codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE) {
                throw new IllegalArgumentException("The text has half a surrogate pair at index " + at + ".");
            }
            at += Character.charCount(codePoint);
        }
        return text;
    }
}
