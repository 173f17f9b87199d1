package io.github.camelmarc.transform.internal.crosswalk.engine;

import java.text.Normalizer;

/** Finds the initial article of a title, which does not count in sorting. */
final class Nonfiling {

    /** The control characters around non-sorting text: MARC 21's pair, then that of ISO 6630 as UNIMARC uses it. */
    private static final String BEGIN = "\u0098\u0088";

    private static final String END = "\u009C\u0089";

    private Nonfiling() {}

    /** Returns the length of the article, by the title's own marks or else by the indicator's count. */
    static int length(String title, String indicator) {
        int mark = title.isEmpty() ? -1 : BEGIN.indexOf(title.charAt(0));
        int end = mark >= 0 ? title.indexOf(END.charAt(mark)) + 1 : counted(title, indicator);
        while (end > 0 && end < title.length() && title.charAt(end) == ' ') {
            end++;
        }
        return end < title.length() ? end : 0;
    }

    /** MARC 21 counts a diacritic as a character. A count that would cut a word is wrong, and is not followed. */
    private static int counted(String title, String indicator) {
        int count = indicator.length() == 1 ? Character.digit(indicator.charAt(0), 10) : 0;
        if (count <= 0 || count >= title.length()) {
            return 0;
        }
        int end = 0;
        for (int seen = 0; seen < count; end++) {
            seen += title.charAt(end) < 0x80
                    ? 1
                    : Normalizer.normalize(title.substring(end, end + 1), Normalizer.Form.NFD)
                            .length();
        }
        return isBoundary(title, end) ? end : isBoundary(title, count) ? count : 0;
    }

    private static boolean isBoundary(String title, int at) {
        char before = title.charAt(at - 1);
        char after = title.charAt(at);
        if (Character.isSurrogate(before) || Character.getType(after) == Character.NON_SPACING_MARK) {
            return false;
        }
        // Arabic and Hebrew join the article to its word.
        byte direction = Character.getDirectionality(before);
        return after == ' '
                || (!Character.isLetterOrDigit(before) && Character.getType(before) != Character.NON_SPACING_MARK)
                || Character.getType(before) == Character.MODIFIER_LETTER
                || direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT
                || direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC;
    }

    static boolean isMark(char character) {
        return character >= 0x88 && character <= 0x9C && (BEGIN + END).indexOf(character) >= 0;
    }

    /** The marks mean nothing outside MARC, where they would show as boxes. */
    static String withoutMarks(String text) {
        StringBuilder plain = null;
        for (int at = 0; at < text.length(); at++) {
            char character = text.charAt(at);
            if (isMark(character)) {
                plain = plain == null ? new StringBuilder(text.substring(0, at)) : plain;
            } else if (plain != null) {
                plain.append(character);
            }
        }
        return plain == null ? text : plain.toString();
    }
}
