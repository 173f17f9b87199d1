package io.github.camelmarc.format.internal.json;

import io.github.camelmarc.format.internal.ByteWindow;
import io.github.camelmarc.format.internal.Limits;
import io.github.camelmarc.format.internal.text.TextSource;
import io.github.camelmarc.record.internal.Bytes;
import io.github.camelmarc.record.internal.Tags;
import java.io.IOException;
import java.util.Arrays;

/** Looks ahead in JSON without reading it. Places count from the source's first unread byte. */
final class JsonScanner {

    /** What an object turned out to be. */
    enum Finding {
        RECORD,
        WRAPPER,
        OTHER,
        BROKEN,
        TOO_DEEP
    }

    /** The most blanks that are looked past, which keeps every look ahead short. */
    private static final int LONGEST_GAP = 4 << 10;

    private final TextSource source;
    private final int[] opened = new int[Limits.NESTING];
    private int depth;
    private int end;

    JsonScanner(TextSource source) {
        this.source = source;
    }

    /** Returns the place after the object that was found to be a record or something other. */
    int end() {
        return end;
    }

    /** Returns the places of the brackets that lead from a wrapper to its first record, both included. */
    int[] path() {
        return Arrays.copyOf(opened, depth);
    }

    /** Examines the object that starts at the first unread byte. */
    Finding examine() throws IOException {
        boolean record = false;
        depth = 0;
        for (int at = 0; at < Limits.RECORD_BYTES; at++) {
            int found = source.at(at);
            if (found == '"') {
                if (isRecordKey(at)) {
                    if (source.at(opened[depth - 1]) != '{' || (depth > 1 && record)) {
                        return Finding.BROKEN;
                    } else if (depth > 1) {
                        return startsWhereCutShort(opened[depth - 1]) ? Finding.BROKEN : Finding.WRAPPER;
                    }
                    record = true;
                }
                at = closingQuote(at);
                if (at < 0) {
                    return Finding.BROKEN;
                }
            } else if (found == '{' || found == '[') {
                if (depth == opened.length) {
                    return Finding.TOO_DEEP;
                }
                if (found == '{' && depth > 0 && !mayStartValue(at)) {
                    return Finding.BROKEN;
                }
                opened[depth++] = at;
            } else if (found == '}' || found == ']') {
                if (source.at(opened[--depth]) != (found == '}' ? '{' : '[')) {
                    return Finding.BROKEN;
                } else if (depth == 0) {
                    end = at + 1;
                    return record ? Finding.RECORD : Finding.OTHER;
                }
            } else if (found < 0) {
                break;
            }
        }
        return Finding.BROKEN;
    }

    /** Tells a record that follows the stump of another from one in a wrapper. */
    private boolean startsWhereCutShort(int record) throws IOException {
        return pastTokens(1, "\"leader\"", ":", "{") == record + 1
                || pastTokens(1, "\"fields\"", ":", "{") == record + 1
                || pastTokens(1, "\"fields\"", ":", "[", "{") == record + 1;
    }

    private boolean mayStartValue(int at) throws IOException {
        int before = at - 1;
        while (source.at(before) <= ' ') {
            before--;
        }
        return source.at(before) == ':' || source.at(opened[depth - 1]) == '[';
    }

    /** Returns where the string at a place ends, or -1 if what follows shows that a quotation mark is missing. */
    int closingQuote(int opening) throws IOException {
        ByteWindow window = source.window();
        int at = opening + 1;
        while (at < Limits.RECORD_BYTES && source.at(at) >= 0) {
            at = Bytes.indexOf(window.bytes(), window.start() + at, window.end(), '"') - window.start();
            if (at == window.available()) {
                continue;
            }
            int before = at - 1;
            while (source.at(before) == '\\') {
                before--;
            }
            if ((at - before) % 2 == 1) {
                int next = source.at(pastBlanks(at + 1));
                return next == ',' || next == ':' || next == '}' || next == ']' || next <= ' ' ? at : -1;
            }
            at++;
        }
        return -1;
    }

    /** Returns true at a "leader" that has a string, or at "fields" that start as those of a MARC record do. */
    boolean isRecordKey(int at) throws IOException {
        int initial = source.at(at + 1);
        if (initial == 'l') {
            return pastTokens(at, "\"leader\"", ":", "\"") > 0;
        }
        int tag = initial == 'f' ? pastTokens(at, "\"fields\"", ":", "[", "{", "\"") : -1;
        return tag > 0 && isTagAt(tag);
    }

    /** Returns true if the key that starts at a place has three characters, among them no small letter. */
    boolean isTagAt(int at) throws IOException {
        for (int i = 0; i < Tags.LENGTH; i++) {
            if (source.at(at + i) >= 'a') {
                return false;
            }
        }
        return source.at(at + Tags.LENGTH) == '"';
    }

    /** Returns the place after the tokens, which blanks may precede, or -1 if they are not there. */
    int pastTokens(int start, String... tokens) throws IOException {
        int at = start;
        for (String token : tokens) {
            at = pastBlanks(at);
            for (int i = 0; i < token.length(); i++) {
                if (source.at(at++) != token.charAt(i)) {
                    return -1;
                }
            }
        }
        return at;
    }

    int pastBlanks(int start) throws IOException {
        int at = start;
        for (int found = source.at(at); found >= 0 && found <= ' ' && at - start < LONGEST_GAP; ) {
            found = source.at(++at);
        }
        return at;
    }
}
