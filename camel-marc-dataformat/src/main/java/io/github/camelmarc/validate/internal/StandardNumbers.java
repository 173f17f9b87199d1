package io.github.camelmarc.validate.internal;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** ISBN (ISO 2108), ISSN (ISO 3297) and LCCN. Catalogues put qualifiers and punctuation after the number. */
final class StandardNumbers {

    private static final Pattern ISSN = Pattern.compile("(?:ISSN )?\\d{4}-\\d{3}[\\dXx](?![\\p{Alnum}-])");
    /** Before 2001: a prefix, two digits of the year, six of the number, and perhaps a suffix. Since: four of the year. */
    private static final Pattern LCCN =
            Pattern.compile("(?:[a-z]{1,3} {0,2})?\\d{8}(?: ?/.*| \\d)?|(?:[a-z]{1,2} ?)?2\\d{9}");

    private static final int TEN = 10;

    private StandardNumbers() {}

    static void check(Check check, String value, Spot spot, Violations found) {
        if (check == Check.ISBN) {
            report(Rule.INVALID_ISBN, isbnFault(value.strip()), "an ISBN of 10 or 13 digits", value, spot, found);
        } else if (check == Check.ISSN) {
            report(Rule.INVALID_ISSN, issnFault(value.strip()), "an ISSN such as 0378-5955", value, spot, found);
        } else if (check == Check.LCCN && !LCCN.matcher(value.strip()).matches()) {
            String allowed = "up to 3 small letters and 8 digits, or up to 2 and 10 digits, with no hyphen";
            report(Rule.INVALID_LCCN, "is not an LCCN.", allowed, value, spot, found);
        }
    }

    private static void report(
            Rule rule, @Nullable String fault, String allowed, String value, Spot spot, Violations found) {
        if (fault != null) {
            found.add(rule, spot, value, allowed, Wording.quote(value) + " " + fault);
        }
    }

    private static @Nullable String isbnFault(String value) {
        StringBuilder digits = new StringBuilder();
        for (int at = 0; at < value.length(); at++) {
            char character = value.charAt(at);
            boolean complete = digits.length() == 13 || (digits.length() == TEN && !isIsbn13(digits));
            if (isDigit(character) || (digits.length() == 9 && (character == 'X' || character == 'x'))) {
                digits.append(Character.toUpperCase(character));
            } else if (character != '-' && (character != ' ' || complete || isBeforeWord(value, at))) {
                break;
            }
        }
        if (digits.length() != TEN && digits.length() != 13) {
            return digits.isEmpty() ? "does not start with an ISBN." : "has " + digits.length() + " digits.";
        }
        if (digits.length() == TEN) {
            return checkDigitFault(digits, modulus11(digits));
        }
        if (!isIsbn13(digits) || digits.indexOf("X") >= 0) {
            return "has 13 digits, and does not start with 978 or 979.";
        }
        int sum = 0;
        for (int i = 0; i < 12; i++) {
            sum += (digits.charAt(i) - '0') * (i % 2 == 0 ? 1 : 3);
        }
        return checkDigitFault(digits, (char) ('0' + (TEN - sum % TEN) % TEN));
    }

    private static boolean isBeforeWord(String value, int at) {
        return at + 1 < value.length() && !isDigit(value.charAt(at + 1)) && value.charAt(at + 1) != 'X';
    }

    private static boolean isIsbn13(StringBuilder digits) {
        return digits.indexOf("978") == 0 || digits.indexOf("979") == 0;
    }

    private static @Nullable String issnFault(String value) {
        if (!ISSN.matcher(value).lookingAt()) {
            return "is not an ISSN.";
        }
        int start = value.indexOf('-') - 4;
        StringBuilder digits =
                new StringBuilder(value.substring(start, start + 9).replace('x', 'X')).deleteCharAt(4);
        return checkDigitFault(digits, modulus11(digits));
    }

    private static char modulus11(StringBuilder digits) {
        int sum = 0;
        for (int i = 0; i < digits.length() - 1; i++) {
            sum += (digits.charAt(i) - '0') * (digits.length() - i);
        }
        return "0X987654321".charAt(sum % 11);
    }

    private static @Nullable String checkDigitFault(StringBuilder digits, char right) {
        char last = digits.charAt(digits.length() - 1);
        return last == right ? null : "has the check digit " + last + ", where its other digits give " + right + ".";
    }

    private static boolean isDigit(char character) {
        return character >= '0' && character <= '9';
    }
}
