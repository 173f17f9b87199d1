package io.github.camelmarc.charset.internal;

import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.record.internal.Bytes;
import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordFault;
import org.jspecify.annotations.Nullable;

/**
 * Puts back the ESC bytes of a record that has none. XML cannot hold them, so a trip through it leaves
 * {@code $1!0!(B} of East Asian text, and often entities as well.
 */
final class LostEscapes extends Transcoder {

    private static final byte[] TO_EAST_ASIAN = {Escape.ESC, '$', '1'};
    private static final byte[] TO_ASCII = {Escape.ESC, '(', 'B'};
    private static final int LINKAGE_LENGTH = "245-01/(N".length();

    private final boolean bareCccii;
    private final ByteSink run = new ByteSink(64);
    /** The set that the field's $6 names, or 0. */
    private int linkedSet;

    private @Nullable String firstField;
    private int evidence;

    private LostEscapes(boolean bareCccii, Problems problems) {
        super(problems);
        this.bareCccii = bareCccii;
    }

    /** Tells quickly whether there is any {@code $1} before a sign, or a script code as field 880 has. */
    static boolean areLikely(byte[] bytes) {
        for (int at = 0; (at = Bytes.indexOf(bytes, at, bytes.length, '$')) + 2 < bytes.length; at++) {
            if (bytes[at + 1] == '1' && !Character.isDigit(bytes[at + 2])) {
                return true;
            }
        }
        for (int at = 1; (at = Bytes.indexOf(bytes, at, bytes.length, '(')) < bytes.length; at++) {
            if (bytes[at - 1] == '/') {
                return true;
            }
        }
        return false;
    }

    /** Returns the same record if nothing is lost. With {@code bareCccii}, codes may lack the whole sequence. */
    static PackedRecord restore(PackedRecord raw, boolean bareCccii, Problems problems) throws RecordFault {
        LostEscapes lost = new LostEscapes(bareCccii, problems);
        PackedRecord restored = lost.transcode(raw);
        // A single code could be chance, and the record may be sound.
        if (lost.firstField == null || lost.evidence < 2) {
            return raw;
        }
        problems.repair(
                "escape-missing",
                lost.firstField + " has text in another script without its escape sequences; the record is read with"
                        + " them.");
        return restored;
    }

    @Override
    void beginField() {
        linkedSet = 0;
    }

    @Override
    void designator(byte[] bytes, int start, int end, ByteSink out) {
        out.put(bytes, start, end);
    }

    @Override
    void value(byte[] bytes, int start, int end, ByteSink out) {
        if (end - start >= LINKAGE_LENGTH && bytes[start + 3] == '-' && startsWith(bytes, start + 6, end, '/', '(')) {
            linkedSet = "NS23".indexOf(bytes[start + LINKAGE_LENGTH - 1]) >= 0 ? bytes[start + LINKAGE_LENGTH - 1] : 0;
            out.put(bytes, start, end);
            return;
        }
        int lastReturn = end - 2;
        while (lastReturn >= start && !startsWith(bytes, lastReturn, end, '(', 'B')) {
            lastReturn--;
        }
        int at = start;
        while (at < end) {
            int next = at;
            if (at < lastReturn && startsWith(bytes, at, end, '$', '1')) {
                next = eastAsianRun(bytes, at, end, out);
            } else if (at < lastReturn && linkedSet != 0 && startsWith(bytes, at, end, '(', linkedSet)) {
                next = linkedRun(bytes, at, end, out);
            } else if (bareCccii && bytes[at] == '!') {
                next = bareRun(bytes, at, at == start, end, out);
            }
            if (next == at) {
                out.put(bytes[at++]);
            } else {
                firstField = firstField == null ? field() : firstField;
                at = next;
            }
        }
    }

    private static boolean startsWith(byte[] bytes, int at, int end, int first, int second) {
        return at + 1 < end && bytes[at] == first && bytes[at + 1] == second;
    }

    /** Each of these returns where the run ends, or {@code start} if there is none. */
    private int eastAsianRun(byte[] bytes, int start, int end, ByteSink out) {
        run.setSize(0);
        int known = 0;
        int unknown = 0;
        int at = start + 2;
        while (!startsWith(bytes, at, end, '(', 'B')) {
            if (at >= end || unknown > known + 1 || startsWith(bytes, at, end, '$', '1')) {
                return start;
            }
            int mark = run.size();
            int width = bytes[at] == ' ' ? 1 : EastAsianSet.WIDTH;
            while (at < end && run.size() < mark + width) {
                at = copyUnescaped(bytes, at, end, run);
            }
            if (EastAsianSet.EACC.character(run.array(), mark, run.size()) != 0) {
                known++;
            } else if (width > 1) {
                unknown++;
            }
        }
        // "$1.50(Bound)" has the shape too, so one code that starts as a price would proves nothing.
        boolean proven = known > unknown && (known > 1 || ".,0123456789".indexOf(run.array()[0]) < 0);
        if (!proven && (firstField == null || run.size() == 0 || Character.isLetterOrDigit(run.array()[0]))) {
            return start;
        }
        evidence += known;
        out.put(TO_EAST_ASIAN).put(run.array(), 0, run.size()).put(TO_ASCII);
        return at + 2;
    }

    private int linkedRun(byte[] bytes, int start, int end, ByteSink out) {
        out.put(Escape.ESC);
        int at = start;
        while (at < end && !startsWith(bytes, at, end, '(', 'B')) {
            at = copyUnescaped(bytes, at, end, out);
        }
        out.put(TO_ASCII);
        evidence += at - start;
        return Math.min(end, at + 2);
    }

    private int bareRun(byte[] bytes, int start, boolean startsValue, int end, ByteSink out) {
        int at = start;
        while (at < end && !Character.isLetterOrDigit(bytes[at]) && EastAsianSet.CCCII.character(bytes, at, end) != 0) {
            at += EastAsianSet.WIDTH;
        }
        if (at - start <= EastAsianSet.WIDTH && !(startsValue && at == end)) {
            return start;
        }
        evidence += (at - start) / EastAsianSet.WIDTH;
        out.put(TO_EAST_ASIAN).put(bytes, start, at).put(TO_ASCII);
        return at;
    }

    private static int copyUnescaped(byte[] bytes, int at, int end, ByteSink out) {
        int entity = XmlEntities.character(bytes, at, end);
        out.put(entity == 0 ? bytes[at] : entity);
        return entity == 0 ? at + 1 : Bytes.indexOf(bytes, at, end, ';') + 1;
    }
}
