package io.github.camelmarc.transform.internal.crosswalk.engine;

/**
 * Where a rule stands: in a field, in a range of its subfields, at one subfield of a loop, at one piece of a text.
 *
 * @param loopCodes the codes that the enclosing loop runs over, of which only subfield {@code current} is seen
 */
record Scope(Source source, SourceField field, int from, int to, long loopCodes, int current, String piece) {

    static Scope of(Source source, SourceField field) {
        return new Scope(source, field, 0, field.codes.length, 0, -1, field.control);
    }

    Scope within(int newFrom, int newTo) {
        return new Scope(source, field, newFrom, newTo, loopCodes, current, piece);
    }

    Scope at(long codes, int index) {
        return new Scope(source, field, from, to, codes, index, field.values[index]);
    }

    Scope atPiece(String newPiece) {
        return new Scope(source, field, from, to, loopCodes, current, newPiece);
    }

    /** Returns the first subfield from {@code start} on that has one of the codes and is seen from here, or -1. */
    int next(long codes, int start) {
        long present = codes & field.allCodes;
        if (present == 0) {
            return -1;
        }
        if ((present & ~loopCodes) == 0) {
            return start <= current && (field.codes[current] & present) != 0 ? current : -1;
        }
        // Numeric subfields, such as the source in $2, speak for the whole field.
        boolean numeric = (present & ~SourceField.LETTERS) != 0;
        int first = numeric ? start : Math.max(start, from);
        int end = numeric ? field.codes.length : to;
        int index = first;
        while (index < end && !((field.codes[index] & present) != 0 && sees(index))) {
            index++;
        }
        source.charge(index - first + 1);
        return index < end ? index : -1;
    }

    private boolean sees(int index) {
        long code = field.codes[index];
        if ((code & loopCodes) != 0) {
            return index == current;
        }
        return (code & SourceField.LETTERS) == 0 || (index >= from && index < to);
    }
}
