package io.github.camelmarc.format.internal;

import io.github.camelmarc.record.MarcException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The unread bytes of a stream, in an array that a framer searches directly, from {@link #start} to {@link #end}.
 * Filling may move them, so a framer keeps its places relative to the start.
 */
public final class ByteWindow {

    /** Small, because many inputs are one message with one record. */
    private static final int FIRST_SIZE = 8 << 10;

    private static final int USUAL_SIZE = 256 << 10;

    private final InputStream in;
    private byte[] bytes = new byte[FIRST_SIZE];
    private int start;
    private int end;
    private long offset;
    private boolean drained;
    private @Nullable MarcException damage;

    public ByteWindow(InputStream in) {
        this.in = in;
    }

    public byte[] bytes() {
        return bytes;
    }

    public int start() {
        return start;
    }

    public int end() {
        return end;
    }

    public int available() {
        return end - start;
    }

    /** Returns the stream offset of the first unread byte. */
    public long offset() {
        return offset;
    }

    /**
     * Reads until {@code count} bytes are unread, and returns false if the stream ends first. A damaged archive ends
     * the stream too, so that the records before the damage are still read: see {@link #requireSoundEnd}.
     */
    public boolean fill(int count) throws IOException {
        while (end - start < count && !drained) {
            makeRoom(count);
            try {
                int read = in.read(bytes, end, bytes.length - end);
                drained = read < 0;
                end += Math.max(read, 0);
            } catch (MarcException e) {
                damage = e;
                drained = true;
            }
        }
        return end - start >= count;
    }

    /** A framer calls this in place of returning its final null: it throws if a damaged archive ended the stream. */
    public void requireSoundEnd() {
        if (damage != null) {
            throw damage;
        }
    }

    public byte[] take(int count) {
        byte[] taken = Arrays.copyOfRange(bytes, start, start + count);
        skip(count);
        return taken;
    }

    public void skip(int count) {
        start += count;
        offset += count;
        if (bytes.length > 4 * USUAL_SIZE && end - start < USUAL_SIZE / 2) {
            moveTo(new byte[USUAL_SIZE]);
        }
    }

    private void makeRoom(int count) {
        if (end < bytes.length && start + count <= bytes.length) {
            return;
        }
        // With an eighth to spare, moving the bytes costs time linear in the input.
        if (count + count / 8 > bytes.length || bytes.length < USUAL_SIZE) {
            moveTo(new byte[Math.max(count + count / 4, Math.min(4 * bytes.length, USUAL_SIZE))]);
        } else {
            moveTo(bytes);
        }
    }

    private void moveTo(byte[] target) {
        System.arraycopy(bytes, start, target, 0, end - start);
        bytes = target;
        end -= start;
        start = 0;
    }
}
