package io.github.camelmarc.transform.internal.crosswalk.engine;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What each kind of expression gives. */
final class Values {

    /** The names that every table knows. */
    static final Map<String, Value> BUILT_IN = Map.of(
            ".",
                    scope -> scope.piece().isEmpty()
                            ? anySubfields(scope)
                            : scope.piece().strip(),
            "^1", scope -> positions(scope.field().indicators, 0, 1),
            "^2", scope -> positions(scope.field().indicators, 1, 2),
            "tag", scope -> scope.field().tag,
            "code", Values::code,
            "pair", scope -> scope.field().pair,
            "from880", scope -> scope.field().from880 ? "yes" : "",
            "leading", scope -> scope.field().leading ? "yes" : "",
            "script", scope -> scope.field().from880 || !scope.field().pair.isEmpty() ? Scripts.of(scope) : "",
            "today", scope -> LocalDate.now(ZoneOffset.UTC).format(DateTimeFormatter.BASIC_ISO_DATE));

    /** Text in quotation marks. */
    record Literal(String text) implements Value {

        @Override
        public String in(Scope scope) {
            return text;
        }
    }

    private Values() {}

    private static String code(Scope scope) {
        if (scope.current() < 0) {
            return "";
        }
        int bit = Long.numberOfTrailingZeros(scope.field().codes[scope.current()]);
        return String.valueOf("abcdefghijklmnopqrstuvwxyz0123456789".charAt(bit));
    }

    private static String anySubfields(Scope scope) {
        return scope.field().control.isEmpty() ? join(scope, SourceField.LETTERS, null) : "";
    }

    /** Joins subfields by spaces as they stand, or by {@code separator} with their end punctuation chopped. */
    static String join(Scope scope, long codes, @Nullable String separator) {
        String first = "";
        StringBuilder joined = null;
        for (int index = scope.next(codes, 0); index >= 0; index = scope.next(codes, index + 1)) {
            String value = scope.field().values[index];
            scope.source().charge(value.length());
            value = separator == null ? value : Punctuation.chop(value);
            if (first.isEmpty()) {
                first = value;
            } else if (!value.isEmpty()) {
                joined = joined == null ? new StringBuilder(first) : joined;
                joined.append(separator == null ? " " : separator).append(value);
            }
        }
        return joined == null ? first : joined.toString();
    }

    /** Returns the characters from {@code start} to before {@code end}, stripped; nothing if they cut a character. */
    static String positions(String text, int start, int end) {
        if (end > text.length()
                || Character.isLowSurrogate(text.charAt(start))
                || Character.isHighSurrogate(text.charAt(end - 1))) {
            return "";
        }
        return text.substring(start, end).strip();
    }

    static Value firstOf(Value value, Value fallback) {
        return scope -> {
            String text = value.in(scope);
            return text.isEmpty() ? fallback.in(scope) : text;
        };
    }

    /** Literals are only the frame of the other terms: when none of those has a value, the whole has none. */
    static Value concatenation(List<Value> terms) {
        if (terms.size() == 1) {
            return terms.get(0);
        }
        boolean onlyLiterals = terms.stream().allMatch(Literal.class::isInstance);
        return scope -> {
            StringBuilder joined = new StringBuilder();
            boolean filled = onlyLiterals;
            for (Value term : terms) {
                String text = term.in(scope);
                filled |= !text.isEmpty() && !(term instanceof Literal);
                joined.append(text);
            }
            return filled ? joined.toString() : "";
        };
    }

    static Value inLeadingField(String tag, Value value) {
        return scope -> value.in(Scope.of(scope.source(), scope.source().leading(tag)));
    }

    static Value inFirstField(TagSet tags, Value value) {
        return scope -> {
            Source source = scope.source();
            source.charge(TagSet.costOfSearch(source));
            for (SourceField field : source.fields) {
                String text = tags.contains(field) ? value.in(Scope.of(source, field)) : "";
                if (!text.isEmpty()) {
                    return text;
                }
            }
            return "";
        };
    }
}
