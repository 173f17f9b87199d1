package io.github.camelmarc.format.internal.text;

import io.github.camelmarc.record.internal.ByteSink;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Turns input that cannot be framed byte by byte, such as UTF-16, into UTF-8. */
public final class Transcoding extends InputStream {

    /** Stands for bytes that the charset lacks. It is never part of UTF-8, so the record that holds it is noticed. */
    private static final int MALFORMED = 0xFF;

    private static final int CHUNK = 8 << 10;
    static final int SNIFFED_BYTES = 64;

    private final InputStream in;
    private final CharsetDecoder decoder;
    private final ByteBuffer undecoded = ByteBuffer.allocate(CHUNK);
    private final CharBuffer characters = CharBuffer.allocate(CHUNK);
    private final ByteSink decoded = new ByteSink(CHUNK);
    private int delivered;
    private boolean ended;

    public Transcoding(InputStream in, Charset charset) {
        this.in = in;
        decoder = charset.newDecoder();
    }

    /** Returns UTF-16 or UTF-32 if a byte-order mark or the zeros of ASCII characters show it, else null. */
    public static @Nullable Charset sniff(byte[] head) {
        if (head.length < 4) {
            return null;
        }
        int first = ByteBuffer.wrap(head).getInt();
        if (first == 0xFEFF || (first > 0 && first < 0x80)) {
            return Charset.forName("UTF-32BE");
        }
        if (first == 0xFFFE0000 || (first > 0 && (first & 0xFFFFFF) == 0)) {
            return Charset.forName("UTF-32LE");
        }
        boolean twoCharacters = (first >>> 16) != 0 && (first & 0xFFFF) != 0;
        if (first >>> 16 == 0xFEFF || (twoCharacters && (first & 0xFF80FF80) == 0)) {
            return StandardCharsets.UTF_16BE;
        }
        if (first >>> 16 == 0xFFFE || (twoCharacters && (first & 0x80FF80FF) == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        return null;
    }

    /** Returns true if the charset writes the characters that frame a record as ASCII does. */
    static boolean extendsAscii(Charset charset) {
        String sample = "=09AZaz $\"{}\r\n";
        return new String(sample.getBytes(StandardCharsets.US_ASCII), charset).equals(sample);
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        while (delivered == decoded.size()) {
            if (ended) {
                return -1;
            }
            decodeChunk();
        }
        int count = Math.min(length, decoded.size() - delivered);
        System.arraycopy(decoded.array(), delivered, buffer, offset, count);
        delivered += count;
        return count;
    }

    private void decodeChunk() throws IOException {
        delivered = 0;
        decoded.setSize(0);
        int count = in.read(undecoded.array(), undecoded.position(), undecoded.remaining());
        ended = count < 0;
        undecoded.position(undecoded.position() + Math.max(count, 0)).flip();
        CoderResult result;
        do {
            result = decoder.decode(undecoded, characters.clear(), ended);
            decoded.put(characters.flip().toString());
            if (result.isError()) {
                // Two bytes at most, because half a surrogate pair is reported with the line end that follows it.
                undecoded.position(undecoded.position() + (result.length() == 4 && isUtf16() ? 2 : result.length()));
                decoded.put(MALFORMED);
            }
        } while (!result.isUnderflow());
        undecoded.compact();
    }

    private boolean isUtf16() {
        return decoder.charset().name().contains("UTF-16");
    }
}
