package io.github.camelmarc.charset.internal;

import java.util.Arrays;
import java.util.List;

/**
 * How unlike real text a reading is. Readings of the same bytes compare directly: each bit halves the likelihood.
 *
 * @param bits the surprise in the language that suits the text best
 * @param poor true if the text is unlike any language, however it compares with other readings
 */
record Surprise(int bits, boolean poor) {

    private static final String COMMON_SIGNS = "«»„“”‘’–—…°£€©®℗§№·±×½²\u00A0\u0088\u0089\u0098\u009C،؛؟";
    private static final String RARER_SIGNS = "¿¡¢¥¼¾³´•™‚†♭♯\u00AD\u200C\u200D\u200E\u200F";
    private static final String SIGNS_IN_WORDS = "’–—·´\u00A0\u00AD\u200C\u200D";

    private static final int ASCII_SIGN = 5;
    private static final int COMMON_SIGN = 9;
    private static final int RARER_SIGN = 13;
    private static final int NO_CHARACTER = 24;
    private static final int OUT_OF_PLACE = 8;
    /** A name or a title may be in another language than the rest. */
    private static final int CHANGE_OF_LANGUAGE = 6;

    private static final int DECLARED_LANGUAGE = 4;
    /** Or a charset with many groups of languages would find one for any text. */
    private static final int RARER_LANGUAGE = 3;

    /** What sound text stays below, for each letter and for each ideograph. */
    private static final int MOST_A_LETTER = 7;

    private static final int MOST_AN_IDEOGRAPH = 16;

    /** Weighs words that have a blank after each. The record's languages, as MARC codes, are favoured. */
    static Surprise of(String words, List<Language> languages, String recordLanguages) {
        int[] totals = new int[languages.size()];
        int[] ofWord = new int[totals.length];
        int[] foreign = new int[totals.length];
        int signs = 0;
        int strange = 0;
        int beyondAscii = 0;
        int budget = OUT_OF_PLACE;
        int before = Language.WORD_EDGE;
        for (int at = 0; at < words.length(); at++) {
            char character = words.charAt(at);
            boolean isLetter = isLetter(character);
            int letter = isLetter ? Character.toLowerCase(character) : Language.WORD_EDGE;
            for (int i = 0; i < totals.length && (isLetter || before != Language.WORD_EDGE); i++) {
                int bits = languages.get(i).bits(before, letter);
                ofWord[i] += bits;
                foreign[i] += bits == Language.FOREIGN ? 1 : 0;
            }
            before = letter;
            int own = isLetter ? bitsOfCase(words, at) : bitsOfSign(words, at);
            signs += own;
            strange += own >= Language.FOREIGN ? 1 : 0;
            beyondAscii += character >= 0x80 ? 1 : 0;
            budget += character >= '\u3000' ? MOST_AN_IDEOGRAPH : MOST_A_LETTER;
            if (character == ' ') {
                strange += endWord(ofWord, totals, foreign);
            }
        }
        int least = Integer.MAX_VALUE;
        for (int i = 0; i < totals.length; i++) {
            Language language = languages.get(i);
            int rarity = language.group.equals(languages.get(0).group) ? 0 : RARER_LANGUAGE;
            least = Math.min(
                    least, totals[i] + (recordLanguages.contains(language.code) ? -DECLARED_LANGUAGE : rarity));
        }
        boolean tooStrange = strange * (strange > 1 ? 4 : 2) > beyondAscii;
        return new Surprise(least + signs, tooStrange || least + signs > budget);
    }

    /** Adds the word to the totals, and returns how many of its letters no language has. */
    private static int endWord(int[] ofWord, int[] totals, int[] foreign) {
        int least = Integer.MAX_VALUE;
        int fewestForeign = Integer.MAX_VALUE;
        for (int i = 0; i < totals.length; i++) {
            least = Math.min(least, ofWord[i]);
            fewestForeign = Math.min(fewestForeign, foreign[i]);
        }
        for (int i = 0; i < totals.length; i++) {
            totals[i] += Math.min(ofWord[i], least + CHANGE_OF_LANGUAGE);
        }
        Arrays.fill(ofWord, 0);
        Arrays.fill(foreign, 0);
        return fewestForeign;
    }

    private static boolean isLetter(char character) {
        return (Character.isLetter(character) && character != 'º' && character != 'ª')
                || Character.getType(character) == Character.NON_SPACING_MARK;
    }

    private static char charAt(String words, int at) {
        return at >= 0 && at < words.length() ? words.charAt(at) : ' ';
    }

    /** A word is in small letters, in capitals, or starts with one. */
    private static int bitsOfCase(String words, int at) {
        char before = charAt(words, at - 1);
        boolean afterTwoCapitals = Character.isUpperCase(before) && Character.isUpperCase(charAt(words, at - 2));
        if (!Character.isUpperCase(words.charAt(at))) {
            return afterTwoCapitals ? OUT_OF_PLACE : 0;
        }
        if (Character.isLowerCase(before)) {
            return OUT_OF_PLACE;
        }
        return afterTwoCapitals ? 0 : Character.isUpperCase(before) ? 3 : 1;
    }

    private static int bitsOfSign(String words, int at) {
        char sign = words.charAt(at);
        if (sign < 0x80) {
            return sign == ' ' ? 0 : ASCII_SIGN;
        }
        if ((sign >= '\u3000' && sign <= '\u3011') || (sign >= '\uFF01' && sign <= '\uFF1F') || sign == '\u30FB') {
            return COMMON_SIGN;
        }
        boolean inWord = isLetter(charAt(words, at - 1)) && isLetter(charAt(words, at + 1));
        int misplaced = inWord && SIGNS_IN_WORDS.indexOf(sign) < 0 ? OUT_OF_PLACE : 0;
        if (COMMON_SIGNS.indexOf(sign) >= 0 || sign == 'º' || sign == 'ª') {
            return COMMON_SIGN + misplaced;
        }
        if (RARER_SIGNS.indexOf(sign) >= 0) {
            return RARER_SIGN + misplaced;
        }
        return sign == TextDecoder.REPLACEMENT ? NO_CHARACTER : Language.FOREIGN + misplaced;
    }
}
