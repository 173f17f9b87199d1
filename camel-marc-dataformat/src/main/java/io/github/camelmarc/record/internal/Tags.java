package io.github.camelmarc.record.internal;

/** Tags as numbers: three ASCII characters in the low 24 bits, so that they order as their text does. */
public final class Tags {

    public static final int LENGTH = 3;

    private static final String[] NUMERIC = new String[1000];

    private Tags() {}

    public static boolean isWellFormed(String tag) {
        return tag.length() == LENGTH && Utf8.isPrintableAscii(tag);
    }

    public static String require(String tag) {
        if (!isWellFormed(tag)) {
            throw new IllegalArgumentException("A tag is three printable ASCII characters, not '" + tag + "'.");
        }
        return tag;
    }

    /** Packs a well-formed tag. */
    public static int pack(String tag) {
        return tag.charAt(0) << 16 | tag.charAt(1) << 8 | tag.charAt(2);
    }

    public static int pack(byte[] bytes, int at) {
        return (bytes[at] & 0xFF) << 16 | (bytes[at + 1] & 0xFF) << 8 | (bytes[at + 2] & 0xFF);
    }

    /** Returns the tag's number from 0 to 999, or -1 if it is not three digits. */
    public static int number(int tag) {
        int hundreds = (tag >> 16) - '0';
        int tens = (tag >> 8 & 0xFF) - '0';
        int ones = (tag & 0xFF) - '0';
        boolean numeric = (hundreds | tens | ones | (9 - hundreds) | (9 - tens) | (9 - ones)) >= 0;
        return numeric ? hundreds * 100 + tens * 10 + ones : -1;
    }

    public static String text(int tag) {
        int number = number(tag);
        String known = number < 0 ? null : NUMERIC[number];
        if (known == null) {
            known = new String(new char[] {(char) (tag >> 16), (char) (tag >> 8 & 0xFF), (char) (tag & 0xFF)});
            if (number >= 0) {
                NUMERIC[number] = known;
            }
        }
        return known;
    }

    /** Returns true if the tag has only letters and digits, as ISO 2709 demands. */
    public static boolean isAlphanumeric(int tag) {
        return isAlphanumericAt(tag, 16) && isAlphanumericAt(tag, 8) && isAlphanumericAt(tag, 0);
    }

    private static boolean isAlphanumericAt(int tag, int shift) {
        int character = tag >> shift & 0xFF;
        int lowerCase = character | 0x20;
        return (character >= '0' && character <= '9') || (lowerCase >= 'a' && lowerCase <= 'z');
    }

    /** Returns true for 00X, the tags that ISO 2709 gives to fields without indicators and subfields. */
    public static boolean isControl(int tag) {
        return tag >> 8 == ('0' << 8 | '0');
    }

    /** Compares with three characters, of which a dot stands for any. */
    public static boolean matches(int tag, String pattern) {
        if (pattern.length() != LENGTH) {
            return false;
        }
        for (int i = 0; i < LENGTH; i++) {
            char wanted = pattern.charAt(i);
            if (wanted != '.' && wanted != (tag >> (16 - 8 * i) & 0xFF)) {
                return false;
            }
        }
        return true;
    }
}
