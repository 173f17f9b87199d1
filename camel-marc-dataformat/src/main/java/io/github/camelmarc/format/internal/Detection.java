package io.github.camelmarc.format.internal;

import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.record.internal.Problems;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells an input's format from its first bytes. */
final class Detection {

    /** One format for each reader; the XML and JSON readers tell their own dialects apart. */
    private static final List<Format> CANDIDATES =
            List.of(Format.ISO2709, Format.MARCXML, Format.JSON, Format.MRK, Format.ALEPH, Format.LINE);

    private static final int QUOTED_BYTES = 32;

    private Detection() {}

    /** Returns the format, or null if none fits. The one that the user chose is asked first. */
    static @Nullable Format detect(byte[] head, @Nullable Format chosen) {
        if (chosen != null && chosen.input().recognises(head)) {
            return chosen;
        }
        if (isBlank(head)) {
            return null;
        }
        for (Format candidate : CANDIDATES) {
            if (candidate.input().recognises(head)) {
                return candidate;
            }
        }
        return null;
    }

    /** Refuses input that is clearly in another format than the chosen one, which would only yield rejections. */
    static void requireAgreement(Format chosen, @Nullable Format detected) {
        if (detected != null && detected != chosen && !chosen.mediaType().equals(detected.mediaType())) {
            throw new MarcException("the input is not " + chosen + "; it looks like " + detected
                    + ". Leave the format to be detected.");
        }
    }

    static boolean isBlank(byte[] head) {
        boolean byteOrderMark =
                head.length >= 3 && head[0] == (byte) 0xEF && head[1] == (byte) 0xBB && head[2] == (byte) 0xBF;
        for (int at = byteOrderMark ? 3 : 0; at < head.length; at++) {
            if (head[at] != ' ' && head[at] != '\n' && head[at] != '\r' && head[at] != '\t') {
                return false;
            }
        }
        return true;
    }

    static String explainUnknown(byte[] head) {
        String start = new String(head, 0, Math.min(head.length, QUOTED_BYTES), StandardCharsets.UTF_8);
        return "the input is not MARC in any known format; it starts with " + Problems.quote(start)
                + ". If it is MARC, name its format with --from.";
    }
}
