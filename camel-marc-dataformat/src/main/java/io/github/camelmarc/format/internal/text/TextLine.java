package io.github.camelmarc.format.internal.text;

import io.github.camelmarc.record.internal.Tags;

/** What a line is. One instance serves line after line, so a dialect can see what the one before was. */
final class TextLine {

    enum Kind {
        LEADER,
        FIELD,
        /** The content of the field whose tag stood alone on the line before. */
        VALUE,
        OTHER
    }

    static final int LEADER_TAG = Tags.pack("LDR");
    /** The leader's tag in MARCMaker's own files and in ISO 25577. Some systems also have such a field. */
    static final int ZERO_TAG = Tags.pack("000");

    static final int FORMAT_TAG = Tags.pack("FMT");

    Kind kind = Kind.OTHER;
    /** The packed tag, or 0 for a leader that has none. */
    int tag;
    /** Where the indicators or the value start. */
    int content;
    /** The content is on the next line. */
    boolean label;

    void set(Kind newKind, int newTag, int newContent) {
        kind = newKind;
        tag = newTag;
        content = newContent;
        label = false;
    }

    void setTagged(int newTag, int newContent) {
        set(newTag == LEADER_TAG || newTag == ZERO_TAG ? Kind.LEADER : Kind.FIELD, newTag, newContent);
    }

    /** Returns true if there is nothing but blanks and control characters, such as the Ctrl-Z that ends a DOS file. */
    static boolean isBlank(byte[] bytes, int start, int end) {
        for (int at = start; at < end; at++) {
            if ((bytes[at] & 0xFF) > ' ') {
                return false;
            }
        }
        return true;
    }

    /** Passes what joining two files leaves at the start of a line: control characters and a byte-order mark. */
    static int pastFileMarks(byte[] bytes, int start, int end) {
        int at = start;
        while (at < end && bytes[at] >= 0 && bytes[at] < ' ' && bytes[at] != '\t' && bytes[at] != Mnemonics.ESCAPE) {
            at++;
        }
        return TextSource.hasByteOrderMark(bytes, at, end) ? at + TextSource.BYTE_ORDER_MARK_LENGTH : at;
    }

    static int pastBlanks(byte[] bytes, int start, int end) {
        int at = start;
        while (at < end && (bytes[at] == ' ' || bytes[at] == '\t')) {
            at++;
        }
        return at;
    }

    static boolean isDigit(int character) {
        return character >= '0' && character <= '9';
    }

    static boolean isAlphanumeric(int character) {
        return isDigit(character) || (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z');
    }

    static boolean hasDigits(byte[] bytes, int start, int end, int count) {
        for (int at = start; at < start + count; at++) {
            if (at >= end || !isDigit(bytes[at])) {
                return false;
            }
        }
        return true;
    }

    static boolean hasTag(byte[] bytes, int at, int end) {
        return at + Tags.LENGTH <= end && isPlainTag(Tags.pack(bytes, at));
    }

    static boolean isPlainTag(int tag) {
        return isAlphanumeric(tag >> 16) && isAlphanumeric(tag >> 8 & 0xFF) && isAlphanumeric(tag & 0xFF);
    }

    static boolean startsWith(byte[] bytes, int at, int end, String ascii) {
        for (int i = 0; i < ascii.length(); i++) {
            if (at + i >= end || bytes[at + i] != ascii.charAt(i)) {
                return false;
            }
        }
        return true;
    }
}
