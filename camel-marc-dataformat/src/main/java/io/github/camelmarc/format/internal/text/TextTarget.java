package io.github.camelmarc.format.internal.text;

import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.record.internal.ByteSink;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Writes finished text in one of the JVM's charsets, with a byte-order mark only where a document starts. */
public final class TextTarget {

    private final Charset charset;
    private final byte[] byteOrderMark;

    public TextTarget(Charset charset) {
        if (!charset.canEncode()) {
            throw new MarcException("The charset " + charset.name() + " can be read but not written.");
        }
        this.charset = charset;
        byte[] one = "a".getBytes(charset);
        byteOrderMark = Arrays.copyOf(one, 2 * one.length - "aa".getBytes(charset).length);
    }

    public Charset charset() {
        return charset;
    }

    public void begin(ByteSink out) {
        out.put(byteOrderMark);
    }

    /** Takes back the UTF-8 that was appended after {@code mark}. */
    public static String takeBack(ByteSink out, int mark) {
        String text = new String(out.array(), mark, out.size() - mark, StandardCharsets.UTF_8);
        out.setSize(mark);
        return text;
    }

    /** Appends text of which the charset has every character. */
    public void put(String text, ByteSink out) {
        byte[] bytes = text.getBytes(charset);
        out.put(bytes, Math.min(byteOrderMark.length, bytes.length), bytes.length);
    }
}
