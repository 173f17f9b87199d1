package io.github.camelmarc.charset.internal;

import io.github.camelmarc.record.internal.Bytes;
import io.github.camelmarc.record.internal.Schemas;

/** Reads the code tables in {@code schemas/charsets}, whose heads describe their format. */
final class CodeTable {

    /** Added to the code point of a diacritic, which stands before its letter. */
    static final int MARK = 1 << 24;

    private final byte[] text;
    private int at;
    private int set;
    private int code;
    private int value;

    CodeTable(String name) {
        text = Schemas.bytes("charsets/" + name);
    }

    /** Moves to the next code, or returns false at the end. */
    boolean next() {
        while (at < text.length) {
            byte first = text[at];
            if (first == ' ') {
                int mark = text[++at] == '+' ? MARK : 0;
                at += mark == 0 ? 0 : 1;
                value = hex() | mark;
                code++;
                return true;
            }
            if (first == '#' || first == 'v' || first == 's' || first == '\n') {
                at = Bytes.indexOf(text, at, text.length, '\n') + 1;
                set = first == 's' ? text[at - 2] : set;
            } else {
                code = hex() - 1;
            }
        }
        return false;
    }

    private int hex() {
        int number = Character.digit(text[at++], 16);
        while (text[at] > ' ') {
            number = number << 4 | Character.digit(text[at++], 16);
        }
        return number;
    }

    int set() {
        return set;
    }

    int code() {
        return code;
    }

    int value() {
        return value;
    }
}
