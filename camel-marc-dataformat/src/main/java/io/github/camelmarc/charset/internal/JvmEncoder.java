package io.github.camelmarc.charset.internal;

import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordFault;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import org.jspecify.annotations.Nullable;

/** Encodes in a charset of the JVM. Each value ends in the charset's first state. */
final class JvmEncoder extends Transcoder {

    private final MarcCharset target;
    private final Charset charset;

    JvmEncoder(MarcCharset target, Charset charset, Problems problems) {
        super(problems);
        this.target = target;
        this.charset = charset;
    }

    @Override
    void value(byte[] bytes, int start, int end, ByteSink out) throws RecordFault {
        if (ByteSurvey.indexOfUnplain(bytes, start, end) == end) {
            out.put(bytes, start, end);
            return;
        }
        String text = new String(bytes, start, end - start, StandardCharsets.UTF_8);
        byte[] encoded = exactly(text);
        if (encoded == null) {
            // Most charsets have letters with their accents only, and text from MARC-8 has the two apart.
            text = Normalizer.normalize(text, Normalizer.Form.NFC);
            encoded = exactly(text);
        }
        if (encoded == null) {
            throw target.lacks(field(), firstLacking(text));
        }
        out.put(encoded);
    }

    @Override
    void designator(byte[] bytes, int start, int end, ByteSink out) throws RecordFault {
        value(bytes, start, end, out);
    }

    /** Reads the bytes back, as some encoders write a look-alike without a word: Shift_JIS has \ for the yen sign. */
    private byte @Nullable [] exactly(String text) {
        byte[] encoded = text.getBytes(charset);
        return new String(encoded, charset).equals(text) ? encoded : null;
    }

    private int firstLacking(String text) {
        return text.codePoints()
                .filter(character -> exactly(Character.toString(character)) == null)
                .findFirst()
                .orElse(text.codePointAt(0));
    }
}
