package io.github.camelmarc.validate.internal;

/** A record's text as messages show it. */
public final class Wording {

    private static final int LONGEST_QUOTE = 60;

    private Wording() {}

    static String quote(String text) {
        return "'" + visible(shorten(text, LONGEST_QUOTE)) + "'";
    }

    public static String shorten(String text, int most) {
        if (text.length() <= most) {
            return text;
        }
        return text.substring(0, Character.isLowSurrogate(text.charAt(most)) ? most - 1 : most) + "...";
    }

    /** Spells out control characters, which would break a line of a report or steer a terminal. */
    public static String visible(String text) {
        StringBuilder shown = null;
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if (Character.isISOControl(character)) {
                shown = shown == null ? new StringBuilder().append(text, 0, i) : shown;
                shown.append('<')
                        .append("0123456789ABCDEF".charAt(character >> 4))
                        .append("0123456789ABCDEF".charAt(character & 0xF))
                        .append('>');
            } else if (shown != null) {
                shown.append(character);
            }
        }
        return shown == null ? text : shown.toString();
    }
}
