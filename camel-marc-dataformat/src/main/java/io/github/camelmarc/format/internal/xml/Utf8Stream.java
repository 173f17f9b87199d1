package io.github.camelmarc.format.internal.xml;

import io.github.camelmarc.record.internal.ByteSink;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;

/** A stream in another charset, as UTF-8. What cannot be decoded becomes U+FFFF, which XML forbids and so reports. */
final class Utf8Stream extends InputStream {

    private static final int CHUNK = 8 << 10;

    private final Reader reader;
    private final char[] characters = new char[CHUNK + 1];
    private final ByteSink bytes = new ByteSink(CHUNK);
    private int served;

    Utf8Stream(InputStream in, Charset charset) {
        reader = new InputStreamReader(
                in,
                charset.newDecoder()
                        .onMalformedInput(CodingErrorAction.REPLACE)
                        .onUnmappableCharacter(CodingErrorAction.REPLACE)
                        .replaceWith("\uFFFF"));
    }

    @Override
    public int read() throws IOException {
        return refill() ? bytes.array()[served++] & 0xFF : -1;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        if (!refill()) {
            return -1;
        }
        int count = Math.min(length, bytes.size() - served);
        System.arraycopy(bytes.array(), served, target, offset, count);
        served += count;
        return count;
    }

    private boolean refill() throws IOException {
        if (served < bytes.size()) {
            return true;
        }
        int count = reader.read(characters, 0, CHUNK);
        if (count > 0 && Character.isHighSurrogate(characters[count - 1])) {
            count += Math.max(0, reader.read(characters, count, 1));
        }
        served = 0;
        bytes.setSize(0);
        return count > 0 && bytes.put(new String(characters, 0, count)).size() > 0;
    }
}
