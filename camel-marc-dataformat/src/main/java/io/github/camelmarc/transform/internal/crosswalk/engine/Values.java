package io.github.camelmarc.transform.internal.crosswalk.engine;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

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
        return scope.field().control.isEmpty() ? spaced(scope, SourceField.LETTERS) : "";
    }

    /** White space and non-sort marks alone are no value. */
    static boolean isNothing(String text) {
        int at = 0;
        while (at < text.length() && (Character.isWhitespace(text.charAt(at)) || Nonfiling.isMark(text.charAt(at)))) {
            at++;
        }
        return at == text.length();
    }

    /** Joins subfields as they stand, by spaces. */
    static String spaced(Scope scope, long codes) {
        String first = "";
        List<String> all = null;
        int index = -1;
        while ((index = scope.next(codes, index + 1)) >= 0) {
            String value = scope.field().values[index];
            scope.source().charge(value.length());
            if (first.isEmpty()) {
                first = value;
            } else {
                all = all == null ? new ArrayList<>(List.of(first)) : all;
                all.add(value);
            }
        }
        return all == null ? first : String.join(" ", all);
    }

    /** Joins subfields with their end punctuation chopped. */
    static String joined(Scope scope, long codes, String separator) {
        List<String> all = new ArrayList<>();
        int index = -1;
        while ((index = scope.next(codes, index + 1)) >= 0) {
            String value = Punctuation.chop(scope.field().values[index]);
            scope.source().charge(scope.field().values[index].length());
            if (!value.isEmpty()) {
                all.add(value);
            }
        }
        return String.join(separator, all);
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
            return isNothing(text) ? fallback.in(scope) : text;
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
                filled |= !isNothing(text) && !(term instanceof Literal);
                joined.append(text);
            }
            return filled ? joined.toString() : "";
        };
    }

    static Value inLeadingField(String tag, Value value) {
        return scope -> value.in(scope.source().leading(tag));
    }

    static Value inFirstField(TagSet tags, Value value) {
        return scope -> {
            Source source = scope.source();
            for (SourceField field : tags.candidates(source)) {
                String text = tags.contains(field) ? value.in(Scope.of(source, field)) : "";
                if (!isNothing(text)) {
                    return text;
                }
            }
            return "";
        };
    }
}
