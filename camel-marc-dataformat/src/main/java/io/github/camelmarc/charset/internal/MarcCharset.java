package io.github.camelmarc.charset.internal;

import io.github.camelmarc.record.MarcException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** A charset that records are read from or written in. */
public final class MarcCharset {

    public static final MarcCharset UTF_8 = new MarcCharset(StandardCharsets.UTF_8);

    private final Charset charset;

    private MarcCharset(Charset charset) {
        this.charset = charset;
    }

    /** Returns the charset with this name, or throws {@link MarcException}. */
    public static MarcCharset named(String name) {
        try {
            Charset charset = Charset.forName(name);
            return charset.equals(StandardCharsets.UTF_8) ? UTF_8 : new MarcCharset(charset);
        } catch (IllegalArgumentException e) {
            throw new MarcException("There is no charset '" + name + "'.", e);
        }
    }

    public String name() {
        return charset.name();
    }

    public boolean isUtf8() {
        return charset.equals(StandardCharsets.UTF_8);
    }

    /** Returns the JVM's charset, or null for those that only MARC uses. */
    public @Nullable Charset jvmCharset() {
        return charset;
    }
}
