package io.github.camelmarc.transform.internal.flavour;

import io.github.camelmarc.record.internal.Tags;
import java.util.BitSet;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** A subfield or a control field's value in the source record, with a note of how much of it was mapped. */
final class Datum {

    /** The key of a control field's value. */
    static final String VALUE = "";

    /** What systems put where a coded position has no value. Some also end every field with a full stop. */
    private static final String FILLERS = " |-#^.";

    /** The code. Inside an embedded field it is the tag, $ and the code, or the tag alone for a control field. */
    final String key;

    final String text;

    private boolean mapped;
    private @Nullable BitSet mappedPositions;

    Datum(String key, String text) {
        this.key = key;
        this.text = text;
        mapped = text.isBlank();
    }

    static boolean isFiller(char character) {
        return FILLERS.indexOf(character) >= 0;
    }

    boolean isText() {
        return !key.isEmpty() && Character.isLetter(key.charAt(key.length() - 1));
    }

    void markMapped() {
        mapped = true;
    }

    void markMapped(int start, int end) {
        if (mappedPositions == null) {
            mappedPositions = new BitSet();
        }
        mappedPositions.set(start, end);
    }

    /** Adds a MARCspec for each part that was not mapped. */
    void addUnmapped(String tag, Collection<String> paths) {
        if (mapped) {
            return;
        }
        String code = key.length() == Tags.LENGTH
                ? "1"
                : key.substring(key.indexOf('$') == Tags.LENGTH ? Tags.LENGTH + 1 : 0);
        String path = key.isEmpty() ? tag : tag + "$" + code;
        BitSet positions = mappedPositions;
        if (positions == null) {
            paths.add(path);
            return;
        }
        int start = 0;
        for (int at = 0; at <= text.length(); at++) {
            if (at == text.length() || positions.get(at) || isFiller(text.charAt(at))) {
                if (at > start) {
                    paths.add(path + "/" + start + (at - start > 1 ? "-" + (at - 1) : ""));
                }
                start = at + 1;
            }
        }
    }
}
