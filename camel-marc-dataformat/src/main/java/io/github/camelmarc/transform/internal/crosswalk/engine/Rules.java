package io.github.camelmarc.transform.internal.crosswalk.engine;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What each kind of line does. */
final class Rules {

    private Rules() {}

    static Rule all(List<Rule> list) {
        if (list.size() == 1) {
            return list.get(0);
        }
        Rule[] rules = list.toArray(new Rule[0]);
        return (scope, parent) -> {
            boolean wrote = false;
            for (Rule rule : rules) {
                wrote |= rule.apply(scope, parent);
            }
            return wrote;
        };
    }

    static Rule orElse(Rule rule, Rule fallback) {
        return (scope, parent) -> rule.apply(scope, parent) || fallback.apply(scope, parent);
    }

    static Rule when(Predicate<Scope> condition, Rule body) {
        return (scope, parent) -> condition.test(scope) && body.apply(scope, parent);
    }

    /** An element that is written only if it gets children. */
    static Rule container(String name, Rule attributes, Rule body) {
        return (scope, parent) -> {
            Element element = new Element(name, "");
            body.apply(scope, element);
            if (element.children().isEmpty()) {
                return false;
            }
            attributes.apply(scope, element);
            parent.add(element);
            return true;
        };
    }

    /** An element that is written only if it gets text. With no {@code value} it is always written, empty. */
    static Rule leaf(String name, Rule attributes, @Nullable Value value) {
        return (scope, parent) -> {
            String text = value == null ? "" : Nonfiling.withoutMarks(value.in(scope));
            if (value != null && Values.isNothing(text)) {
                return false;
            }
            scope.source().charge(text.length());
            Element element = new Element(name, text);
            attributes.apply(scope, element);
            parent.add(element);
            return true;
        };
    }

    static Rule attribute(String name, Value value) {
        return (scope, parent) -> {
            String text = Nonfiling.withoutMarks(value.in(scope));
            if (text.isEmpty()) {
                return false;
            }
            scope.source().charge(text.length());
            parent.offer(name, text);
            return true;
        };
    }

    static Rule warning(String message) {
        return (scope, parent) -> {
            scope.source().warnings.add(message);
            return false;
        };
    }

    static Rule distinct(Rule body) {
        return (scope, parent) -> {
            int start = parent.children().size();
            boolean wrote = body.apply(scope, parent);
            List<Element> added =
                    parent.children().subList(start, parent.children().size());
            if (added.size() > 1) {
                Set<String> seen = new HashSet<>();
                added.removeIf(element ->
                        !seen.add(element.describe(new StringBuilder()).toString()));
            }
            return wrote;
        };
    }

    static Rule eachField(TagSet tags, Rule body) {
        return (scope, parent) -> {
            Source source = scope.source();
            boolean wrote = false;
            for (SourceField field : tags.candidates(source)) {
                if (tags.contains(field)) {
                    wrote |= body.apply(Scope.of(source, field), parent);
                }
            }
            return wrote;
        };
    }

    static Rule eachSubfield(long codes, Rule body) {
        return (scope, parent) -> {
            boolean wrote = false;
            for (int index = scope.next(codes, 0); index >= 0; index = scope.next(codes, index + 1)) {
                wrote |= body.apply(scope.at(codes, index), parent);
            }
            return wrote;
        };
    }

    /** Cuts the subfields before each of the codes, and runs on each part. */
    static Rule eachPart(long codes, Rule body) {
        return (scope, parent) -> {
            boolean wrote = false;
            int start = scope.from();
            for (int end = start + 1; end <= scope.to(); end++) {
                if (end == scope.to() || (scope.field().codes[end] & codes) != 0) {
                    wrote |= body.apply(scope.within(start, end), parent);
                    start = end;
                }
            }
            return wrote;
        };
    }

    /** Runs on the subfields before the first of the codes, or on those from it on. */
    static Rule half(long codes, boolean before, Rule body) {
        return (scope, parent) -> {
            int cut = scope.from();
            while (cut < scope.to() && (scope.field().codes[cut] & codes) == 0) {
                cut++;
            }
            Scope half = before ? scope.within(scope.from(), cut) : scope.within(cut, scope.to());
            return half.from() < half.to() && body.apply(half, parent);
        };
    }

    /** Runs on each piece of {@code length} characters, for codes that are written with nothing between them. */
    static Rule eachPiece(Value value, int length, Rule body) {
        return (scope, parent) -> {
            String text = value.in(scope);
            boolean wrote = false;
            for (int start = 0; start < text.length(); start += length) {
                wrote |= body.apply(scope.atPiece(Values.positions(text, start, start + length)), parent);
            }
            return wrote;
        };
    }
}
