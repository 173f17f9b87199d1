package io.github.camelmarc.transform.internal.edit;

import io.github.camelmarc.record.Field;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.internal.RecordAccess;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shows what changed in a record, a field a line, in the manner of a unified diff without context. */
public final class RecordDiff {

    /** Past this many pairs of lines, the changed stretch is shown whole and not aligned. */
    private static final int MOST_PAIRS = 1 << 20;

    private RecordDiff() {}

    /** Returns a heading and the changed lines, or an empty text if there are none. A null {@code after} was dropped. */
    public static String render(MarcRecord before, @Nullable MarcRecord after) {
        String changes = after == null ? "- (the whole record is left out)\n" : changes(lines(before), lines(after));
        return changes.isEmpty() ? "" : "@@ " + visible(RecordAccess.get().place(before)) + "\n" + changes;
    }

    private static List<String> lines(MarcRecord record) {
        List<String> lines = new ArrayList<>();
        lines.add("LDR " + record.leader());
        for (Field field : record.fields()) {
            lines.add(field.toString());
        }
        return lines;
    }

    private static String changes(List<String> before, List<String> after) {
        int start = 0;
        int beforeEnd = before.size();
        int afterEnd = after.size();
        while (start < Math.min(beforeEnd, afterEnd) && before.get(start).equals(after.get(start))) {
            start++;
        }
        while (start < Math.min(beforeEnd, afterEnd)
                && before.get(beforeEnd - 1).equals(after.get(afterEnd - 1))) {
            beforeEnd--;
            afterEnd--;
        }
        List<String> old = before.subList(start, beforeEnd);
        List<String> now = after.subList(start, afterEnd);
        StringBuilder text = new StringBuilder();
        if ((long) old.size() * now.size() > MOST_PAIRS) {
            old.forEach(line -> append('-', line, text));
            now.forEach(line -> append('+', line, text));
        } else {
            align(old, now, text);
        }
        return text.toString();
    }

    /** Leaves out a longest common subsequence. */
    private static void align(List<String> old, List<String> now, StringBuilder text) {
        int[][] common = new int[old.size() + 1][now.size() + 1];
        for (int i = old.size() - 1; i >= 0; i--) {
            for (int j = now.size() - 1; j >= 0; j--) {
                common[i][j] = old.get(i).equals(now.get(j))
                        ? common[i + 1][j + 1] + 1
                        : Math.max(common[i + 1][j], common[i][j + 1]);
            }
        }
        int i = 0;
        int j = 0;
        while (i < old.size() || j < now.size()) {
            if (i < old.size() && j < now.size() && old.get(i).equals(now.get(j))) {
                i++;
                j++;
            } else if (j == now.size() || (i < old.size() && common[i + 1][j] >= common[i][j + 1])) {
                append('-', old.get(i++), text);
            } else {
                append('+', now.get(j++), text);
            }
        }
    }

    private static void append(char sign, String line, StringBuilder text) {
        text.append(sign).append(' ').append(visible(line)).append('\n');
    }

    /** A line end or an escape in a value must not act on the terminal. */
    private static String visible(String line) {
        StringBuilder shown = new StringBuilder();
        line.codePoints()
                .forEach(c ->
                        shown.append(Character.isISOControl(c) ? String.format("<%02X>", c) : Character.toString(c)));
        return shown.toString();
    }
}
