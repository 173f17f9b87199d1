package io.github.camelmarc.gateway.store;

import io.github.camelmarc.record.internal.ByteSink;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * A hidden file that grows over many transactions. The checkpoint holds its committed length, and writing goes on from
 * there, over whatever a transaction that did not commit has left behind.
 */
public final class GrowingFile {

    private static final int BUFFERED_BYTES = 256 << 10;

    private final Path path;
    private ByteSink buffer = new ByteSink(0);
    private long written;
    private boolean unsynced;

    public GrowingFile(Path path, long committedLength) {
        this.path = path;
        this.written = committedLength;
    }

    /** Returns what to append to. */
    public ByteSink sink() {
        return buffer;
    }

    public void writeIfFull() throws IOException {
        if (buffer.size() >= BUFFERED_BYTES) {
            write(false, false);
        }
    }

    /** Puts all that was appended on the disk, and returns the length to commit. */
    public long sync() throws IOException {
        if (unsynced || buffer.size() > 0) {
            write(true, false);
        }
        buffer = new ByteSink(0);
        return written;
    }

    /** Like {@link #sync}, for the last time: the file ends here, and is not there at all if it is empty. */
    public long complete() throws IOException {
        if (isEmpty()) {
            discard();
        } else {
            write(true, true);
        }
        buffer = new ByteSink(0);
        return written;
    }

    public boolean isEmpty() {
        return written + buffer.size() == 0;
    }

    /** Copies all that has been appended, whether or not it has reached the disk. */
    public void copyTo(OutputStream out) throws IOException {
        if (written > 0) {
            try (FileChannel channel = FileChannel.open(path, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
                Channels.newInputStream(channel.truncate(written)).transferTo(out);
            }
        }
        buffer.writeTo(out);
    }

    public void discard() throws IOException {
        if (Files.exists(path)) {
            Files.deleteIfExists(path);
        }
    }

    private void write(boolean sync, boolean last) throws IOException {
        DurableFiles.createFolder(DurableFiles.folderOf(path));
        try (FileChannel channel = FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            ByteBuffer bytes = ByteBuffer.wrap(buffer.array(), 0, buffer.size());
            while (bytes.hasRemaining()) {
                written += channel.write(bytes, written);
            }
            if (last) {
                channel.truncate(written);
            }
            if (sync) {
                channel.force(false);
            }
        } catch (IOException e) {
            throw DurableFiles.naming(path, e);
        }
        unsynced = !sync;
        buffer.setSize(0);
    }
}
