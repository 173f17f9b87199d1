package io.github.camelmarc.format.internal.iso2709;

import io.github.camelmarc.record.internal.LeaderLayout;
import io.github.camelmarc.record.internal.Tags;

/** The widths of a directory entry's parts after its tag: leader positions 20 to 22. */
record EntryMap(int lengthWidth, int offsetWidth, int implementationWidth) {

    static final EntryMap USUAL = new EntryMap(Syntax.USUAL_LENGTH_WIDTH, Syntax.USUAL_OFFSET_WIDTH, 0);

    /** Returns what the leader at the array's start declares, with the usual width for any that makes no sense. */
    static EntryMap of(byte[] leader) {
        int length = Syntax.number(leader, LeaderLayout.LENGTH_WIDTH, 1);
        int offset = Syntax.number(leader, LeaderLayout.OFFSET_WIDTH, 1);
        int implementation = Math.max(0, Syntax.number(leader, LeaderLayout.IMPLEMENTATION_WIDTH, 1));
        boolean usual =
                length == Syntax.USUAL_LENGTH_WIDTH && offset == Syntax.USUAL_OFFSET_WIDTH && implementation == 0;
        return usual || length < 1 || offset < 1 ? USUAL : new EntryMap(length, offset, implementation);
    }

    int entryWidth() {
        return Tags.LENGTH + lengthWidth + offsetWidth + implementationWidth;
    }

    int longestField() {
        return largest(lengthWidth);
    }

    int largestOffset() {
        return largest(offsetWidth);
    }

    /** Makes a leader declare this map. A blank at 22 already means no width, and stays. */
    void declareIn(byte[] leader) {
        boolean blank = leader[LeaderLayout.LENGTH_WIDTH] == ' ';
        leader[LeaderLayout.LENGTH_WIDTH] = (byte) ('0' + lengthWidth);
        leader[LeaderLayout.OFFSET_WIDTH] = (byte) ('0' + offsetWidth);
        if (blank || implementationWidth > 0 || leader[LeaderLayout.IMPLEMENTATION_WIDTH] != ' ') {
            leader[LeaderLayout.IMPLEMENTATION_WIDTH] = (byte) ('0' + implementationWidth);
        }
    }

    private static int largest(int width) {
        int value = 0;
        for (int i = 0; i < width; i++) {
            value = value * 10 + 9;
        }
        return value;
    }
}
