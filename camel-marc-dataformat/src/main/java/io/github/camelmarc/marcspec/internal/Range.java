package io.github.camelmarc.marcspec.internal;

/** Positions or occurrences, counted from 0, both ends included. One that starts at {@link #LAST} counts backwards. */
public record Range(int from, int to) {

    /** What MARCspec writes as {@code #}. */
    static final int LAST = -1;

    /** Returns true if neither end depends on how many items there are. */
    public boolean isFixed() {
        return from != LAST && to != LAST;
    }

    /** Returns the first of {@code count} items in the range; not less than {@link #end} if there is none. */
    public int start(int count) {
        return from != LAST ? from : Math.max(0, count - 1 - Math.max(to, 0));
    }

    /** Returns the number after the last of {@code count} items in the range. */
    public int end(int count) {
        return isFixed() ? Math.min(count, to + 1) : count;
    }

    boolean includes(int item, int count) {
        return item >= start(count) && item < end(count);
    }
}
