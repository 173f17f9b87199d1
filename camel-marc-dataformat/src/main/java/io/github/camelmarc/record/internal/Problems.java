package io.github.camelmarc.record.internal;

import io.github.camelmarc.record.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Collects the problems of one record. Past a number of one kind they are only counted, so memory stays bounded. */
public final class Problems {

    private static final int MOST_OF_A_KIND = 50;
    private static final int LONGEST_QUOTE = 60;

    private final List<Problem> found = new ArrayList<>();
    private final Map<String, Integer> counts = new HashMap<>();

    /** The message starts in lower case, names the field, says what was found and done, and ends with a full stop. */
    public void repair(String code, String message) {
        add(Problem.repair(code, message));
    }

    public void warn(String code, String message) {
        add(Problem.warning(code, message));
    }

    public void add(Problem problem) {
        int count = counts.getOrDefault(problem.code(), 0) + 1;
        counts.put(problem.code(), count);
        if (count <= MOST_OF_A_KIND) {
            found.add(problem);
        } else if (count == MOST_OF_A_KIND + 1) {
            String message = "the record has more problems of this kind, which are not listed.";
            found.add(
                    problem.isRepair()
                            ? Problem.repair(problem.code(), message)
                            : Problem.warning(problem.code(), message));
        }
    }

    /** Returns what was collected, and starts afresh. */
    public List<Problem> drain() {
        if (found.isEmpty()) {
            return List.of();
        }
        List<Problem> drained = List.copyOf(found);
        found.clear();
        counts.clear();
        return drained;
    }

    /** In strict mode a repair is a reason to reject. */
    public static void refuseRepairs(List<Problem> problems) throws RecordFault {
        for (Problem problem : problems) {
            if (problem.isRepair()) {
                throw new RecordFault(problem.code(), "strict mode refuses this repair: " + problem.message());
            }
        }
    }

    /** Quotes a record's text for a message: shortened, and with control characters spelt out. */
    public static String quote(String text) {
        StringBuilder quoted = new StringBuilder("'");
        text.codePoints().limit(LONGEST_QUOTE).forEach(character -> {
            if (Character.isISOControl(character) || Character.getType(character) == Character.SURROGATE) {
                quoted.append(String.format("<%02X>", character));
            } else {
                quoted.appendCodePoint(character);
            }
        });
        return quoted.append(text.codePointCount(0, text.length()) > LONGEST_QUOTE ? "...'" : "'")
                .toString();
    }
}
