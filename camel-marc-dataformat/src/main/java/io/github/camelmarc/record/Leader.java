package io.github.camelmarc.record;

import io.github.camelmarc.record.internal.LeaderLayout;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * The 24 characters that start a record; ISO 2709 calls them the record label.
 *
 * <p>The record length (00-04) and base address (12-16) describe one serialization. They are kept as read, computed
 * anew when ISO 2709 is written, and ignored by {@link #equals}.
 */
public final class Leader {

    private final byte[] bytes;

    Leader(byte[] bytes) {
        this.bytes = bytes;
    }

    /**
     * Returns the leader with this text.
     *
     * @throws IllegalArgumentException unless it is 24 printable ASCII characters
     */
    public static Leader of(String text) {
        if (!LeaderLayout.isWellFormed(text)) {
            throw new IllegalArgumentException("A leader is 24 printable ASCII characters, not '" + text + "'.");
        }
        return new Leader(text.getBytes(StandardCharsets.US_ASCII));
    }

    /** Returns the character at a position from 0 to 23. */
    public char charAt(int position) {
        return (char) bytes[position];
    }

    /** Returns the record status (05): {@code n} new, {@code c} corrected, {@code d} deleted and so on. */
    public char status() {
        return charAt(LeaderLayout.STATUS);
    }

    /** Returns the type of record (06). */
    public char type() {
        return charAt(LeaderLayout.TYPE);
    }

    /** Returns the bibliographic level (07). */
    public char level() {
        return charAt(LeaderLayout.LEVEL);
    }

    /** Returns a leader that has another printable ASCII character at one position. */
    public Leader with(int position, char value) {
        StringBuilder text = new StringBuilder(toString());
        text.setCharAt(position, value);
        return of(text.toString());
    }

    byte[] bytes() {
        return bytes;
    }

    private byte[] withoutLengths() {
        byte[] copy = bytes.clone();
        Arrays.fill(copy, LeaderLayout.RECORD_LENGTH, LeaderLayout.RECORD_LENGTH + LeaderLayout.DIGITS, (byte) 0);
        Arrays.fill(copy, LeaderLayout.BASE_ADDRESS, LeaderLayout.BASE_ADDRESS + LeaderLayout.DIGITS, (byte) 0);
        return copy;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Leader that && Arrays.equals(withoutLengths(), that.withoutLengths());
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(withoutLengths());
    }

    /** Returns the 24 characters. */
    @Override
    public String toString() {
        return new String(bytes, StandardCharsets.US_ASCII);
    }
}
