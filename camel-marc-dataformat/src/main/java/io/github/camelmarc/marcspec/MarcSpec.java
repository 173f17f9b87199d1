package io.github.camelmarc.marcspec;

import io.github.camelmarc.marcspec.internal.Place;
import io.github.camelmarc.marcspec.internal.Spec;
import io.github.camelmarc.marcspec.internal.SpecParser;
import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.record.MarcRecord;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * A compiled MARCspec: a path to values in a record, with conditions. Immutable, so threads share it safely.
 *
 * <pre>{@code
 * List<String> subjects = MarcSpec.compile("650$a{^2=\\0}").values(record);
 * boolean serial = MarcSpec.compile("LDR{/7=\\s}").matches(record);
 * }</pre>
 */
public final class MarcSpec {

    private final String text;
    private final Spec spec;

    private MarcSpec(String text) {
        this.text = text;
        this.spec = SpecParser.parse(text);
    }

    /**
     * Compiles a MARCspec.
     *
     * @throws MarcException if it is wrong; the message points at the character
     */
    public static MarcSpec compile(String text) {
        return new MarcSpec(text);
    }

    /**
     * Returns the values that this spec refers to, untrimmed and in the record's order. The value of a whole data field
     * is its subfields' values joined by spaces.
     */
    public List<String> values(MarcRecord record) {
        List<String> values = new ArrayList<>();
        for (Place place : spec.places(record)) {
            values.add(place.value());
        }
        return Collections.unmodifiableList(values);
    }

    /** Returns the first of the {@linkplain #values values}. */
    public Optional<String> first(MarcRecord record) {
        List<Place> places = spec.places(record);
        return places.isEmpty() ? Optional.empty() : Optional.of(places.get(0).value());
    }

    /** Returns true if this spec refers to any value in the record, even an empty one. */
    public boolean matches(MarcRecord record) {
        return !spec.places(record).isEmpty();
    }

    /** Returns the text that was compiled. */
    @Override
    public String toString() {
        return text;
    }
}
