package io.github.camelmarc.charset.internal;

import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.record.internal.Problems;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/** Decodes a charset of the JVM. Each value starts in the charset's first state. */
final class JvmDecoder extends TextDecoder {

    private static final int BUFFER_SIZE = 512;

    private final CharsetDecoder decoder;
    private final CharBuffer characters = CharBuffer.allocate(BUFFER_SIZE);

    JvmDecoder(MarcCharset charset, Charset jvmCharset, Problems problems) {
        super(charset, problems);
        decoder = jvmCharset.newDecoder();
    }

    @Override
    void value(byte[] bytes, int start, int end, ByteSink out) {
        if (ByteSurvey.indexOfUnplain(bytes, start, end) == end) {
            out.put(bytes, start, end);
            return;
        }
        ByteBuffer in = ByteBuffer.wrap(bytes, start, end - start);
        decoder.reset();
        CoderResult result;
        do {
            result = decoder.decode(in, characters, true);
            drain(out);
            if (result.isError()) {
                int at = in.position();
                // An ASCII byte after a lone first byte is a character of its own.
                int length = result.length() == 2 && bytes[at] < 0 && bytes[at + 1] >= 0 ? 1 : result.length();
                out.putCodePoint(replace(bytes, at, at + length));
                in.position(at + length);
            }
        } while (!result.isUnderflow());
        decoder.flush(characters);
        drain(out);
    }

    private void drain(ByteSink out) {
        char[] array = characters.array();
        int at = 0;
        while (at < characters.position()) {
            int character = Character.codePointAt(array, at, characters.position());
            out.putCodePoint(character == array[at] && Character.isSurrogate(array[at]) ? REPLACEMENT : character);
            at += Character.charCount(character);
        }
        characters.clear();
    }
}
