package io.github.camelmarc.format.internal.text;

import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.internal.Framer;
import io.github.camelmarc.format.internal.InputFormat;
import java.io.IOException;
import java.io.InputStream;

/** Reads the line format of YAZ, and labelled displays such as those of ISO 25577. */
public final class LineInput implements InputFormat {

    @Override
    public boolean recognises(byte[] head) {
        return new LineDialect(TextDecoding.PLAIN).recognises(head);
    }

    @Override
    public Framer open(InputStream in, MarcOptions options) throws IOException {
        TextSource source = TextSource.open(in, options, false);
        return new LineFramer(source, new LineDialect(source.decoding()));
    }
}
