package io.github.camelmarc.record.internal;

/** Positions in the leader (ISO 2709, 4.3). */
public final class LeaderLayout {

    public static final int LENGTH = 24;
    /** The width of the record length and of the base address. */
    public static final int DIGITS = 5;

    public static final int RECORD_LENGTH = 0;
    public static final int STATUS = 5;
    public static final int TYPE = 6;
    public static final int LEVEL = 7;
    /** The character coding scheme in MARC 21; undefined in UNIMARC. */
    public static final int CODING = 9;

    public static final int INDICATOR_COUNT = 10;
    /** Counts the delimiter too, so one-character codes give 2. */
    public static final int IDENTIFIER_LENGTH = 11;

    public static final int BASE_ADDRESS = 12;
    public static final int LENGTH_WIDTH = 20;
    public static final int OFFSET_WIDTH = 21;
    public static final int IMPLEMENTATION_WIDTH = 22;
    public static final int LAST = 23;

    public static final String DEFAULT = "00000nam a2200000   4500";

    private LeaderLayout() {}

    public static boolean isWellFormed(String text) {
        return text.length() == LENGTH && Utf8.isPrintableAscii(text);
    }
}
