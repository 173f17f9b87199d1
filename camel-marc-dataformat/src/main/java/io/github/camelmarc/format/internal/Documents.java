package io.github.camelmarc.format.internal;

import io.github.camelmarc.record.MarcException;
import java.io.Closeable;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;

/** The documents of one input: the input itself, or what its gzip and zip layers hold. They are told by content. */
final class Documents implements Closeable {

    private static final int HEAD_BYTES = 16 << 10;
    private static final int INFLATER_BUFFER = 64 << 10;
    private static final byte[] GZIP_MAGIC = {0x1F, (byte) 0x8B, 8};
    private static final byte[] ZIP_MAGIC = {'P', 'K', 3, 4};

    /** {@code content} starts at the first byte again. */
    record Document(String name, byte[] head, InputStream content, boolean inArchive) {

        boolean isWhole() {
            return head.length < HEAD_BYTES;
        }
    }

    private record Archive(String name, ZipInputStream entries, int depth) {}

    private final InputStream input;
    private final String inputName;
    private final Deque<Archive> archives = new ArrayDeque<>();
    private boolean started;
    private long bytesRead;
    private long bytesInflated;
    private @Nullable MarcException breakage;

    Documents(InputStream input, String name) {
        this.input = input;
        this.inputName = name;
    }

    @Nullable
    Document next() throws IOException {
        try {
            Document document = started ? null : open(new Counted(input), inputName, 0);
            started = true;
            while (document == null && !archives.isEmpty()) {
                document = openNextEntry(archives.getFirst());
            }
            return document;
        } catch (ZipException | EOFException e) {
            throw damaged(e);
        }
    }

    /** Returns true once an archive has proved damaged or past a limit, so that nothing more can be read. */
    boolean isBroken() {
        return breakage != null;
    }

    private @Nullable Document openNextEntry(Archive archive) throws IOException {
        // Inflating the rest here, not in getNextEntry, keeps it under the limit on expansion.
        new Inflated(archive.entries()).transferTo(OutputStream.nullOutputStream());
        ZipEntry entry;
        try {
            entry = archive.entries().getNextEntry();
        } catch (IllegalArgumentException e) {
            throw damaged(e);
        }
        if (entry == null) {
            archives.removeFirst();
            return null;
        }
        if (entry.isDirectory() || entry.getName().startsWith("__MACOSX/")) {
            return null;
        }
        return open(new Inflated(archive.entries()), archive.name() + "!" + entry.getName(), archive.depth());
    }

    /** Returns the document, or null after opening a zip, whose entries come next. */
    private @Nullable Document open(InputStream in, String name, int depth) throws IOException {
        byte[] head = readHead(in);
        InputStream content = new Replayed(head, in);
        boolean gzip = startsWith(head, GZIP_MAGIC);
        if (!gzip && !startsWith(head, ZIP_MAGIC)) {
            return new Document(name, head, content, !archives.isEmpty());
        }
        if (depth == Limits.ARCHIVE_NESTING) {
            throw broken("archives are nested more than " + depth + " deep. Unpack the input first.");
        }
        if (gzip) {
            return open(new Inflated(new GZIPInputStream(new NeverDry(content), INFLATER_BUFFER)), name, depth + 1);
        }
        // Latin-1 accepts any name; an entry flagged as UTF-8 is still read as UTF-8.
        archives.addFirst(new Archive(name, new ZipInputStream(content, StandardCharsets.ISO_8859_1), depth + 1));
        return null;
    }

    /** Damage within the head is met again by the framer, after the records before it. */
    private byte[] readHead(InputStream in) throws IOException {
        byte[] head = new byte[HEAD_BYTES];
        int size = 0;
        try {
            for (int count = 0; count >= 0 && size < HEAD_BYTES; size += Math.max(count, 0)) {
                count = in.read(head, size, HEAD_BYTES - size);
            }
        } catch (MarcException e) {
            if (size == 0) {
                throw e;
            }
        }
        return Arrays.copyOf(head, size);
    }

    private static boolean startsWith(byte[] head, byte[] magic) {
        return head.length >= magic.length && Arrays.equals(head, 0, magic.length, magic, 0, magic.length);
    }

    private MarcException damaged(Exception cause) {
        String detail = cause.getMessage() == null ? "" : " (" + cause.getMessage() + ")";
        return broken("the compressed input is damaged or cut short" + detail + ". Fetch the file again.");
    }

    private MarcException broken(String reason) {
        MarcException failure = new MarcException(reason);
        breakage = failure;
        return failure;
    }

    @Override
    public void close() throws IOException {
        input.close();
    }

    /** A filter whose every way of reading or skipping goes through one method. */
    private abstract static class BlockFilter extends InputStream {

        final InputStream in;

        BlockFilter(InputStream in) {
            this.in = in;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public abstract int read(byte[] buffer, int offset, int length) throws IOException;
    }

    /** The head once more, and then the rest. No read spans both, so a failure of the rest cannot lose the head. */
    private static final class Replayed extends BlockFilter {

        private final byte[] head;
        private int replayed;

        Replayed(byte[] head, InputStream rest) {
            super(rest);
            this.head = head;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            if (replayed == head.length) {
                return in.read(buffer, offset, length);
            }
            int count = Math.min(length, head.length - replayed);
            System.arraycopy(head, replayed, buffer, offset, count);
            replayed += count;
            return count;
        }
    }

    private final class Counted extends BlockFilter {

        Counted(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = in.read(buffer, offset, length);
            bytesRead += Math.max(count, 0);
            return count;
        }
    }

    private final class Inflated extends BlockFilter {

        Inflated(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            if (breakage != null) {
                throw breakage;
            }
            int count;
            try {
                count = in.read(buffer, offset, length);
            } catch (ZipException | EOFException e) {
                throw damaged(e);
            }
            bytesInflated += Math.max(count, 0);
            if (bytesInflated > Limits.EXPANSION_FREE_BYTES && bytesInflated / Limits.EXPANSION > bytesRead) {
                throw broken("the input expands to more than " + Limits.EXPANSION
                        + " times its size, which is the limit. If it is genuine, unpack it first.");
            }
            return count;
        }
    }

    /** GZIPInputStream looks for a further member only if bytes are available now, which a pipe cannot promise. */
    private static final class NeverDry extends FilterInputStream {

        NeverDry(InputStream in) {
            super(in);
        }

        @Override
        public int available() {
            return 1;
        }
    }
}
