package io.github.camelmarc.format.internal;

import io.github.camelmarc.format.MarcOptions;

/** The writing side of a format. An implementation is public, with a constructor that takes nothing. */
public interface OutputFormat {

    /** Returns an encoder, or throws {@code MarcException} if the options do not suit the format. */
    RecordEncoder encoder(MarcOptions options);
}
