package io.github.camelmarc.format.internal;

import static io.github.camelmarc.record.internal.LeaderLayout.BASE_ADDRESS;
import static io.github.camelmarc.record.internal.LeaderLayout.DIGITS;
import static io.github.camelmarc.record.internal.LeaderLayout.IDENTIFIER_LENGTH;
import static io.github.camelmarc.record.internal.LeaderLayout.INDICATOR_COUNT;
import static io.github.camelmarc.record.internal.LeaderLayout.LAST;
import static io.github.camelmarc.record.internal.LeaderLayout.LENGTH;
import static io.github.camelmarc.record.internal.LeaderLayout.LENGTH_WIDTH;
import static io.github.camelmarc.record.internal.LeaderLayout.STATUS;
import static io.github.camelmarc.record.internal.Problems.quote;

import io.github.camelmarc.record.Flavour;
import io.github.camelmarc.record.Problem;
import io.github.camelmarc.record.internal.FlavourEvidence;
import io.github.camelmarc.record.internal.LeaderLayout;
import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.Problems;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The repairs to a leader that all readers share. */
public final class LeaderMending {

    private static final String MISSING = "leader-missing";
    private static final String WRONG_LENGTH = "leader-length";
    private static final byte[] DEFAULT = LeaderLayout.DEFAULT.getBytes(StandardCharsets.US_ASCII);

    private LeaderMending() {}

    /** Returns 24 printable ASCII bytes for a leader as it was found, or for null if there was none. */
    public static byte[] mend(@Nullable String raw, Problems problems) {
        if (raw == null || raw.isEmpty()) {
            problems.repair(MISSING, "the record has no leader; it is given that of a new book.");
            return DEFAULT.clone();
        }
        String text = raw;
        if (raw.length() != LENGTH) {
            text = Fitting.fit(raw);
            problems.repair(
                    WRONG_LENGTH,
                    "the leader " + quote(raw) + " has " + raw.length() + " characters; it is brought to 24.");
        }
        byte[] leader = new byte[LENGTH];
        for (int at = 0; at < LENGTH; at++) {
            leader[at] = (byte) Math.min(text.charAt(at), 0xFF);
        }
        return mend(leader, 0, problems);
    }

    /** Returns a mended copy of the 24 bytes at {@code start}. */
    public static byte[] mend(byte[] bytes, int start, Problems problems) {
        byte[] leader = Arrays.copyOfRange(bytes, start, start + LENGTH);
        boolean changed = false;
        for (int at = 0; at < LENGTH; at++) {
            byte found = leader[at];
            if (found < '0' || found > '9') {
                leader[at] = mended(found, at);
                changed |= leader[at] != found;
            }
        }
        if (changed) {
            String found = new String(bytes, start, LENGTH, StandardCharsets.ISO_8859_1);
            String now = new String(leader, StandardCharsets.US_ASCII);
            problems.repair("leader-characters", "the leader " + quote(found) + " is now '" + now + "'.");
        }
        return leader;
    }

    /** A leader that was supplied or filled up gets the parts that differ by flavour once the fields are known. */
    static PackedRecord fitToFlavour(PackedRecord record, List<Problem> problems, @Nullable Flavour chosen) {
        boolean missing = false;
        boolean filled = false;
        for (Problem problem : problems) {
            missing |= problem.code().equals(MISSING);
            filled |= problem.code().equals(WRONG_LENGTH);
        }
        if (!missing && !filled) {
            return record;
        }
        Flavour flavour = chosen == null ? FlavourEvidence.weigh(record, null) : chosen;
        byte[] leader = record.leader().clone();
        leader[LAST] = (byte) (flavour == Flavour.MARC21 ? '0' : ' ');
        if (missing && flavour != Flavour.MARC21) {
            leader[LeaderLayout.CODING] = ' ';
        }
        return record.withLeader(leader);
    }

    private static byte mended(byte found, int at) {
        if (found == ' ') {
            return found;
        }
        if (isNumeric(at)) {
            return DEFAULT[at];
        }
        return found == '#' || found == '^' || !Mending.isPrintable(found) ? (byte) ' ' : found;
    }

    private static boolean isNumeric(int at) {
        return at < STATUS
                || at == INDICATOR_COUNT
                || at == IDENTIFIER_LENGTH
                || (at >= BASE_ADDRESS && at < BASE_ADDRESS + DIGITS)
                || (at >= LENGTH_WIDTH && at < LAST);
    }

    /** Brings a leader to 24 characters. Apart, so that its pattern is compiled only when a leader needs it. */
    private static final class Fitting {

        /** A leader whose runs of blanks were trimmed or collapsed, found again by its numbers. */
        private static final Pattern PARTS = Pattern.compile("(\\d{5})?([a-z].{1,4}?) *(\\d{7})(.{0,3}?) *(45\\d.?)");

        static String fit(String raw) {
            String bare = raw.strip();
            if (bare.length() == LENGTH) {
                return bare;
            }
            Matcher parts = PARTS.matcher(bare);
            if (bare.length() < 2 * LENGTH && parts.matches()) {
                String length = parts.group(1) == null ? "00000" : parts.group(1);
                return String.format(
                        "%s%-5s%s%-3s%-4s", length, parts.group(2), parts.group(3), parts.group(4), parts.group(5));
            }
            return raw.length() > LENGTH
                    ? raw.substring(0, LENGTH)
                    : raw + LeaderLayout.DEFAULT.substring(raw.length());
        }
    }
}
