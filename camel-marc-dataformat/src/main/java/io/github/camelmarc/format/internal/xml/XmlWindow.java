package io.github.camelmarc.format.internal.xml;

import io.github.camelmarc.format.internal.ByteWindow;
import io.github.camelmarc.record.internal.Bytes;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** The unread bytes of XML in a charset that extends ASCII, and their line. Places count from the first unread byte. */
final class XmlWindow {

    /** How far the framer looks ahead, unless it has a reason to look further. */
    static final int NEAR = 4 << 10;

    private static final int LONGEST_TAG = 256 << 10;
    private static final int JUNK_SAMPLE = 64;
    private static final String BYTE_ORDER_MARK = "\u00EF\u00BB\u00BF";

    private final ByteWindow window;
    private final boolean originalOffsets;
    private long line;

    XmlWindow(InputStream in, long firstLine, boolean originalOffsets) {
        window = new ByteWindow(in);
        line = firstLine;
        this.originalOffsets = originalOffsets;
    }

    /** Returns the bytes for a search. They are consumed through this class only, so that lines are counted. */
    ByteWindow raw() {
        return window;
    }

    long line() {
        return line;
    }

    long offset() {
        return originalOffsets ? window.offset() : -1;
    }

    /** Returns a byte, or -1 past the end. */
    int peek(int at) throws IOException {
        return at < window.available() || window.fill(at + 1) ? window.bytes()[window.start() + at] & 0xFF : -1;
    }

    boolean has(int at, String text) throws IOException {
        for (int i = 0; i < text.length(); i++) {
            if (peek(at + i) != text.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    boolean hasDeclaration(int at) throws IOException {
        return (has(at, "<?xml") || has(at, "<?XML")) && XmlTag.isSpace(peek(at + "<?xml".length()));
    }

    /** Returns the place after the next {@code wanted}, or -1 if the limit or the end comes first. */
    int after(String wanted, int from, int limit) throws IOException {
        for (int at = from; at < limit && peek(at) >= 0; at++) {
            if (has(at, wanted)) {
                return at + wanted.length();
            }
        }
        return -1;
    }

    /** Returns the place after the next {@code wanted}, or -1 if {@code barrier}, the limit or the end comes first. */
    int after(String wanted, String barrier, int from, int limit) throws IOException {
        for (int at = from; at < limit && peek(at) >= 0 && !has(at, barrier); at++) {
            if (has(at, wanted)) {
                return at + wanted.length();
            }
        }
        return -1;
    }

    int afterSpace(int from) throws IOException {
        int at = from;
        while (at < from + NEAR && XmlTag.isSpace(peek(at))) {
            at++;
        }
        return at;
    }

    /** Reads the tag at a place, without consuming it. */
    XmlTag tag(int at) throws IOException {
        XmlTag tag = tag(at, NEAR);
        return tag.length() < NEAR ? tag : tag(at, LONGEST_TAG);
    }

    private XmlTag tag(int at, int longest) throws IOException {
        window.fill(at + longest);
        int start = window.start() + at;
        return new XmlTag(window.bytes(), start, Math.min(window.end(), start + longest));
    }

    byte[] copy(int from, int to) {
        return Arrays.copyOfRange(window.bytes(), window.start() + from, window.start() + to);
    }

    byte[] take(int count) {
        byte[] taken = copy(0, count);
        skip(count);
        return taken;
    }

    void skip(int count) {
        line += lineFeeds(window.bytes(), window.start(), window.start() + count);
        window.skip(count);
    }

    /** Consumes through the next {@code wanted}, however far off; returns false if the input ends first. */
    boolean skipPast(String wanted) throws IOException {
        while (window.fill(1)) {
            skip(Bytes.indexOf(window.bytes(), window.start(), window.end(), wanted.charAt(0)) - window.start());
            if (has(0, wanted)) {
                skip(wanted.length());
                return true;
            }
            skip(Math.min(1, window.available()));
        }
        return false;
    }

    /** Consumes a byte-order mark, if one is next. */
    void skipByteOrderMark() throws IOException {
        skip(has(0, BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length() : 0);
    }

    /** Consumes white space, and returns true if there was any. */
    boolean skipSpace() throws IOException {
        long start = window.offset();
        for (int count = afterSpace(0); count > 0; count = afterSpace(0)) {
            skip(count);
        }
        return window.offset() > start;
    }

    /** Consumes at least one byte and all up to the next tag, and returns the start of it. */
    String skipText() throws IOException {
        int sampled = 1;
        while (sampled < JUNK_SAMPLE && peek(sampled) >= 0 && peek(sampled) != '<') {
            sampled++;
        }
        String sample = new String(take(sampled), StandardCharsets.UTF_8).strip();
        while (window.fill(1) && peek(0) != '<') {
            skip(Bytes.indexOf(window.bytes(), window.start(), window.end(), '<') - window.start());
        }
        return sample;
    }

    private static int lineFeeds(byte[] bytes, int start, int end) {
        int count = 0;
        int at = start;
        for (; at + Long.BYTES <= end; at += Long.BYTES) {
            long word = Bytes.word(bytes, at) ^ Bytes.ONES * '\n';
            // Unlike the marks of a search, these must be exact in every byte.
            count += Long.bitCount(~(((word & ~Bytes.HIGH_BITS) + ~Bytes.HIGH_BITS) | word) & Bytes.HIGH_BITS);
        }
        for (; at < end; at++) {
            count += bytes[at] == '\n' ? 1 : 0;
        }
        return count;
    }
}
