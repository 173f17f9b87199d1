package io.github.camelmarc.format.internal.text;

/** Decides where one record ends. It is shown the lines that are not blank, from the record's first. */
interface Boundary {

    enum Cut {
        NONE,
        BEFORE_THIS_LINE,
        BEFORE_LAST_LINE
    }

    /** {@code gap} counts the blank lines before this one. */
    Cut see(TextLine line, byte[] bytes, int start, int end, int gap);
}
