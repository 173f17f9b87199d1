package io.github.camelmarc.format.internal.json;

import io.github.camelmarc.format.internal.ByteWindow;
import io.github.camelmarc.format.internal.Format;
import io.github.camelmarc.format.internal.Frame;
import io.github.camelmarc.format.internal.Framer;
import io.github.camelmarc.format.internal.Limits;
import io.github.camelmarc.format.internal.text.TextSource;
import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.record.internal.Bytes;
import io.github.camelmarc.record.internal.RecordFault;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Finds the objects that are records, at any depth. What stands where a record should and is none becomes a rejection
 * that reaches to the next record, so the brackets of a broken record do not matter to the others.
 */
final class JsonFramer implements Framer {

    private static final int LONGEST_FIRST_KEY = 40;

    private enum Container {
        OBJECT,
        ARRAY,
        ARRAY_OF_RECORDS
    }

    private final TextSource source;
    private final JsonScanner scanner;
    private final JsonRecordParser parser;
    private final Container[] containers = new Container[Limits.NESTING];
    private int depth;
    /** The key that records start with in this input, in its quotation marks. */
    private String firstKey = "\"leader\"";

    private boolean endReported;

    JsonFramer(TextSource source, boolean legacyCharset) {
        this.source = source;
        scanner = new JsonScanner(source);
        parser = new JsonRecordParser(source.decoding(), legacyCharset);
    }

    @Override
    public @Nullable Frame next() throws IOException {
        for (int found = source.at(0); found >= 0; found = source.at(0)) {
            Frame frame = null;
            if (found == '{') {
                frame = object();
            } else if (found == '[') {
                frame = enter(depth == 0 ? Container.ARRAY_OF_RECORDS : Container.ARRAY) ? null : tooDeep();
                source.skip(frame == null ? 1 : 0);
            } else if (found == ']' || found == '}') {
                depth = Math.max(0, depth - 1);
                source.skip(1);
            } else if (found <= ' ' || found == ',') {
                source.skip(1);
            } else if (source.hasByteOrderMark(0)) {
                source.skip(TextSource.BYTE_ORDER_MARK_LENGTH);
            } else {
                frame = scalar(found);
            }
            if (frame != null) {
                return frame;
            }
        }
        source.window().requireSoundEnd();
        if (depth > 0 && !endReported) {
            throw new MarcException("the JSON ends before its last bracket, so records may be missing.");
        }
        return null;
    }

    private boolean enter(Container container) {
        if (depth == containers.length) {
            return false;
        }
        containers[depth++] = container;
        return true;
    }

    private boolean expectsRecord() {
        return depth == 0 || containers[depth - 1] == Container.ARRAY_OF_RECORDS;
    }

    /** Tells the two formats apart: JSON Lines has nothing around a record, and no line end in it. */
    private Format format(int length) {
        ByteWindow window = source.window();
        int end = window.start() + length;
        return depth == 0 && Bytes.indexOf(window.bytes(), window.start(), end, '\n') == end
                ? Format.JSONL
                : Format.JSON;
    }

    private @Nullable Frame scalar(int first) throws IOException {
        int last = first != '"' ? 0 : scanner.isRecordKey(0) ? -1 : scanner.closingQuote(0);
        if (expectsRecord() || last < 0) {
            return broken(null);
        }
        source.skip(last + 1);
        return null;
    }

    private @Nullable Frame object() throws IOException {
        switch (scanner.examine()) {
            case RECORD -> {
                noteFirstKey();
                if (depth > 0 && containers[depth - 1] == Container.ARRAY) {
                    containers[depth - 1] = Container.ARRAY_OF_RECORDS;
                }
                return take(scanner.end());
            }
            case OTHER -> {
                if (expectsRecord()) {
                    return take(scanner.end());
                }
                source.skip(scanner.end());
                return null;
            }
            case WRAPPER -> {
                return enterWrapper(scanner.path()) ? null : tooDeep();
            }
            case TOO_DEEP -> {
                return tooDeep();
            }
            default -> {
                return broken(null);
            }
        }
    }

    private Frame take(int length) throws IOException {
        int next = scanner.pastBlanks(length);
        endReported = depth > 0 && source.at(source.at(next) == ',' ? scanner.pastBlanks(next + 1) : next) < 0;
        if (!endReported) {
            return source.take(format(length), length, parser);
        }
        return source.take(Format.JSON, length, (frame, context) -> {
            context.problems()
                    .repair(
                            "json-unclosed",
                            "the JSON ends here before its last bracket; later records may be missing.");
            return parser.parse(frame, context);
        });
    }

    /** Goes to the start of the innermost array on the way to the record, so that its earlier members count too. */
    private boolean enterWrapper(int[] path) throws IOException {
        int count = path.length - 1;
        while (count > 0 && source.at(path[count - 1]) != '[') {
            count--;
        }
        int entered = count > 0 ? count : path.length - 1;
        for (int level = 0; level < entered; level++) {
            if (!enter(source.at(path[level]) == '[' ? Container.ARRAY_OF_RECORDS : Container.OBJECT)) {
                return false;
            }
        }
        source.skip(count > 0 ? path[count - 1] + 1 : path[entered]);
        return true;
    }

    private void noteFirstKey() throws IOException {
        int start = scanner.pastBlanks(1);
        if (source.at(start) != '"' || scanner.pastTokens(start, firstKey) > 0 || scanner.isTagAt(start + 1)) {
            return;
        }
        StringBuilder key = new StringBuilder("\"");
        for (int at = start + 1; key.length() < LONGEST_FIRST_KEY && source.at(at) >= 0; at++) {
            key.append((char) source.at(at));
            if (source.at(at) == '"') {
                firstKey = key.length() > "\"a\"".length() ? key.toString() : firstKey;
                return;
            }
        }
    }

    private Frame tooDeep() throws IOException {
        Frame frame = broken(new RecordFault(
                "nesting-over-limit", "the JSON is nested more than " + Limits.NESTING + " deep, which is the limit."));
        depth = depth == containers.length ? 0 : depth;
        return frame;
    }

    /** Passes over all before the next record. Without a fault, the parser finds the words for what is wrong. */
    private Frame broken(@Nullable RecordFault fault) throws IOException {
        if (source.at(0) == '{') {
            noteFirstKey();
        }
        int next = nextRecord(1, Limits.RECORD_BYTES + 1);
        if (next > Limits.RECORD_BYTES) {
            Frame frame = source.reject(
                    format(next), Limits.OVERSIZE_SAMPLE_BYTES, fault == null ? Limits.recordTooLarge() : fault);
            do {
                source.skip(next - 1);
                next = nextRecord(1, Limits.OVERSIZE_SAMPLE_BYTES);
            } while (next == Limits.OVERSIZE_SAMPLE_BYTES);
            source.skip(next);
            endReported = source.at(0) < 0;
            return frame;
        }
        int length = next;
        while (length > 1 && (source.at(length - 1) <= ' ' || source.at(length - 1) == ',')) {
            length--;
        }
        endReported = source.at(next) < 0;
        Format format = format(length);
        Frame frame = fault == null ? source.take(format, length, parser) : source.reject(format, length, fault);
        source.skip(fault == null ? 0 : length);
        return frame;
    }

    /** Returns the place of the next brace that looks like a record's, or of the input's end, or {@code limit}. */
    private int nextRecord(int from, int limit) throws IOException {
        int at = from;
        for (; at < limit && source.at(at) >= 0; at++) {
            if (source.at(at) != '{') {
                continue;
            }
            int key = scanner.pastBlanks(at + 1);
            if (source.at(key) != '"') {
                continue;
            }
            boolean startsLine = depth == 0 && source.at(at - 1) == '\n' && key == at + 1;
            boolean fieldOrSubfield = scanner.isTagAt(key + 1) || source.at(key + 2) == '"';
            if ((startsLine && !fieldOrSubfield)
                    || scanner.isRecordKey(key)
                    || scanner.pastTokens(key, firstKey, ":") > 0) {
                break;
            }
        }
        return at;
    }
}
