package io.github.camelmarc.format.internal.iso2709;

import static io.github.camelmarc.format.internal.iso2709.Syntax.FIELD_TERMINATOR;
import static io.github.camelmarc.record.internal.LeaderLayout.LENGTH;

import io.github.camelmarc.format.internal.Limits;
import io.github.camelmarc.record.internal.Bytes;
import io.github.camelmarc.record.internal.LeaderLayout;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordFault;
import io.github.camelmarc.record.internal.Tags;
import io.github.camelmarc.record.internal.Utf8;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the fields of a record whose directory and data disagree. Either the terminators are right and the directory
 * gives only the tags, or the directory is right about fields that lost their terminators. Where neither accounts for
 * the whole record, it is rejected: a guess could put text under the wrong tag.
 */
final class DirectoryRepair {

    private static final int UNLISTED_TAG = Tags.pack("999");
    /** Fields past this many cannot have entries in a record within the size limit. */
    private static final int MOST_FIELDS = Limits.RECORD_BYTES / Syntax.USUAL_ENTRY_WIDTH;

    private final byte[] frame;
    private final int end;
    private final boolean terminated;
    private final Problems problems;
    private final EntryMap declaredMap;
    private final int directoryEnd;
    /** The start of each run of data up to a terminator, and after them the end of the last. */
    private final int[] pieces;

    /** {@code end} is where the data ends; {@code terminated} tells whether a record terminator stands there. */
    DirectoryRepair(byte[] frame, int end, boolean terminated, Problems problems) {
        this.frame = frame;
        this.end = end;
        this.terminated = terminated;
        this.problems = problems;
        declaredMap = end < LENGTH ? EntryMap.USUAL : EntryMap.of(frame);
        int first = Bytes.indexOf(frame, 0, end, FIELD_TERMINATOR);
        boolean inLeader = first < LENGTH && first % Syntax.USUAL_ENTRY_WIDTH != 0 && end > LENGTH;
        directoryEnd = inLeader ? Bytes.indexOf(frame, LENGTH, end, FIELD_TERMINATOR) : first;
        pieces = cut(directoryEnd + 1);
    }

    FieldSpans locate() throws RecordFault {
        FieldSpans spans = null;
        if (directoryEnd < end) {
            spans = byTerminators(true);
            spans = spans != null ? spans : byDirectory(directoryEnd, directoryEnd + 1);
            spans = spans != null ? spans : withoutDirectoryTerminator();
            spans = spans != null ? spans : byTerminators(false);
        }
        if (spans == null) {
            throw fault();
        }
        return spans;
    }

    private int[] cut(int base) {
        int[] starts = new int[64];
        int count = 0;
        int at = base;
        while (at < end && count < MOST_FIELDS) {
            if (count + 2 > starts.length) {
                starts = Arrays.copyOf(starts, 2 * starts.length);
            }
            starts[count++] = at;
            at = Bytes.indexOf(frame, at, end, FIELD_TERMINATOR) + 1;
        }
        starts[count] = at;
        return Arrays.copyOf(starts, count + 1);
    }

    private int pieceCount() {
        return pieces.length - 1;
    }

    private int pieceLength(int piece) {
        return pieces[piece + 1] - pieces[piece];
    }

    /** Pairs the entries with the pieces. If {@code confirmed}, most declared lengths must bear the pairing out. */
    private @Nullable FieldSpans byTerminators(boolean confirmed) {
        int count = pieceCount();
        int[] inOrder = new int[count];
        Arrays.setAll(inOrder, piece -> piece);
        Entries best = null;
        int[] bestPairing = inOrder;
        int bestScore = confirmed ? count / 2 : -1;
        for (Entries entries : readings(confirmed)) {
            if (entries == null || entries.count() != count || count == 0) {
                continue;
            }
            for (int[] pairing : List.of(inOrder, entries.ranks())) {
                int score = score(entries, pairing);
                if (score > bestScore) {
                    best = entries;
                    bestPairing = pairing;
                    bestScore = score;
                }
            }
        }
        return best == null || isLastPieceCut(best, bestPairing) ? null : pair(best, bestPairing);
    }

    private List<@Nullable Entries> readings(boolean withOddWidths) {
        List<@Nullable Entries> readings = new ArrayList<>();
        readings.add(Entries.fixed(frame, LENGTH, directoryEnd, declaredMap));
        readings.add(Entries.fixed(frame, LENGTH, directoryEnd, EntryMap.USUAL));
        if (withOddWidths && pieceCount() > 0) {
            int[] lengths = new int[pieceCount()];
            Arrays.setAll(lengths, this::pieceLength);
            readings.add(Entries.widened(frame, directoryEnd, declaredMap, lengths));
            int numbers = (directoryEnd - LENGTH) / pieceCount() - Tags.LENGTH;
            for (int width = Math.max(1, numbers - 9); width <= 9 && width < numbers; width++) {
                readings.add(Entries.fixed(frame, LENGTH, directoryEnd, new EntryMap(width, numbers - width, 0)));
            }
            // Counting back from the directory's end finds it after a leader of any length.
            int start = directoryEnd - pieceCount() * Syntax.USUAL_ENTRY_WIDTH;
            Entries counted = Entries.fixed(frame, start, directoryEnd, EntryMap.USUAL);
            readings.add(counted != null && counted.offsets[0] == 0 ? counted : null);
        }
        return readings;
    }

    private int score(Entries entries, int[] pairing) {
        int score = 0;
        for (int i = 0; i < pairing.length; i++) {
            int piece = pairing[i];
            int declared = entries.lengths[i];
            boolean inBytes =
                    declared == pieceLength(piece) % (entries.map.longestField() + 1) || declared == pieceLength(piece);
            score += inBytes || declared == Utf8.count(frame, pieces[piece], pieces[piece + 1] - 1) + 1 ? 1 : 0;
        }
        return score;
    }

    /** A last piece with no terminator is whole only if it is as long as its entry says. */
    private boolean isLastPieceCut(Entries entries, int[] pairing) {
        int last = pieceCount() - 1;
        if (pieces[last + 1] <= end) {
            return false;
        }
        for (int i = 0; i < pairing.length; i++) {
            if (pairing[i] == last) {
                int surplus = pieceLength(last) - entries.lengths[i];
                return terminated ? surplus < 0 : surplus != 0;
            }
        }
        return true;
    }

    private FieldSpans pair(Entries entries, int[] pairing) {
        int base = directoryEnd + 1;
        FieldSpans spans = entries.newSpans(base);
        String firstWrong = null;
        for (int i = 0; i < pairing.length; i++) {
            int piece = pairing[i];
            spans.add(entries.tags[i], pieces[piece], pieces[piece + 1] - 1);
            if (firstWrong == null
                    && (entries.lengths[i] != pieceLength(piece) || entries.offsets[i] != pieces[piece] - base)) {
                firstWrong = "field " + Problems.quote(Tags.text(entries.tags[i])) + " has " + pieceLength(piece)
                        + " bytes at offset " + (pieces[piece] - base) + ", not what its entry says";
            }
        }
        if (pieces[pieceCount()] > end) {
            noteTerminatorMissing(entries.tags[entries.count() - 1]);
        }
        if (firstWrong != null) {
            problems.repair("directory-wrong", firstWrong + "; the fields are cut at their terminators.");
        } else if (entries.leaderEnd == LENGTH && pieces[pieceCount()] <= end) {
            problems.repair(
                    "directory-entry-form",
                    "the directory's numbers are padded with blanks, or not as wide as the leader says; they are read as they stand.");
        }
        return spans;
    }

    private @Nullable FieldSpans byDirectory(int entriesEnd, int base) {
        for (EntryMap map : List.of(declaredMap, EntryMap.USUAL)) {
            Entries entries = Entries.fixed(frame, LENGTH, entriesEnd, map);
            if (entries != null && entries.count() > 0) {
                FieldSpans spans = byOffsets(entries, base);
                spans = spans != null ? spans : byLengths(entries, base);
                if (spans != null) {
                    return spans;
                }
            }
        }
        return null;
    }

    /** Trusts entries that do not overlap. Each must end in a terminator, unless together they cover all the data. */
    private @Nullable FieldSpans byOffsets(Entries entries, int base) {
        int[] byRank = new int[entries.count()];
        int[] ranks = entries.ranks();
        for (int i = 0; i < ranks.length; i++) {
            byRank[ranks[i]] = i;
        }
        List<int[]> gaps = new ArrayList<>();
        boolean allTerminated = true;
        int covered = base;
        for (int i : byRank) {
            int offset = entries.offsets[i];
            if (entries.lengths[i] <= 0 || offset < covered - base || entries.lengths[i] > end - base - offset) {
                return null;
            }
            if (base + offset > covered) {
                gaps.add(new int[] {covered, base + offset});
                allTerminated &= frame[base + offset - 1] == FIELD_TERMINATOR;
            }
            covered = base + offset + entries.lengths[i];
            allTerminated &= frame[covered - 1] == FIELD_TERMINATOR;
        }
        if (covered < end) {
            gaps.add(new int[] {covered, end});
        }
        if (!allTerminated && !gaps.isEmpty()) {
            return null;
        }
        FieldSpans spans = entries.newSpans(base);
        for (int i = 0; i < entries.count(); i++) {
            int start = base + entries.offsets[i];
            addField(spans, entries.tags[i], start, start + entries.lengths[i]);
        }
        gaps.forEach(gap -> addUnlisted(spans, gap[0], gap[1]));
        return spans;
    }

    /** Walks fields in order where terminators were dropped or inserted, which shifts all that follows by a byte. */
    private @Nullable FieldSpans byLengths(Entries entries, int base) {
        int[] ends = new int[entries.count()];
        int at = base;
        for (int i = 0; i < ends.length; i++) {
            if (entries.lengths[i] <= 0 || entries.lengths[i] > end - at + 1) {
                return null;
            }
            int next = at + entries.lengths[i];
            int terminator = Bytes.indexOf(frame, at, Math.min(next, end), FIELD_TERMINATOR);
            if (terminator >= next - 1) {
                at = terminator == next - 1 && next <= end ? next : next - 1;
            } else if (next < end && frame[next] == FIELD_TERMINATOR) {
                at = next + 1;
            } else {
                return null;
            }
            ends[i] = at;
        }
        if (at != end) {
            return null;
        }
        FieldSpans spans = entries.newSpans(base);
        for (int i = 0; i < ends.length; i++) {
            addField(spans, entries.tags[i], i == 0 ? base : ends[i - 1], ends[i]);
        }
        return spans;
    }

    private @Nullable FieldSpans withoutDirectoryTerminator() {
        int base = end < LENGTH ? -1 : Syntax.paddedNumber(frame, LeaderLayout.BASE_ADDRESS, LeaderLayout.DIGITS);
        if (base <= LENGTH || base > directoryEnd) {
            return null;
        }
        // The terminator was overwritten, dropped, or never counted.
        FieldSpans spans = byDirectory(base - 1, base);
        spans = spans != null ? spans : byDirectory(base - 1, base - 1);
        spans = spans != null ? spans : byDirectory(base, base);
        if (spans != null) {
            problems.repair("terminator-missing", "the directory has no terminator; the base address tells its end.");
        }
        return spans;
    }

    private void addField(FieldSpans spans, int tag, int start, int after) {
        boolean hasTerminator = after > start && frame[after - 1] == FIELD_TERMINATOR;
        spans.add(tag, start, hasTerminator ? after - 1 : after);
        if (!hasTerminator) {
            noteTerminatorMissing(tag);
        }
    }

    private void noteTerminatorMissing(int tag) {
        problems.repair(
                "terminator-missing",
                "field " + Problems.quote(Tags.text(tag)) + " has no terminator; the directory tells its end.");
    }

    private void addUnlisted(FieldSpans spans, int start, int after) {
        for (int at = start; at < after; ) {
            int stop = Bytes.indexOf(frame, at, after, FIELD_TERMINATOR);
            String text = Syntax.show(frame, at, stop);
            boolean kept = text.strip().length() > 2;
            if (kept) {
                spans.add(UNLISTED_TAG, at, stop);
            }
            problems.repair(
                    "data-unlisted",
                    "no directory entry covers " + Problems.quote(text) + "; it is "
                            + (kept ? "kept as field 999." : "left out."));
            at = stop + 1;
        }
    }

    private RecordFault fault() {
        int declared = Syntax.paddedNumber(frame, 0, Math.min(end, LeaderLayout.DIGITS));
        if (declared > frame.length || (declared >= 0 && !terminated)) {
            String expected = declared > frame.length && end >= LeaderLayout.DIGITS ? " of " + declared : "";
            return new RecordFault(
                    "record-truncated",
                    "the record is cut short after " + frame.length + expected + " bytes. Ask for the file again.");
        }
        if (declared < 0 && directoryEnd == end) {
            return new RecordFault(
                    "not-a-record",
                    frame.length + " bytes, starting " + Problems.quote(Syntax.show(frame, 0, Math.min(end, LENGTH)))
                            + ", are not a record.");
        }
        return new RecordFault(
                "directory-unreadable",
                "the directory does not match the " + pieceCount() + " fields of the data, so their tags are unknown."
                        + " Ask for the record again.");
    }

    /** Returns field 001 of a record that is rejected, if it is the first field and whole. */
    @Nullable
    String controlNumber() {
        boolean first = end > LENGTH + Tags.LENGTH && Tags.pack(frame, LENGTH) == Tags.pack("001");
        return first && pieceCount() > 0 && pieces[1] <= end && pieceLength(0) < 100
                ? Syntax.show(frame, pieces[0], pieces[1] - 1)
                : null;
    }
}
