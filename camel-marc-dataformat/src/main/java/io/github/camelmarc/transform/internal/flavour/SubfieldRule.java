package io.github.camelmarc.transform.internal.flavour;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One line such as {@code $e -> $b after " : "}. It is not changed once its table is read. */
final class SubfieldRule {

    /** As the source it matches any subfield, and as the target it keeps the code. */
    static final String ANY = "*";

    String source = ANY;
    String target = ANY;
    /** The tag and indicators of the field to embed the target in, or an empty string. */
    String embedding = "";
    /** The punctuation that goes before the text, or null if the text cannot be joined to other text. */
    @Nullable
    String mark;

    String open = "";
    String close = "";
    /** Keeps the subfield from the lines below, so that it stays unmapped. */
    boolean refuses;

    boolean joins;
    boolean unwraps;
    boolean startsField;

    @Nullable
    CodeList list;

    Predicate<Scope> condition = scope -> true;

    boolean matches(String key, Scope scope) {
        return (source.equals(key) || (source.equals(ANY) && key.length() == 1)) && condition.test(scope);
    }

    /** Returns the text to write, or null for a code that the list lacks. */
    @Nullable
    String rewrite(String text) {
        String value = list == null ? text : list.translate(text);
        if (value == null) {
            return null;
        }
        value = unwraps && !Isbd.unwrap(value).isBlank() ? Isbd.unwrap(value) : value;
        return value.startsWith(open) ? value : open + value + close;
    }
}
