package io.github.camelmarc.format.internal;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Finds where records begin and end. Framing is sequential, so it does as little as it can. */
public interface Framer {

    /**
     * Returns the next frame, or null at the end of the input.
     *
     * @throws io.github.camelmarc.record.MarcException if the rest of the input cannot be read at all; the message
     *     starts in lower case, and the caller puts the input's name before it
     */
    @Nullable
    Frame next() throws IOException;
}
