package io.github.camelmarc.record.internal;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Searches in byte arrays, eight bytes at a step. Each returns {@code end} when it finds nothing. */
public final class Bytes {

    public static final long ONES = 0x0101010101010101L;
    public static final long HIGH_BITS = 0x8080808080808080L;

    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private Bytes() {}

    /** Returns eight bytes, the first of them lowest. */
    public static long word(byte[] bytes, int at) {
        return (long) WORDS.get(bytes, at);
    }

    public static void putWord(byte[] bytes, int at, long word) {
        WORDS.set(bytes, at, word);
    }

    /** Sets the high bit of the first byte that equals {@code value}, and perhaps of later bytes. */
    public static long markEqual(long word, int value) {
        return markBelow(word ^ (ONES * value), 1);
    }

    /** Sets the high bit of the first byte below {@code limit} (at most 0x80), and perhaps of later bytes. */
    public static long markBelow(long word, int limit) {
        return (word - ONES * limit) & ~word & HIGH_BITS;
    }

    /** Returns the index, from 0 to 7, of the first marked byte. */
    public static int firstMarked(long marks) {
        return Long.numberOfTrailingZeros(marks) >>> 3;
    }

    public static int indexOf(byte[] bytes, int start, int end, int value) {
        int at = start;
        for (; at + Long.BYTES <= end; at += Long.BYTES) {
            long marks = markEqual(word(bytes, at), value & 0xFF);
            if (marks != 0) {
                return at + firstMarked(marks);
            }
        }
        while (at < end && bytes[at] != (byte) value) {
            at++;
        }
        return at;
    }

    public static int indexOfNonAscii(byte[] bytes, int start, int end) {
        int at = start;
        for (; at + Long.BYTES <= end; at += Long.BYTES) {
            long marks = word(bytes, at) & HIGH_BITS;
            if (marks != 0) {
                return at + firstMarked(marks);
            }
        }
        while (at < end && bytes[at] >= 0) {
            at++;
        }
        return at;
    }
}
