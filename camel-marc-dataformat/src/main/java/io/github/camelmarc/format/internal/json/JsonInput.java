package io.github.camelmarc.format.internal.json;

import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.internal.Framer;
import io.github.camelmarc.format.internal.InputFormat;
import io.github.camelmarc.format.internal.text.TextSource;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** Reads MARC-in-JSON: a lone record, an array, a record a line, or records anywhere inside other JSON. */
public final class JsonInput implements InputFormat {

    /** A head this long may end before a wrapper's first record. */
    private static final int LONG_HEAD = 16 << 10;

    @Override
    public boolean recognises(byte[] head) {
        byte[] bytes = TextSource.narrow(head);
        int start = TextSource.hasByteOrderMark(bytes, 0, bytes.length) ? TextSource.BYTE_ORDER_MARK_LENGTH : 0;
        String text = new String(bytes, start, bytes.length - start, StandardCharsets.ISO_8859_1).trim();
        boolean hasRecord = text.contains("\"leader\"") || text.contains("\"fields\"");
        if (text.startsWith("[") && text.substring(1).trim().equals("]")) {
            return true;
        }
        if (text.startsWith("{") || text.startsWith("[")) {
            return hasRecord
                    || (head.length >= LONG_HEAD
                            && text.startsWith("{")
                            && text.substring(1).trim().startsWith("\""));
        }
        // The first line is damaged, or is a heading.
        return text.contains("\"leader\"")
                && text.contains("\"fields\"")
                && (text.contains("\n{") || text.contains("\n["));
    }

    @Override
    public Framer open(InputStream in, MarcOptions options) throws IOException {
        TextSource source = TextSource.open(in, options, true);
        return new JsonFramer(
                source, source.decoding().transcodedFrom() == null && TextSource.chosenLegacyCharset(options) != null);
    }
}
