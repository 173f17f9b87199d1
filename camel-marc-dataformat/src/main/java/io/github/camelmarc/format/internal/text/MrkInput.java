package io.github.camelmarc.format.internal.text;

import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.internal.Framer;
import io.github.camelmarc.format.internal.InputFormat;
import java.io.IOException;
import java.io.InputStream;

/** Reads the text of MARCMaker and MarcEdit. */
public final class MrkInput implements InputFormat {

    @Override
    public boolean recognises(byte[] head) {
        return new MrkDialect(TextDecoding.PLAIN).recognises(head);
    }

    @Override
    public Framer open(InputStream in, MarcOptions options) throws IOException {
        TextSource source = TextSource.open(in, options, false);
        return new LineFramer(source, new MrkDialect(source.decoding()));
    }
}
