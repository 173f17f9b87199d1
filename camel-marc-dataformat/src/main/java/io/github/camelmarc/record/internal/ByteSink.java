package io.github.camelmarc.record.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A growing byte buffer with no locks, whose array a tight loop may fill directly. */
public final class ByteSink {

    private byte[] bytes;
    private int size;

    public ByteSink(int capacity) {
        bytes = new byte[capacity];
    }

    public int size() {
        return size;
    }

    /** Cuts the content back, or takes in what was written directly into {@link #reserve}'s array. */
    public void setSize(int newSize) {
        size = newSize;
    }

    /** Returns the live array, which the next append may replace. */
    public byte[] array() {
        return bytes;
    }

    /** Makes room for {@code count} more bytes, and returns the live array. */
    public byte[] reserve(int count) {
        if (count > bytes.length - size) {
            grow(count);
        }
        return bytes;
    }

    private void grow(int count) {
        // An eighth to spare, not double: a record near the size limit must still fit a small heap.
        int needed = Math.addExact(size, count);
        bytes = Arrays.copyOf(bytes, needed + (needed < 1 << 20 ? needed : needed / 8));
    }

    public ByteSink put(int value) {
        reserve(1)[size++] = (byte) value;
        return this;
    }

    public ByteSink put(byte[] source) {
        return put(source, 0, source.length);
    }

    public ByteSink put(byte[] source, int start, int end) {
        System.arraycopy(source, start, reserve(end - start), size, end - start);
        size += end - start;
        return this;
    }

    /** Appends text as UTF-8. */
    public ByteSink put(String text) {
        return put(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Appends a character as UTF-8. */
    public ByteSink putCodePoint(int codePoint) {
        byte[] target = reserve(4);
        if (codePoint < 0x80) {
            target[size++] = (byte) codePoint;
            return this;
        }
        int trailing = codePoint < 0x800 ? 1 : codePoint < 0x10000 ? 2 : 3;
        target[size++] = (byte) (0xFF80 >> trailing | codePoint >> (6 * trailing));
        for (int shift = 6 * (trailing - 1); shift >= 0; shift -= 6) {
            target[size++] = (byte) (0x80 | (codePoint >> shift & 0x3F));
        }
        return this;
    }

    /** Appends the three characters of a {@linkplain Tags packed tag}. */
    public ByteSink putTag(int tag) {
        byte[] target = reserve(Tags.LENGTH);
        target[size++] = (byte) (tag >> 16);
        target[size++] = (byte) (tag >> 8);
        target[size++] = (byte) tag;
        return this;
    }

    public byte[] toByteArray() {
        return Arrays.copyOf(bytes, size);
    }

    public void writeTo(OutputStream out) throws IOException {
        out.write(bytes, 0, size);
    }
}
