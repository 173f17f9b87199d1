package io.github.camelmarc.marcspec.internal;

import io.github.camelmarc.record.MarcException;

/** A mistake at one character of a MARCspec, or of a line that has MARCspecs in it. */
public final class SpecException extends MarcException {

    private static final long serialVersionUID = 1L;
    private static final int SHOWN_EACH_SIDE = 70;

    private final String text;
    private final int index;
    private final String reason;

    /** The reason starts in lower case and ends with a full stop. */
    public SpecException(String text, int index, String reason) {
        super(describe("MARCspec, character ", text, index, reason));
        this.text = text;
        this.index = index;
        this.reason = reason;
    }

    public int index() {
        return index;
    }

    public String reason() {
        return reason;
    }

    /** Returns the same mistake under other words, which the character's number follows. */
    public MarcException at(String place) {
        return new MarcException(describe(place, text, index, reason));
    }

    private static String describe(String place, String text, int index, String reason) {
        int start = Math.max(0, index - SHOWN_EACH_SIDE);
        String shown = text.substring(start, Math.min(text.length(), index + SHOWN_EACH_SIDE));
        return place + (text.codePointCount(0, index) + 1) + ": " + reason
                + "\n  " + shown.replaceAll("\\p{Cntrl}", " ")
                + "\n  " + " ".repeat(text.codePointCount(start, index)) + "^";
    }
}
