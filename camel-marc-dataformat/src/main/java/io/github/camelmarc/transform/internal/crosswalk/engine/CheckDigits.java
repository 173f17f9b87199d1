package io.github.camelmarc.transform.internal.crosswalk.engine;

import java.util.regex.Pattern;

/** The check digits of ISSN (ISO 3297) and ISBN (ISO 2108). */
final class CheckDigits {

    private static final Pattern NUMBER = Pattern.compile("\\d{7}(?:\\d\\d)?[\\dX]|97[89]\\d{10}");

    private CheckDigits() {}

    /** Returns whether the text, hyphens aside, is such a number with the right check digit. */
    static boolean hold(String text) {
        String digits = text.replace("-", "");
        if (!NUMBER.matcher(digits).matches()) {
            return false;
        }
        boolean ean = digits.length() == 13;
        int sum = 0;
        for (int i = 0; i < digits.length(); i++) {
            int digit = digits.charAt(i) == 'X' ? 10 : digits.charAt(i) - '0';
            sum += digit * (ean ? 1 + i % 2 * 2 : digits.length() - i);
        }
        return sum % (ean ? 10 : 11) == 0;
    }
}
