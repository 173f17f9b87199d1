package io.github.camelmarc.transform.internal.flavour;

import java.text.Normalizer;
import java.util.Locale;

/** The punctuation that MARC 21 records carry in their text, and that UNIMARC leaves to the display. */
final class Isbd {

    /** A text without the mark that ended it. The mark may be an empty string. */
    record Stripped(String text, String mark) {}

    private static final String OPENING = "([";
    private static final String CLOSING = ")]";

    private Isbd() {}

    /** With {@code beforePart}, the number or name of a part follows, so "Series A." ends in no initial. */
    static Stripped strip(String value, boolean beforePart, CodeList abbreviations) {
        String text = value.stripTrailing();
        if (text.length() < 2) {
            return new Stripped(text, "");
        }
        char last = text.charAt(text.length() - 1);
        String rest = text.substring(0, text.length() - 1);
        boolean isMark = ",:;=".indexOf(last) >= 0
                || ("/+".indexOf(last) >= 0 && rest.endsWith(" "))
                || (last == '.' && !endsInAbbreviation(rest, beforePart, abbreviations));
        // Before ISBD a semicolon, with no blank before it, led to the subtitle and not to another title.
        String mark = last == ';' && !rest.endsWith(" ") ? ":" : String.valueOf(last);
        return isMark ? new Stripped(rest.stripTrailing(), mark) : new Stripped(text, "");
    }

    private static boolean endsInAbbreviation(String text, boolean beforePart, CodeList abbreviations) {
        int start = text.length();
        while (start > 0 && isPartOfWord(text.charAt(start - 1))) {
            start--;
        }
        String word = Normalizer.normalize(text.substring(start), Normalizer.Form.NFC);
        boolean afterStop = start > 0 && text.charAt(start - 1) == '.';
        boolean hasCase = !word.toLowerCase(Locale.ROOT).equals(word.toUpperCase(Locale.ROOT));
        return (afterStop && word.length() <= 2)
                || (word.length() == 1 && hasCase && !beforePart)
                || (!word.isEmpty() && abbreviations.translate(word) != null);
    }

    private static boolean isPartOfWord(char character) {
        return Character.isLetter(character) || Character.getType(character) == Character.NON_SPACING_MARK;
    }

    /** Adds a full stop only where {@link #strip} would take it off again. */
    static void end(StringBuilder text, CodeList abbreviations) {
        boolean open = !text.isEmpty() && Character.isLetterOrDigit(text.charAt(text.length() - 1));
        boolean marked = !text.isEmpty() && isPartOfWord(text.charAt(text.length() - 1));
        if ((open || marked) && !endsInAbbreviation(text.toString(), false, abbreviations)) {
            text.append('.');
        }
    }

    /** Ends the text with the mark, unless it does so already. */
    static void punctuate(StringBuilder text, String mark) {
        int end = text.length();
        while (end > 0 && text.charAt(end - 1) == ' ') {
            end--;
        }
        text.setLength(end);
        String sign = mark.strip();
        boolean present =
                end >= sign.length() && text.substring(end - sign.length()).equals(sign);
        boolean closed = sign.equals(".") && end > 0 && "?!".indexOf(text.charAt(end - 1)) >= 0;
        if (!present && !closed) {
            text.append(mark.stripTrailing());
        }
    }

    /** Some catalogues type the mark at the start of the next subfield, most often the = of a parallel title. */
    static String withoutLeading(String text, String mark) {
        String sign = mark.strip() + " ";
        return sign.length() > 1 && text.startsWith(sign) && text.length() > sign.length()
                ? text.substring(sign.length())
                : text;
    }

    /** Takes off the brackets around a text, and one at either end whose partner is in another subfield. */
    static String unwrap(String text) {
        int kind = text.isEmpty() ? -1 : OPENING.indexOf(text.charAt(0));
        if (kind >= 0) {
            int close = text.indexOf(CLOSING.charAt(kind));
            return close < 0 ? text.substring(1) : close == text.length() - 1 ? text.substring(1, close) : text;
        }
        return text.endsWith(")") && text.indexOf('(') < 0 ? text.substring(0, text.length() - 1) : text;
    }
}
