package io.github.camelmarc.validate.internal;

import java.util.Locale;

/** What a built-in dictionary can ask of a value beyond codes and patterns. */
enum Check {
    ISBN,
    ISSN,
    LCCN,
    /** yyyymmddhhmmss.f */
    TIMESTAMP,
    /** yymmdd */
    SHORT_DATE,
    /** yymmdd with zeros for what is unknown, or blanks or fill characters. */
    LOOSE_SHORT_DATE,
    /** yyyymmdd */
    DATE,
    /** yyyymmdd, with zeros or nothing for an unknown month or day. */
    LOOSE_DATE,
    /** yyyymmddhhmm+hhmm, with hyphens for unknown digits and the time optional. */
    EVENT_TIME,
    /** An era, then yyyymmddhh from the left. */
    PERIOD,
    /** yyyymm, or the older yymm. */
    MONTH,
    /** Four digits of which some may be unknown. */
    YEAR,
    /** hhmmss */
    DURATION,
    /** A code, unless the field names another source for it. */
    LANGUAGE,
    /** A code, unless it is a URI or the field names another source for it. */
    RELATOR,
    /** An indicator that counts the characters of an initial article. */
    NONFILING,
    /** UNIMARC's $1, which starts a field inside the field. */
    EMBEDDED_FIELD;

    static Check named(String name) {
        return valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
    }
}
