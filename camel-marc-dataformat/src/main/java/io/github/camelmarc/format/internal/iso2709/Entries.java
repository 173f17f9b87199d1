package io.github.camelmarc.format.internal.iso2709;

import io.github.camelmarc.record.internal.LeaderLayout;
import io.github.camelmarc.record.internal.Tags;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One way to read a damaged directory. A length or offset that is no number is -1. */
final class Entries {

    final int leaderEnd;
    final EntryMap map;
    final int[] tags;
    final int[] lengths;
    final int[] offsets;

    private Entries(int leaderEnd, EntryMap map, int count) {
        this.leaderEnd = leaderEnd;
        this.map = map;
        tags = new int[count];
        lengths = new int[count];
        offsets = new int[count];
    }

    /** Reads entries of one width, or returns null if they do not fill the range. */
    static @Nullable Entries fixed(byte[] frame, int start, int end, EntryMap map) {
        if (start < 0 || end < start || (end - start) % map.entryWidth() != 0) {
            return null;
        }
        Entries entries = new Entries(start, map, (end - start) / map.entryWidth());
        for (int i = 0; i < entries.count(); i++) {
            entries.read(i, frame, start + i * map.entryWidth(), map.lengthWidth(), map.offsetWidth());
        }
        return entries;
    }

    /**
     * Reads entries whose numbers took more digits when they outgrew their places. The fields' real lengths tell
     * which did. Returns null if the entries do not fill the range.
     */
    static @Nullable Entries widened(byte[] frame, int end, EntryMap map, int[] realLengths) {
        Entries entries = new Entries(LeaderLayout.LENGTH, map, realLengths.length);
        int at = LeaderLayout.LENGTH;
        int offset = 0;
        for (int i = 0; i < realLengths.length; i++) {
            int lengthWidth = Math.max(map.lengthWidth(), Syntax.digitsOf(realLengths[i]));
            int offsetWidth = Math.max(map.offsetWidth(), Syntax.digitsOf(offset));
            int next = at + Tags.LENGTH + lengthWidth + offsetWidth + map.implementationWidth();
            if (next > end) {
                return null;
            }
            entries.read(i, frame, at, lengthWidth, offsetWidth);
            at = next;
            offset += realLengths[i];
        }
        return at == end ? entries : null;
    }

    private void read(int index, byte[] frame, int at, int lengthWidth, int offsetWidth) {
        tags[index] = Tags.pack(frame, at);
        lengths[index] = Syntax.paddedNumber(frame, at + Tags.LENGTH, lengthWidth);
        offsets[index] = Syntax.paddedNumber(frame, at + Tags.LENGTH + lengthWidth, offsetWidth);
    }

    int count() {
        return tags.length;
    }

    /** Returns, for each entry, its rank by declared offset. */
    int[] ranks() {
        long[] sorted = new long[count()];
        for (int i = 0; i < sorted.length; i++) {
            sorted[i] = (long) offsets[i] << Integer.SIZE | i;
        }
        Arrays.sort(sorted);
        int[] ranks = new int[sorted.length];
        for (int rank = 0; rank < sorted.length; rank++) {
            ranks[(int) sorted[rank]] = rank;
        }
        return ranks;
    }

    FieldSpans newSpans(int base) {
        return new FieldSpans(leaderEnd, base, map, count());
    }
}
