package io.github.camelmarc.validate.internal;

import java.time.Month;
import java.time.Year;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The forms of dates and times in MARC. A date must also be in the calendar. */
final class Dates {

    private static final String TIME = "(?:[01]\\d|2[0-3])[0-5]\\d";
    private static final Pattern TIMESTAMP = Pattern.compile("\\d{8}" + TIME + "[0-5]\\d\\.\\d");
    private static final Pattern SIX_DIGITS = Pattern.compile("\\d{6}");
    private static final Pattern NO_DATE = Pattern.compile(" {6}|\\|{6}");
    private static final Pattern EIGHT_DIGITS = Pattern.compile("\\d{8}");
    private static final Pattern LOOSE_DATE = Pattern.compile("\\d{4}(?:\\d\\d| {2}){0,2}");
    private static final Pattern EVENT_TIME =
            Pattern.compile("[\\d-]{8}(?:(?:" + TIME + "|[\\d-]{2}--)(?:[+-]" + TIME + ")?)?");
    private static final Pattern PERIOD = Pattern.compile("[cd]\\d{4}(?:\\d\\d(?:\\d\\d(?:[01]\\d|2[0-4])?)?)?");
    private static final Pattern MONTH = Pattern.compile("(?:[\\d-]{2}){1,2}(?:0[1-9]|1[0-2]|--)");
    /** MARC 21 writes u for an unknown digit, and UNIMARC a blank. */
    private static final Pattern YEAR = Pattern.compile("[\\du]{4}| {4}|\\|{4}");

    private static final Pattern UNIMARC_YEAR = Pattern.compile("[\\d ]{4}|\\|{4}");
    private static final Pattern DURATION = Pattern.compile("[\\d ]{2}(?:[0-5 ][\\d ]){2}");

    private Dates() {}

    static void check(Check check, String value, Spot spot, Violations found) {
        String allowed = unmetForm(check, value, spot);
        if (allowed != null) {
            found.add(Rule.INVALID_DATE, spot, value, allowed, Wording.quote(value) + " is not a valid date or time.");
        }
    }

    private static @Nullable String unmetForm(Check check, String value, Spot spot) {
        return switch (check) {
            case TIMESTAMP -> unless(fits(TIMESTAMP, value) && isDay(value, false), "yyyymmddhhmmss.f");
            case SHORT_DATE -> unless(isShortDate(value, false), "yymmdd");
            case LOOSE_SHORT_DATE ->
                unless(fits(NO_DATE, value) || isShortDate(value, true), "yymmdd, with 00 for what is unknown");
            case DATE -> unless(fits(EIGHT_DIGITS, value) && isDay(value, false), "yyyymmdd");
            case LOOSE_DATE ->
                unless(fits(LOOSE_DATE, value) && isDay(value, true), "yyyymmdd, with 00 for an unknown month or day");
            case EVENT_TIME ->
                unless(
                        fits(EVENT_TIME, value) && isDay(value, true),
                        "yyyymmdd, then perhaps hhmm and +hhmm, with - for an unknown digit");
            case PERIOD ->
                unless(
                        fits(PERIOD, value) && isDay(value.substring(1), true),
                        "c or d, yyyy, then perhaps mm, dd and hh");
            case MONTH -> unless(fits(MONTH, value), "yyyymm, with - for an unknown digit");
            case YEAR ->
                spot.code() == null
                        ? unless(fits(YEAR, value), "yyyy, with u for an unknown digit, four blanks, or ||||")
                        : unless(fits(UNIMARC_YEAR, value), "yyyy, with a blank for an unknown digit, or ||||");
            case DURATION -> unless(fits(DURATION, value), "hhmmss");
            default -> null;
        };
    }

    private static @Nullable String unless(boolean valid, String form) {
        return valid ? null : form;
    }

    private static boolean fits(Pattern form, String value) {
        return form.matcher(value).matches();
    }

    /** The century is unknown; 2000 was a leap year, so taking this one refuses no real day. */
    private static boolean isShortDate(String value, boolean mayBeUnknown) {
        return fits(SIX_DIGITS, value) && isDay("20" + value, mayBeUnknown);
    }

    /** Reads yyyymmdd. A part that is absent, or not all digits, is unknown. */
    private static boolean isDay(String value, boolean mayBeUnknown) {
        int year = number(value, 0, 4);
        int month = number(value, 4, 6);
        int day = number(value, 6, 8);
        if (month > 12 || (!mayBeUnknown && (month == 0 || day == 0))) {
            return false;
        }
        return day <= (month == 0 ? 31 : Month.of(month).length(Year.isLeap(year)));
    }

    private static int number(String value, int start, int end) {
        int number = 0;
        for (int i = start; i < end; i++) {
            if (i >= value.length() || value.charAt(i) < '0' || value.charAt(i) > '9') {
                return 0;
            }
            number = number * 10 + value.charAt(i) - '0';
        }
        return number;
    }
}
