package io.github.camelmarc.format.internal.xml;

import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.record.internal.Bytes;

/** Character references and the five predefined entities, read from bytes. */
final class References {

    static final int NONE = -1;

    private static final int LONGEST = 16;
    private static final String[] ENTITIES = {"&amp;", "&lt;", "&gt;", "&quot;", "&apos;"};
    private static final String ENTITY_CHARACTERS = "&<>\"'";

    private References() {}

    /** Returns the number that the reference at this ampersand stands for, allowed in XML or not; or {@link #NONE}. */
    static int value(byte[] bytes, int at) {
        if (!has(bytes, at, "&#")) {
            for (int i = 0; i < ENTITIES.length; i++) {
                if (has(bytes, at, ENTITIES[i])) {
                    return ENTITY_CHARACTERS.charAt(i);
                }
            }
            return NONE;
        }
        int radix = has(bytes, at, "&#x") ? 16 : 10;
        int first = at + (radix == 16 ? 3 : 2);
        int value = 0;
        for (int i = first; i < Math.min(bytes.length, at + LONGEST) && value <= Character.MAX_CODE_POINT; i++) {
            int digit = Character.digit(bytes[i], radix);
            if (digit < 0) {
                return bytes[i] == ';' && i > first ? value : NONE;
            }
            value = value * radix + digit;
        }
        return NONE;
    }

    /** Returns the place after a reference that has a {@link #value}. */
    static int end(byte[] bytes, int at) {
        return Bytes.indexOf(bytes, at, bytes.length, ';') + 1;
    }

    static boolean isAllowed(int value) {
        return value != NONE && !XmlText.isForbidden(value) && (value < 0xD800 || value > 0xDFFF);
    }

    /**
     * Takes one layer of escaping off the text at the start of {@code bytes}, up to the first tag. References beyond
     * printable ASCII stay, because the charset is not known yet and the next parser resolves them anyway.
     */
    static byte[] unpack(byte[] bytes) {
        ByteSink out = new ByteSink(bytes.length);
        boolean section = false;
        int at = 0;
        while (at < bytes.length) {
            String toggle = section ? "]]>" : "<![CDATA[";
            int value = !section && bytes[at] == '&' ? value(bytes, at) : NONE;
            if (has(bytes, at, toggle)) {
                section = !section;
                at += toggle.length();
            } else if ((value >= ' ' && value <= '~') || XmlTag.isSpace(value)) {
                out.put(value);
                at = end(bytes, at);
            } else if (!section && bytes[at] == '<') {
                break;
            } else {
                out.put(bytes[at++]);
            }
        }
        return out.toByteArray();
    }

    static boolean has(byte[] bytes, int at, String text) {
        boolean same = at + text.length() <= bytes.length;
        for (int i = 0; same && i < text.length(); i++) {
            same = bytes[at + i] == text.charAt(i);
        }
        return same;
    }
}
