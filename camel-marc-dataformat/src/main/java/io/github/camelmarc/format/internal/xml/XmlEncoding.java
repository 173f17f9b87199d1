package io.github.camelmarc.format.internal.xml;

import io.github.camelmarc.charset.internal.MarcCharset;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.internal.OptionValues;
import io.github.camelmarc.format.internal.RecordEncoder;
import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordFault;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Puts the XML declaration before what another encoder writes in UTF-8, and brings it all into the chosen charset. A
 * character that the charset lacks becomes a character reference, so nothing is lost.
 */
public final class XmlEncoding implements RecordEncoder {

    private static final String MARKUP = "<?/>=\"&#;:-_. \n0aZ";

    private final RecordEncoder inner;
    private final Charset charset;
    private final boolean utf8;
    /** The length of the byte-order mark that some charsets put before every text. */
    private final int markLength;

    private XmlEncoding(RecordEncoder inner, Charset charset) {
        this.inner = inner;
        this.charset = charset;
        utf8 = charset.equals(StandardCharsets.UTF_8);
        markLength = 2 * "a".getBytes(charset).length - "aa".getBytes(charset).length;
    }

    public static RecordEncoder around(RecordEncoder inner, MarcOptions options) {
        MarcCharset chosen = OptionValues.toCharset(options);
        Charset charset = chosen.jvmCharset();
        if (charset == null || !charset.canEncode() || !holds(charset, MARKUP)) {
            throw new MarcException("XML cannot be written in " + chosen.name() + ", which XML parsers do not know."
                    + " Leave the charset at UTF-8, or write iso2709.");
        }
        return new XmlEncoding(inner, charset);
    }

    /**
     * Asks for the way back too, since some charsets write a look-alike, such as a backslash for the yen sign. The C1
     * controls count as lacking, because readers take those bytes for Windows characters, or for line ends.
     */
    private static boolean holds(Charset charset, String text) {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) >= 0x80 && text.charAt(at) < 0xA0) {
                return false;
            }
        }
        return new String(text.getBytes(charset), charset).equals(text);
    }

    @Override
    public void begin(@Nullable MarcRecord first, ByteSink out) {
        int start = declare(out);
        inner.begin(first, out);
        transcode(out, start);
    }

    @Override
    public void encode(MarcRecord record, ByteSink out, Problems problems) throws RecordFault {
        int start = out.size();
        inner.encode(record, out, problems);
        transcode(out, start);
    }

    @Override
    public void separate(ByteSink out) {
        int start = out.size();
        inner.separate(out);
        transcode(out, start);
    }

    @Override
    public void end(ByteSink out) {
        int start = out.size();
        inner.end(out);
        transcode(out, start);
    }

    @Override
    public void encodeAlone(MarcRecord record, ByteSink out, Problems problems) throws RecordFault {
        int start = declare(out);
        inner.encodeAlone(record, out, problems);
        transcode(out, start);
    }

    private int declare(ByteSink out) {
        return out.put(("<?xml version=\"1.0\" encoding=\"" + charset.name() + "\"?>\n").getBytes(charset))
                .size();
    }

    private void transcode(ByteSink out, int start) {
        if (utf8 || out.size() == start) {
            return;
        }
        String text = new String(out.array(), start, out.size() - start, StandardCharsets.UTF_8);
        byte[] encoded = (holds(charset, text) ? text : withReferences(text)).getBytes(charset);
        out.setSize(start);
        out.put(encoded, markLength, encoded.length);
    }

    private String withReferences(String text) {
        StringBuilder result = new StringBuilder(text.length());
        int at = 0;
        while (at < text.length()) {
            int character = text.codePointAt(at);
            at += Character.charCount(character);
            if (MARKUP.indexOf(character) >= 0 || holds(charset, Character.toString(character))) {
                result.appendCodePoint(character);
            } else {
                result.append("&#x")
                        .append(Integer.toHexString(character).toUpperCase(Locale.ROOT))
                        .append(';');
            }
        }
        return result.toString();
    }
}
