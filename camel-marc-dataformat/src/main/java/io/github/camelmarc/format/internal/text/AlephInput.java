package io.github.camelmarc.format.internal.text;

import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.internal.Framer;
import io.github.camelmarc.format.internal.InputFormat;
import java.io.IOException;
import java.io.InputStream;

/** Reads Aleph sequential. */
public final class AlephInput implements InputFormat {

    @Override
    public boolean recognises(byte[] head) {
        return new AlephDialect(TextDecoding.PLAIN).recognises(head);
    }

    @Override
    public Framer open(InputStream in, MarcOptions options) throws IOException {
        TextSource source = TextSource.open(in, options, false);
        return new LineFramer(source, new AlephDialect(source.decoding()));
    }
}
