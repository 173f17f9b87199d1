package io.github.camelmarc.record;

import io.github.camelmarc.record.internal.Utf8;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A code and a value in a data field. Immutable. */
public final class Subfield {

    private static final int LONGEST_CODE = 8;

    private final String code;
    private final String value;
    private final @Nullable String id;

    Subfield(String code, String value, @Nullable String id) {
        this.code = code;
        this.value = value;
        this.id = id;
    }

    /**
     * Returns a subfield. The code is usually one character; MarcXchange allows 0 to 8.
     *
     * @throws IllegalArgumentException if the code is longer, or the text holds half a surrogate pair
     */
    public static Subfield of(String code, String value) {
        if (code.codePointCount(0, code.length()) > LONGEST_CODE) {
            throw new IllegalArgumentException("A subfield code has at most 8 characters, not '" + code + "'.");
        }
        return new Subfield(Utf8.requireEncodable(code), Utf8.requireEncodable(value), null);
    }

    /** Returns the code, without the delimiter. */
    public String code() {
        return code;
    }

    /** Returns the value, untrimmed. */
    public String value() {
        return value;
    }

    /** Returns the XML {@code id} attribute. */
    public Optional<String> id() {
        return Optional.ofNullable(id);
    }

    /** Returns this subfield with another value. */
    public Subfield withValue(String newValue) {
        return new Subfield(code, Utf8.requireEncodable(newValue), id);
    }

    /** Returns this subfield with an XML {@code id} attribute, or with none. */
    public Subfield withId(@Nullable String newId) {
        return new Subfield(code, value, newId);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Subfield that
                && code.equals(that.code)
                && value.equals(that.value)
                && Objects.equals(id, that.id);
    }

    @Override
    public int hashCode() {
        return code.hashCode() * 31 + value.hashCode();
    }

    @Override
    public String toString() {
        return "$" + code + value;
    }
}
