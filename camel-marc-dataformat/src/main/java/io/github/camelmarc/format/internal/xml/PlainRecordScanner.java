package io.github.camelmarc.format.internal.xml;

import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.record.internal.Bytes;
import io.github.camelmarc.record.internal.LeaderLayout;
import io.github.camelmarc.record.internal.RecordPacker;
import io.github.camelmarc.record.internal.Tags;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Reads the usual record of MARCXML or MarcXchange straight from its UTF-8, several times as fast as a parser.
 *
 * <p>It knows one shape: a leader, control fields, then data fields with two indicators and codes of one character.
 * At anything else it gives up and leaves the record to Woodstox, so it never has to judge or to mend.
 */
final class PlainRecordScanner {

    private static final Name LEADER = new Name("leader");
    private static final Name CONTROL_FIELD = new Name("controlfield");
    private static final Name DATA_FIELD = new Name("datafield");
    private static final Name SUBFIELD = new Name("subfield");
    private static final Name RECORD = new Name("record");
    private static final Name TAG = new Name("tag=");
    private static final Name IND1 = new Name("ind1=");
    private static final Name IND2 = new Name("ind2=");
    private static final Name CODE = new Name("code=");

    private static final int ABSENT = -1;
    private static final int SIXTEEN = 2 * Long.BYTES;

    /** Up to sixteen bytes, as words with masks. */
    private static final class Name {
        final int length;
        final long low;
        final long high;
        final long lowMask;
        final long highMask;

        Name(String text) {
            length = text.length();
            byte[] padded = Arrays.copyOf(text.getBytes(StandardCharsets.ISO_8859_1), SIXTEEN);
            low = Bytes.word(padded, 0);
            high = Bytes.word(padded, Long.BYTES);
            Arrays.fill(padded, 0, length, (byte) 0xFF);
            lowMask = Bytes.word(padded, 0);
            highMask = Bytes.word(padded, Long.BYTES);
        }
    }

    private final byte[] bytes;
    private final RecordPacker packer;
    private final ByteSink text;
    /** The prefix and colon of every element are those of the record, which start at the second byte. */
    private final int prefixLength;

    private int at;
    private boolean emptyElement;
    private int tag;
    private int firstIndicator;
    private int secondIndicator;
    private int code;

    PlainRecordScanner(byte[] utf8, XmlTag record, RecordPacker packer) {
        bytes = utf8;
        this.packer = packer;
        text = packer.text();
        prefixLength = record.name.indexOf(':') + 1;
        at = record.length();
    }

    /** Fills the packer, whose text then starts with the leader. Returns false if the record is not a usual one. */
    boolean scan() {
        if (!(opens(LEADER) && attributes(0) && value(LEADER) && text.size() == LeaderLayout.LENGTH)
                || Bytes.indexOfNonAscii(text.array(), 0, LeaderLayout.LENGTH) < LeaderLayout.LENGTH) {
            return false;
        }
        while (opens(CONTROL_FIELD)) {
            int start = text.size();
            if (!(attributes(1) && tag != ABSENT && Tags.isControl(tag) && value(CONTROL_FIELD))) {
                return false;
            }
            packer.markControl(tag, start, text.size());
        }
        while (opens(DATA_FIELD)) {
            if (!dataField()) {
                return false;
            }
        }
        skipSpace();
        return closes(RECORD) && at == bytes.length;
    }

    private boolean dataField() {
        if (!attributes(3) || code != ABSENT || emptyElement) {
            return false;
        }
        int start = text.size();
        packer.markData(
                tag, start, text.put(firstIndicator).put(secondIndicator).size());
        while (opens(SUBFIELD)) {
            start = text.size();
            if (!attributes(1) || code == ABSENT) {
                return false;
            }
            text.put(code);
            if (!value(SUBFIELD)) {
                return false;
            }
            packer.markSubfield(start, start + 1, text.size());
        }
        return closes(DATA_FIELD);
    }

    private void skipSpace() {
        at = XmlTag.skipSpace(bytes, at, bytes.length);
    }

    /** Passes white space, and then the bracket and the name if they are next. */
    private boolean opens(Name name) {
        skipSpace();
        if (byteAt(at) != '<' || !hasPrefix(at + 1) || !has(name, at + 1 + prefixLength)) {
            return false;
        }
        at += 1 + prefixLength + name.length;
        return true;
    }

    private boolean closes(Name name) {
        int end = at + 2 + prefixLength + name.length;
        if (byteAt(end) != '>' || bytes[at] != '<' || bytes[at + 1] != '/') {
            return false;
        }
        boolean same = hasPrefix(at + 2) && has(name, at + 2 + prefixLength);
        at = end + 1;
        return same;
    }

    private int byteAt(int place) {
        return place < bytes.length ? bytes[place] : ABSENT;
    }

    private boolean hasPrefix(int start) {
        for (int i = 0; i < prefixLength; i++) {
            if (byteAt(start + i) != bytes[1 + i]) {
                return false;
            }
        }
        return true;
    }

    private boolean has(Name name, int start) {
        if (start + SIXTEEN <= bytes.length) {
            return (Bytes.word(bytes, start) & name.lowMask) == name.low
                    && (Bytes.word(bytes, start + Long.BYTES) & name.highMask) == name.high;
        }
        for (int i = 0; i < name.length; i++) {
            if (byteAt(start + i)
                    != (byte) ((i < Long.BYTES ? name.low : name.high) >>> (Byte.SIZE * (i % Long.BYTES)))) {
                return false;
            }
        }
        return true;
    }

    /** Reads the rest of a start tag, which must have exactly this many different attributes of the known four. */
    private boolean attributes(int count) {
        tag = ABSENT;
        firstIndicator = ABSENT;
        secondIndicator = ABSENT;
        code = ABSENT;
        for (int i = 0; i < count; i++) {
            if (!XmlTag.isSpace(byteAt(at)) || !attribute()) {
                return false;
            }
        }
        skipSpace();
        emptyElement = byteAt(at) == '/';
        at += emptyElement ? 2 : 1;
        return byteAt(at - 1) == '>';
    }

    private boolean attribute() {
        skipSpace();
        if (code == ABSENT && has(CODE, at)) {
            code = quoted(CODE, 1);
            return code > ' ';
        } else if (tag == ABSENT && has(TAG, at)) {
            tag = quoted(TAG, Tags.LENGTH);
            return tag != ABSENT && Tags.isAlphanumeric(tag);
        } else if (firstIndicator == ABSENT && has(IND1, at)) {
            firstIndicator = quoted(IND1, 1);
            return firstIndicator != ABSENT;
        } else if (secondIndicator == ABSENT && has(IND2, at)) {
            secondIndicator = quoted(IND2, 1);
            return secondIndicator != ABSENT;
        }
        return false;
    }

    /** Passes an attribute, and returns its printable characters packed into a number.  */
    private int quoted(Name name, int length) {
        int start = at + name.length + 1;
        int quote = byteAt(start - 1);
        at = start + length + 1;
        if ((quote != '"' && quote != '\'') || byteAt(at - 1) != quote) {
            return ABSENT;
        }

        int packed = 0;
        for (int i = start; i < start + length; i++) {
            int character = bytes[i];
            if (character < ' ' || character > '~' || character == quote || character == '<' || character == '&') {
                return ABSENT;
            }
            packed = packed << Byte.SIZE | character;
        }
        return packed;
    }

    /** Appends an element's text, and passes its end tag. */
    private boolean value(Name element) {
        if (emptyElement) {
            return true;
        }
        at = XmlText.copyPlain(bytes, at, bytes.length, text);
        while (byteAt(at) != '<') {
            if (at + 2 >= bytes.length || !specialCharacter()) {
                return false;
            }
            at = XmlText.copyPlain(bytes, at, bytes.length, text);
        }
        return closes(element);
    }

    private boolean specialCharacter() {
        int first = bytes[at];
        if (first == '&') {
            int character = References.value(bytes, at);
            if (!References.isAllowed(character)) {
                return false;
            }
            text.putCodePoint(character);
            at = References.end(bytes, at);
            return true;
        }
        text.put(bytes[at++]);
        return switch (first) {
            case '\t', '\n' -> true;
            case '>' -> bytes[at - 2] != ']';
            // U+FFFE and U+FFFF are EF BF BE and EF BF BF.
            case (byte) 0xEF -> bytes[at] != (byte) 0xBF || (bytes[at + 1] & 0xFF) < 0xBE;
            default -> false;
        };
    }
}
