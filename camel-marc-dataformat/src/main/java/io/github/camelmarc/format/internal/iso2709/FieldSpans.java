package io.github.camelmarc.format.internal.iso2709;

import java.util.Arrays;

/** Where the leader and the fields of a frame are, in directory order. A field's span leaves out its terminator. */
final class FieldSpans {

    private static final int STRIDE = 3;

    final int leaderEnd;
    final int base;
    final EntryMap entryMap;

    private int[] spans;
    private int used;

    FieldSpans(int leaderEnd, int base, EntryMap entryMap, int expectedCount) {
        this.leaderEnd = leaderEnd;
        this.base = base;
        this.entryMap = entryMap;
        spans = new int[expectedCount * STRIDE];
    }

    void add(int tag, int start, int end) {
        if (used == spans.length) {
            spans = Arrays.copyOf(spans, 2 * used + STRIDE);
        }
        spans[used] = tag;
        spans[used + 1] = start;
        spans[used + 2] = end;
        used += STRIDE;
    }

    int count() {
        return used / STRIDE;
    }

    /** Returns the tag's three bytes, which may be any. */
    int tag(int field) {
        return spans[field * STRIDE];
    }

    int start(int field) {
        return spans[field * STRIDE + 1];
    }

    int end(int field) {
        return spans[field * STRIDE + 2];
    }
}
