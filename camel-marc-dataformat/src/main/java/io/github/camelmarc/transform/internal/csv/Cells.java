package io.github.camelmarc.transform.internal.csv;

/** Makes a text into a cell of RFC 4180 that a spreadsheet shows and never runs. */
final class Cells {

    /** With their full-width forms, which East Asian spreadsheets accept too. */
    private static final String FORMULA_STARTS = "=+-@＝＋－＠";
    /** Where a spreadsheet that expects other separators than commas starts a new cell. */
    private static final String CELL_BREAKS = ";\t\r\n";

    private Cells() {}

    /** Puts an apostrophe wherever a formula could start. Returns an equal text if there is no such place. */
    static String guarded(String text) {
        StringBuilder safe = new StringBuilder(text.length() + 1);
        int first = 0;
        while (first < text.length() && isUnseen(text.charAt(first))) {
            first++;
        }
        if (first < text.length() && FORMULA_STARTS.indexOf(text.charAt(first)) >= 0) {
            safe.append('\'');
        }
        boolean afterBreak = false;
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if (afterBreak && FORMULA_STARTS.indexOf(character) >= 0) {
                safe.append('\'');
            }
            afterBreak = CELL_BREAKS.indexOf(character) >= 0 || (afterBreak && character == '"');
            safe.append(character);
        }
        return safe.toString();
    }

    private static boolean isUnseen(char character) {
        return Character.isSpaceChar(character)
                || Character.isISOControl(character)
                || Character.getType(character) == Character.FORMAT;
    }

    static void append(String cell, StringBuilder row) {
        boolean plain = !cell.startsWith(" ") && !cell.endsWith(" ");
        for (int i = 0; plain && i < cell.length(); i++) {
            char character = cell.charAt(i);
            plain = character >= ' ' && character != ',' && character != ';' && character != '"';
        }
        if (plain) {
            row.append(cell);
        } else {
            row.append('"').append(cell.replace("\"", "\"\"")).append('"');
        }
    }
}
