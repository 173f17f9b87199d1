package io.github.camelmarc.format.internal.iso2709;

import static io.github.camelmarc.record.internal.LeaderLayout.BASE_ADDRESS;
import static io.github.camelmarc.record.internal.LeaderLayout.DIGITS;
import static io.github.camelmarc.record.internal.LeaderLayout.LENGTH;
import static io.github.camelmarc.record.internal.LeaderLayout.RECORD_LENGTH;

import io.github.camelmarc.format.internal.LeaderMending;
import io.github.camelmarc.format.internal.ParseContext;
import io.github.camelmarc.format.internal.RecordParser;
import io.github.camelmarc.record.Problem;
import io.github.camelmarc.record.internal.Bytes;
import io.github.camelmarc.record.internal.LeaderLayout;
import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordFault;
import io.github.camelmarc.record.internal.RecordPacker;
import java.util.Arrays;
import java.util.List;

/** Parses one ISO 2709 record. A sound record in UTF-8 is not copied: the result points into the frame. */
final class Iso2709Parser implements RecordParser {

    private final List<Problem> framingProblems;

    Iso2709Parser(List<Problem> framingProblems) {
        this.framingProblems = framingProblems;
    }

    @Override
    public PackedRecord parse(byte[] frame, ParseContext context) throws RecordFault {
        Problems problems = context.problems();
        for (int i = 0; i < framingProblems.size(); i++) {
            problems.add(framingProblems.get(i));
        }
        boolean terminated = frame[frame.length - 1] == Syntax.RECORD_TERMINATOR;
        int end = terminated ? frame.length - 1 : endWithoutPadding(frame);
        FieldSpans spans = end > LENGTH ? Directory.read(frame, end, EntryMap.of(frame)) : null;
        if (spans == null) {
            DirectoryRepair repair = new DirectoryRepair(frame, end, terminated, problems);
            context.setControlNumber(repair.controlNumber());
            spans = repair.locate();
        }
        if (!terminated) {
            problems.repair("terminator-missing", "the record has no terminator, but all of its fields are there.");
        }
        byte[] leader = spans.leaderEnd == LENGTH
                ? LeaderMending.mend(frame, 0, problems)
                : LeaderMending.mend(Syntax.show(frame, 0, spans.leaderEnd), problems);
        FieldShape shape = FieldShape.of(leader, frame, spans);
        mendLengths(leader, end + 1, spans, problems);
        mendLayout(leader, shape, spans.entryMap, problems);

        RecordPacker packer = context.packer();
        // Junk outside the fields would mislead the detection of the charset, so it is not passed on.
        boolean onlyText = terminated && Bytes.indexOfNonAscii(frame, 0, spans.leaderEnd) == spans.leaderEnd;
        if (onlyText && SoundFields.markAll(frame, spans, shape, packer)) {
            return context.decode(packer.packOver(leader, frame));
        }
        new FieldRepair(frame, shape, packer.reset(), problems).copy(spans);
        return context.decode(packer.pack(leader));
    }

    /** Where the terminator is missing, what separates records from each other is left at the end of the frame. */
    private static int endWithoutPadding(byte[] frame) {
        int end = frame.length;
        while (end > 0 && frame[end - 1] != Syntax.FIELD_TERMINATOR && Syntax.isPadding(frame[end - 1])) {
            end--;
        }
        return end > 0 && frame[end - 1] == Syntax.FIELD_TERMINATOR ? end : frame.length;
    }

    private static void mendLengths(byte[] leader, int length, FieldSpans spans, Problems problems) {
        if (spans.leaderEnd == LENGTH) {
            mendNumber(leader, RECORD_LENGTH, length, "record-length", problems);
            mendNumber(leader, BASE_ADDRESS, spans.base, "base-address", problems);
        }
    }

    private static void mendNumber(byte[] leader, int at, int real, String code, Problems problems) {
        if (Syntax.number(leader, at, DIGITS) != real) {
            problems.repair(
                    code,
                    "the leader gives the " + code.replace('-', ' ') + " as '" + Syntax.show(leader, at, at + DIGITS)
                            + "'; it is " + real + ".");
            Syntax.putNumber(leader, at, DIGITS, Math.min(real, Syntax.LONGEST_RECORD));
        }
    }

    private static void mendLayout(byte[] leader, FieldShape shape, EntryMap map, Problems problems) {
        byte[] found = leader.clone();
        shape.declareIn(leader);
        map.declareIn(leader);
        if (!Arrays.equals(found, leader)) {
            if (found[LeaderLayout.LENGTH_WIDTH] == ' ' && found[LeaderLayout.LAST] == ' ') {
                leader[LeaderLayout.LAST] = '0';
            }
            problems.repair(
                    "leader-layout",
                    "the leader '" + Syntax.show(found, 0, LENGTH)
                            + "' does not tell how the record is built; it is now '" + Syntax.show(leader, 0, LENGTH)
                            + "'.");
        }
        if (map.implementationWidth() > 0) {
            problems.warn(
                    "directory-implementation-part",
                    "the directory entries have an implementation-defined part, which is not kept.");
        }
    }
}
