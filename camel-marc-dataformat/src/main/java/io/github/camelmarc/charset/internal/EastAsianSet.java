package io.github.camelmarc.charset.internal;

/** The two sets with three bytes a character. Each table is loaded when it is first needed. */
enum EastAsianSet {
    EACC,
    CCCII;

    static final int WIDTH = 3;

    private static final int HIGHEST_CODE = 0x7F7F7F;
    private static final int LOWEST_CHARACTER = 0x3000;
    private static final String EACC_FILE = "eacc.txt";
    private static final String CCCII_FILE = "cccii.txt";

    private static final class EaccCharacters {
        static final SparseTable TABLE = characters(EACC_FILE);
    }

    private static final class CcciiCharacters {
        static final SparseTable TABLE = characters(CCCII_FILE);
    }

    private static final class EaccCodes {
        static final SparseTable TABLE = codes(EACC, EACC_FILE);
    }

    private static final class CcciiCodes {
        static final SparseTable TABLE = codes(CCCII, EACC_FILE, CCCII_FILE);
    }

    /** Returns the code point, or 0. Systems in Taiwan mix the two sets, so each fills the other's gaps. */
    int character(int code) {
        int character = (this == EACC ? EaccCharacters.TABLE : CcciiCharacters.TABLE).get(code);
        return character != 0 ? character : (this == EACC ? CcciiCharacters.TABLE : EaccCharacters.TABLE).get(code);
    }

    /** Returns the character at {@code at}, in G0 or in G1, or 0. */
    int character(byte[] bytes, int at, int end) {
        if (at + WIDTH > end || (bytes[at] ^ bytes[at + 1]) < 0 || (bytes[at] ^ bytes[at + 2]) < 0) {
            return 0;
        }
        return character((bytes[at] & 0x7F) << 16 | (bytes[at + 1] & 0x7F) << 8 | (bytes[at + 2] & 0x7F));
    }

    /** Returns the code, or 0. */
    int code(int character) {
        return character < LOWEST_CHARACTER ? 0 : (this == EACC ? EaccCodes.TABLE : CcciiCodes.TABLE).get(character);
    }

    private static SparseTable characters(String file) {
        SparseTable characters = new SparseTable(HIGHEST_CODE);
        CodeTable table = new CodeTable(file);
        while (table.next()) {
            characters.putIfAbsent(table.code(), table.value());
        }
        return characters;
    }

    private static SparseTable codes(EastAsianSet set, String... files) {
        SparseTable codes = new SparseTable(Character.MAX_CODE_POINT);
        for (String file : files) {
            CodeTable table = new CodeTable(file);
            while (table.next()) {
                // 212320, a second ideographic space, ends in a blank, which other readers trip over.
                if ((table.code() & 0xFF) != ' ' && set.character(table.code()) == table.value()) {
                    codes.putIfAbsent(table.value(), table.code());
                }
            }
        }
        return codes;
    }
}
