package io.github.camelmarc.charset.internal;

import io.github.camelmarc.record.internal.Bytes;
import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.Utf8;

/** What one quick pass over a record's bytes tells about its charset. */
final class ByteSurvey {

    static final int NON_ASCII = 1;
    static final int NOT_UTF8 = 2;

    static final int ESCAPE = 4;
    /** There is {@code &#}, as in a character reference. */
    static final int REFERENCE = 8;
    /** There is {@code (B}, as in an escape sequence that has lost its ESC. */
    static final int RETURN_TO_ASCII = 16;
    /** A letter of Latin-1 stands right before another character that is not ASCII, as in text encoded twice. */
    static final int LATIN_PAIR = 32;
    /** There is an entity of XML, such as the ampersand's. */
    static final int ENTITY = 64;
    /** There are exclamation marks three bytes apart, as in the commonest characters of CCCII. */
    static final int TRIPLES = 128;

    private ByteSurvey() {}

    static int of(byte[] bytes) {
        int signs = 0;
        int at = 0;
        while ((at = indexOfSign(bytes, at)) < bytes.length) {
            int value = bytes[at];
            int next = at + 1 < bytes.length ? bytes[at + 1] : 0;
            int length = 1;
            if (value < 0) {
                length = Utf8.sequenceLength(bytes, at, bytes.length);
                signs |= length == 0 ? NOT_UTF8 : 0;
                length = Math.max(1, length);
                boolean pair = value == (byte) 0xC3 && at + 2 < bytes.length && bytes[at + 2] < 0;
                signs |= pair ? NON_ASCII | LATIN_PAIR : NON_ASCII;
            } else if (value == Escape.ESC) {
                signs |= ESCAPE;
            } else if (value == '&' && next == '#') {
                signs |= REFERENCE;
            } else if (value == '(' && next == 'B') {
                signs |= RETURN_TO_ASCII;
            } else if (value == '&' && XmlEntities.character(bytes, at, bytes.length) != 0) {
                signs |= ENTITY;
            } else if (value == '!' && at + 3 < bytes.length && bytes[at + 3] == '!') {
                signs |= TRIPLES;
            }
            at += length;
        }
        return signs;
    }

    /** Skips whole words that hold no sign. */
    private static int indexOfSign(byte[] bytes, int start) {
        int at = start;
        if (at < bytes.length && bytes[at] < 0) {
            return at;
        }
        for (; at + Long.BYTES <= bytes.length; at += Long.BYTES) {
            long word = Bytes.word(bytes, at);
            // A difference from a sign is zero where the sign stands, and only zero borrows into the high bit.
            long marks = (word
                            | ((word ^ (Escape.ESC * Bytes.ONES)) - Bytes.ONES)
                            | ((word ^ ('&' * Bytes.ONES)) - Bytes.ONES)
                            | ((word ^ ('!' * Bytes.ONES)) - Bytes.ONES)
                            | ((word ^ ('(' * Bytes.ONES)) - Bytes.ONES))
                    & Bytes.HIGH_BITS;
            if (marks != 0) {
                return at + Bytes.firstMarked(marks);
            }
        }
        return at;
    }

    /** Returns the first byte that may not stand for itself: one beyond ASCII, a control character or an ampersand. */
    static int indexOfUnplain(byte[] bytes, int start, int end) {
        int at = start;
        for (; at < end && at + Long.BYTES <= bytes.length; at += Long.BYTES) {
            long word = Bytes.word(bytes, at);
            long marks = (word & Bytes.HIGH_BITS) | Bytes.markBelow(word, ' ') | Bytes.markEqual(word, '&');
            if (marks != 0) {
                return Math.min(end, at + Bytes.firstMarked(marks));
            }
        }
        while (at < end && bytes[at] >= ' ' && bytes[at] != '&') {
            at++;
        }
        return Math.min(at, end);
    }

    /** Tells whether no range starts or ends inside a character, given that the whole array is valid UTF-8. */
    static boolean hasWholeCharacters(PackedRecord record) {
        byte[] data = record.data();
        for (int field = 0; field < record.fieldCount(); field++) {
            if (cuts(data, record.headStart(field)) || cuts(data, record.headEnd(field))) {
                return false;
            }
        }
        for (int subfield = 0; subfield < record.subfieldCount(); subfield++) {
            if (cuts(data, record.valueStart(subfield)) || cuts(data, record.valueEnd(subfield))) {
                return false;
            }
        }
        return true;
    }

    private static boolean cuts(byte[] data, int at) {
        return at < data.length && Utf8.isContinuation(data[at]);
    }

    /** Tells whether the bytes have a well-formed escape sequence of MARC-8 that leaves the default sets. */
    static boolean switchesSets(byte[] bytes) {
        int at = -1;
        while ((at = Bytes.indexOf(bytes, at + 1, bytes.length, Escape.ESC)) < bytes.length) {
            Escape escape = Escape.at(bytes, at, bytes.length);
            int next = escape == null ? bytes.length : at + escape.length();
            if (escape != null
                    && next < bytes.length
                    && !escape.returnsToAscii()
                    && (escape.length() > 2 || GraphicSets.character(escape.set(), bytes[next]) != 0)) {
                return true;
            }
        }
        return false;
    }
}
