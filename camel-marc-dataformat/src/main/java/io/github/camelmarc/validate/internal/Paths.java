package io.github.camelmarc.validate.internal;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes the spots of one record as MARCspecs. An index is given only where a tag or a code repeats. */
final class Paths {

    private static final int ALONE = -1;

    private final RecordView record;
    private int @Nullable [] fieldIndexes;
    private int[] subfieldIndexes = {};
    private int indexedField = Spot.NOWHERE;

    Paths(RecordView record) {
        this.record = record;
    }

    String of(Spot spot) {
        String tag = spellable(spot.tag());
        StringBuilder path = new StringBuilder(tag);
        if (spot.field() >= 0 && tag.equals(spot.tag())) {
            appendIndex(path, fieldIndex(spot.field()));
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
                appendIndex(path, subfieldIndex(spot.field(), spot.subfield()));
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

    private int fieldIndex(int field) {
        if (fieldIndexes == null) {
            String[] tags = new String[record.fieldCount()];
            for (int i = 0; i < tags.length; i++) {
                tags[i] = record.tag(i);
            }
            fieldIndexes = indexes(tags);
        }
        return fieldIndexes[field];
    }

    private int subfieldIndex(int field, int subfield) {
        int first = record.firstSubfield(field);
        if (field != indexedField) {
            String[] codes = new String[record.endSubfield(field) - first];
            for (int i = 0; i < codes.length; i++) {
                codes[i] = record.code(first + i);
            }
            subfieldIndexes = indexes(codes);
            indexedField = field;
        }
        return subfieldIndexes[subfield - first];
    }

    /** Numbers each name among its equals. */
    private static int[] indexes(String[] names) {
        int[] indexes = new int[names.length];
        Map<String, Integer> latest = new HashMap<>();
        for (int i = 0; i < names.length; i++) {
            Integer before = latest.put(names[i], i);
            if (before == null) {
                indexes[i] = ALONE;
            } else {
                indexes[before] = Math.max(indexes[before], 0);
                indexes[i] = indexes[before] + 1;
            }
        }
        return indexes;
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
