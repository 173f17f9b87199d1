package io.github.camelmarc.format.internal.text;

import io.github.camelmarc.record.internal.Schemas;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** MARCMaker's names for characters, such as <code>{acute}</code>. The table is loaded when a record needs it. */
final class Mnemonics {

    static final int ESCAPE = 0x1B;
    private static final int LONGEST = "{U+10FFFF}".length();

    /**
     * What a mnemonic stands for.
     *
     * @param marc8 its MARC-8 byte, or -1
     * @param precedes true for a diacritic, which MARC-8 puts before its letter and Unicode after
     */
    record Meaning(String text, int marc8, boolean precedes) {}

    private static final Meaning DOLLAR = new Meaning("$", '$', false);

    private Mnemonics() {}

    /** Returns the index of the brace that ends a possible mnemonic, or -1. */
    static int closingBrace(byte[] bytes, int open, int end) {
        int limit = Math.min(end, open + LONGEST);
        int at = open + 1;
        while (at < limit && (TextLine.isAlphanumeric(bytes[at]) || bytes[at] == '+')) {
            at++;
        }
        return at < limit && at > open + 1 && bytes[at] == '}' ? at : -1;
    }

    /**
     * Returns the meaning of the name between two braces, or null. In a {@code unicode} record, one character or a
     * number in braces is text, as in a formula.
     */
    static @Nullable Meaning meaning(byte[] bytes, int open, int close, boolean unicode) {
        String name = new String(bytes, open + 1, close - open - 1, StandardCharsets.US_ASCII);
        if (name.equals("dollar")) {
            return DOLLAR;
        }
        if (name.startsWith("U+") && name.length() >= "U+0000".length()) {
            int character = parseHex(name.substring(2));
            boolean valid =
                    Character.isValidCodePoint(character) && Character.getType(character) != Character.SURROGATE;
            return valid ? new Meaning(Character.toString(character), character < 0x80 ? character : -1, false) : null;
        }
        if (unicode && (name.length() == 1 || TextLine.hasDigits(bytes, open + 1, close, name.length()))) {
            return null;
        }
        if (name.length() == 1) {
            return name.equals("+") ? null : new Meaning(name, name.charAt(0), false);
        }
        int code = name.length() == 2 && name.equals(name.toUpperCase(Locale.ROOT)) ? parseHex(name) : -1;
        if (code >= 0 && code < 0x80) {
            return new Meaning(Character.toString(code), code, false);
        }
        return Table.MEANINGS.get(code < 0 ? name : Table.NAMES[code]);
    }

    /** Returns the mnemonic of a MARC-8 byte, with its braces. */
    static String of(int marc8) {
        String name = Table.NAMES[marc8];
        return "{" + (name == null ? Escapes.hex(marc8) : name) + "}";
    }

    private static int parseHex(String digits) {
        int value = 0;
        for (int i = 0; i < digits.length(); i++) {
            value = value << 4 | Character.digit(digits.charAt(i), 16);
        }
        return value;
    }

    private static final class Table {

        static final Map<String, Meaning> MEANINGS = new HashMap<>();
        static final @Nullable String[] NAMES = new String[256];

        static {
            for (String row : Schemas.text("text/marcmaker-mnemonics.tsv").split("\n", -1)) {
                if (!row.isEmpty() && !row.startsWith("#")) {
                    add(row.split("\t", -1));
                }
            }
        }

        private static void add(String[] columns) {
            StringBuilder text = new StringBuilder();
            for (String character : columns[1].split(" ", -1)) {
                text.appendCodePoint(parseHex(character));
            }
            int marc8 = columns[2].equals("-") ? -1 : parseHex(columns[2]);
            boolean diacritic = Character.getType(text.charAt(0)) == Character.NON_SPACING_MARK;
            MEANINGS.put(columns[0], new Meaning(text.toString(), marc8, diacritic));
            if (marc8 >= 0 && NAMES[marc8] == null) {
                NAMES[marc8] = columns[0];
            }
        }
    }
}
