package io.github.camelmarc.transform.internal.crosswalk.engine;

import java.util.Locale;
import java.util.Set;

/** Takes off the ISBD punctuation that ends a subfield only because another one follows. */
final class Punctuation {

    /** With the Arabic and full-width forms, and the direction marks that right-to-left records put around them. */
    private static final String SEPARATORS = " ,;:/=+\u00A0\u060C\u061B\uFF0C\uFF1A\uFF1B\uFF0F\u3000\u200E\u200F";

    private static final int LONGEST_ABBREVIATION = 12;
    private static final Set<String> ABBREVIATIONS = Set.of(
            "arr", "assn", "aufl", "bros", "calif", "cie", "co", "comp", "conn", "corp", "dept", "dr", "ed", "eds",
            "enl", "esq", "etc", "ill", "illus", "inc", "jr", "ltd", "mrs", "pa", "pseud", "pub", "rev", "sr", "st",
            "tr", "univ", "éd");

    private Punctuation() {}

    /** Drops separators at the end, and a full stop unless it closes an initial, an abbreviation or an ellipsis. */
    static String chop(String text) {
        int end = withoutSeparators(text, text.length());
        if (end > 0 && text.charAt(end - 1) == '.' && !isAbbreviation(text, end - 1)) {
            end = withoutSeparators(text, end - 1);
        }
        return text.substring(0, end);
    }

    private static int withoutSeparators(String text, int length) {
        int end = length;
        while (end > 0 && SEPARATORS.indexOf(text.charAt(end - 1)) >= 0) {
            // A plus sign announces accompanying material only after a space: "C++" keeps its own.
            if (text.charAt(end - 1) == '+' && end > 1 && text.charAt(end - 2) != ' ') {
                break;
            }
            end--;
        }
        return end;
    }

    private static boolean isAbbreviation(String text, int stop) {
        int start = stop;
        int letters = 0;
        while (start > 0 && stop - start < LONGEST_ABBREVIATION) {
            char before = text.charAt(start - 1);
            if (Character.isLetter(before)) {
                letters++;
            } else if (Character.getType(before) != Character.NON_SPACING_MARK) {
                break;
            }
            start--;
        }
        if (start > 0 && text.charAt(start - 1) == '.' && letters <= 2) {
            return true;
        }
        if (letters == 1) {
            boolean startsWord = start == 0 || " -([".indexOf(text.charAt(start - 1)) >= 0;
            return startsWord && !Character.isIdeographic(text.charAt(start));
        }
        return ABBREVIATIONS.contains(text.substring(start, stop).toLowerCase(Locale.ROOT));
    }
}
