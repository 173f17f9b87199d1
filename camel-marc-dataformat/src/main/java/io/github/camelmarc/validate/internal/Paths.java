package io.github.camelmarc.validate.internal;

/** Writes the spots of one record as MARCspecs. An index is given only where a tag or a code repeats. */
final class Paths {

    private static final int ALONE = -1;

    private final RecordView record;

    Paths(RecordView record) {
        this.record = record;
    }

    String of(Spot spot) {
        String tag = spellable(spot.tag());
        StringBuilder path = new StringBuilder(tag);
        if (spot.field() >= 0 && tag.equals(spot.tag())) {
            appendIndex(path, fieldIndex(spot.field(), tag));
        }
        if (spot.indicator() > 0) {
            return path.append('^').append(spot.indicator()).toString();
        }
        String code = spot.code();
        if (code != null) {
            if (!isSpellable(code)) {
                return path.toString();
            }
            path.append('$').append(code);
            if (spot.subfield() >= 0) {
                appendIndex(path, subfieldIndex(spot.field(), spot.subfield(), code));
            }
        }
        if (spot.start() >= 0) {
            path.append('/').append(spot.start());
            if (spot.end() > spot.start()) {
                path.append('-').append(spot.end());
            }
        }
        return path.toString();
    }

    private static void appendIndex(StringBuilder path, int index) {
        if (index != ALONE) {
            path.append('[').append(index).append(']');
        }
    }

    // Both scans are linear, and a record has a bounded number of findings.
    private int fieldIndex(int field, String tag) {
        int index = 0;
        for (int other = 0; other < record.fieldCount(); other++) {
            if (other != field && record.tag(other).equals(tag)) {
                if (other > field) {
                    return index;
                }
                index++;
            }
        }
        return index == 0 ? ALONE : index;
    }

    private int subfieldIndex(int field, int subfield, String code) {
        int index = 0;
        int end = record.endSubfield(field);
        for (int other = record.firstSubfield(field); other < end; other++) {
            if (other != subfield && record.code(other).equals(code)) {
                if (other > subfield) {
                    return index;
                }
                index++;
            }
        }
        return index == 0 ? ALONE : index;
    }

    /** A MARCspec tag has digits, and letters of one case. Any other character becomes the wildcard. */
    private static String spellable(String tag) {
        char[] characters = tag.toCharArray();
        char letterA = 0;
        for (int i = 0; i < characters.length; i++) {
            char character = characters[i];
            if (letterA == 0 && Character.isLetter(character)) {
                letterA = Character.isUpperCase(character) ? 'A' : 'a';
            }
            boolean letter = letterA != 0 && character >= letterA && character < letterA + 26;
            if (!letter && (character < '0' || character > '9')) {
                characters[i] = '.';
            }
        }
        return new String(characters);
    }

    /** MARCspec has no way to name a capital, {@code @}, {@code |}, or a code of several characters. */
    private static boolean isSpellable(String code) {
        char character = code.length() == 1 ? code.charAt(0) : 0;
        return (character >= '!' && character <= '?') || (character >= '[' && character <= '~' && character != '|');
    }
}
