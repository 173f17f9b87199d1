package io.github.camelmarc.format.internal;

import io.github.camelmarc.format.MarcOptions;
import java.io.IOException;
import java.io.InputStream;

/** The reading side of a format. An implementation is public, with a constructor that takes nothing. */
public interface InputFormat {

    /** Tells from the first bytes of an input, up to 16 KB and not yet decoded, whether it is in this format. */
    boolean recognises(byte[] head);

    /** Starts to read an unbuffered stream from its first byte. The caller closes the stream. */
    Framer open(InputStream in, MarcOptions options) throws IOException;
}
