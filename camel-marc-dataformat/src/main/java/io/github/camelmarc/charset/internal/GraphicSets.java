package io.github.camelmarc.charset.internal;

/** The single-byte sets of MARC-8 and ISO 5426. A set goes by the last byte of the escape sequence that calls it. */
final class GraphicSets {

    static final int ASCII = 'B';
    static final int ANSEL = 'E';
    static final int ISO_5426 = 'P';
    /** The one set with three bytes a character; see {@link EastAsianSet}. */
    static final int EAST_ASIAN = '1';

    /** The sets that MARC-8 is written in, best first. The Greek symbols are left out: Basic Greek has them all. */
    static final String WRITTEN = "BENQS234bp";

    private static final int SIZE = 128;
    private static final int HIGHEST_CHARACTER = 0xFFFF;
    private static final int[] CHARACTERS = new int[SIZE * SIZE];
    private static final boolean[] KNOWN = new boolean[SIZE];

    static {
        for (int code = '!'; code <= '~'; code++) {
            CHARACTERS[ASCII * SIZE + code] = code;
        }
        KNOWN[ASCII] = true;
        KNOWN[EAST_ASIAN] = true;
        load("marc8.txt");
        load("iso5426.txt");
    }

    /** Made when the first record is written. */
    private static final class Codes {
        static final SparseTable[] BY_SET = new SparseTable[SIZE];

        static {
            for (int set = 0; set < SIZE; set++) {
                BY_SET[set] = new SparseTable(KNOWN[set] ? HIGHEST_CHARACTER : 0);
                for (int code = 0; code < SIZE; code++) {
                    if (character(set, code) != 0) {
                        BY_SET[set].putIfAbsent(character(set, code) & ~CodeTable.MARK, code);
                    }
                }
            }
        }
    }

    private GraphicSets() {}

    private static void load(String name) {
        CodeTable table = new CodeTable(name);
        while (table.next()) {
            CHARACTERS[table.set() * SIZE + table.code() % SIZE] = table.value();
            KNOWN[table.set()] = true;
        }
    }

    static boolean exists(int set) {
        return set > 0 && set < SIZE && KNOWN[set];
    }

    /** Tells the Greek symbols, subscripts and superscripts, whose escape sequences have only two bytes. */
    static boolean isShortForm(int set) {
        return set == 'g' || set == 'b' || set == 'p';
    }

    /** Returns the code point, with {@link CodeTable#MARK} for a diacritic, or 0. The code's high bit is ignored. */
    static int character(int set, int code) {
        return CHARACTERS[set * SIZE + (code & (SIZE - 1))];
    }

    /** Returns the seven-bit code, or 0. */
    static int code(int set, int character) {
        return Codes.BY_SET[set].get(character);
    }
}
