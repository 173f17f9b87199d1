package io.github.camelmarc.charset.internal;

import io.github.camelmarc.record.internal.Schemas;
import java.util.ArrayList;
import java.util.List;

/** How surprising each letter is in one language, in bits, from {@code schemas/charsets/letters.txt}. */
final class Language {

    static final char WORD_EDGE = '_';
    /** What a letter costs that the language does not use. */
    static final int FOREIGN = 19;

    private static final char ANY = '*';
    private static final int UNSEEN_PAIR = 4;
    private static final int ALPHABET_LIMIT = 128;
    private static final List<Language> ALL = load();

    final String group;
    final String code;

    private final boolean romanized;

    /** A letter's bits, and above them its number in the table of pairs, if it has one. */
    private final SparseTable letters = new SparseTable(Character.MAX_VALUE);

    /** The same again for Latin, Greek and Cyrillic, where it is quicker to reach. */
    private final char[] commonLetters = new char[0x500];

    private byte[] pairs = new byte[0];
    private int letterCount;

    private Language(String group, String code) {
        this.group = group;
        this.code = code;
        romanized = group.equals("romanized");
    }

    /** Returns the languages of the groups, which have blanks between them; all if there is no group. */
    static List<Language> of(String groups) {
        return ALL.stream()
                .filter(language -> groups.isEmpty() || groups.contains(language.group))
                .toList();
    }

    private static List<Language> load() {
        List<Language> all = new ArrayList<>();
        for (String line : Schemas.text("charsets/letters.txt").split("\n", -1)) {
            if (line.startsWith("language ")) {
                String[] words = line.split(" ", -1);
                all.add(new Language(words[1], words[2]));
            } else if (!all.isEmpty() && !line.isEmpty()) {
                int gap = line.indexOf(' ', 2);
                all.get(all.size() - 1)
                        .add(line.charAt(0), Integer.parseInt(line, 2, gap, 10), line.substring(gap + 1));
            }
        }
        return all;
    }

    private void add(char before, int bits, String row) {
        if (before != ANY && pairs.length == 0) {
            pairs = new byte[(letterCount + 1) * (letterCount + 1)];
        }
        for (int i = 0; i < row.length(); i++) {
            if (before == ANY) {
                letterCount = Math.min(letterCount + 1, ALPHABET_LIMIT);
                letters.putIfAbsent(row.charAt(i), letterCount << Byte.SIZE | bits);
                if (row.charAt(i) < commonLetters.length) {
                    commonLetters[row.charAt(i)] = (char) letters.get(row.charAt(i));
                }
            } else {
                pairs[pair(letters.get(before), letters.get(row.charAt(i)))] = (byte) bits;
            }
        }
    }

    private int entry(int letter) {
        return letter < commonLetters.length ? commonLetters[letter] : letters.get(letter);
    }

    private int pair(int before, int letter) {
        return (before >> Byte.SIZE) * (letterCount + 1) + (letter >> Byte.SIZE);
    }

    /** Tells a language with too many characters to count their pairs. */
    boolean isIdeographic() {
        return pairs.length == 0;
    }

    /** Returns the bits of a lower-case letter, or of the word's edge, after another. */
    int bits(int before, int letter) {
        int entry = entry(letter);
        if (entry == 0) {
            return FOREIGN;
        }
        int alone = entry & 0xFF;
        if (isIdeographic()) {
            return alone;
        }
        int previous = entry(before);
        int together = pairs[pair(previous, entry)];
        if (together != 0) {
            return together;
        }
        // Romanization's letters have no pairs of their own, and so no unseen ones.
        return previous == 0 || (before > 'z' && romanized) ? alone : alone + UNSEEN_PAIR;
    }
}
