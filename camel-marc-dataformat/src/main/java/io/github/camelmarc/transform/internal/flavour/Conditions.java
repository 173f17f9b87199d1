package io.github.camelmarc.transform.internal.flavour;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Reads the tests after {@code if}, which {@code and} joins. */
final class Conditions {

    private Conditions() {}

    /** Reads to the end of the line. With no {@code if} there, the condition always holds. */
    static Predicate<Scope> parse(Words line) {
        Predicate<Scope> all = scope -> true;
        if (line.accept("if")) {
            do {
                all = all.and(line.accept("not") ? test(line).negate() : test(line));
            } while (line.accept("and"));
        }
        line.expectEnd();
        return all;
    }

    private static Predicate<Scope> test(Words line) {
        String word = line.take("a test");
        return switch (word) {
            case "first" -> scope -> scope.firstPiece;
            case "digits" -> scope -> scope.piece.chars().allMatch(Character::isDigit);
            case "ideographs" -> scope -> !scope.piece.isEmpty() && Character.isIdeographic(scope.piece.codePointAt(0));
            case "last" -> Conditions::isLastOfItsTag;
            case "many" -> scope -> scope.field != null && scope.field.data.size() > 1;
            case "after" -> {
                String mark = line.quoted("a mark").strip();
                yield scope -> scope.mark.equals(mark);
            }
            case "ends" -> {
                Reference place = Reference.parse(line.take("a place"), line);
                yield scope -> place.find(scope).stream()
                        .anyMatch(datum -> place.read(datum).endsWith(scope.piece));
            }
            case "made" -> {
                List<String> tags = List.of(line.take("tags").split(",", -1));
                yield scope -> tags.stream().anyMatch(tag -> scope.made(tag) != null);
            }
            default -> remembered(word, comparison(word, line));
        };
    }

    /** A test is asked for every subfield and may look at all of them, which would take quadratic time. */
    private static Predicate<Scope> remembered(String word, Predicate<Scope> test) {
        if (word.startsWith("NEW") || word.startsWith("LDR")) {
            return test;
        }
        boolean aboutRecord = word.matches("\\d{3}[^,=]*(,\\d{3}[^,=]*)*(=.*)?");
        return scope -> {
            SourceField field = scope.field;
            return (aboutRecord || field == null ? scope.answers : field.answers)
                    .computeIfAbsent(word, key -> test.test(scope));
        };
    }

    private static boolean isLastOfItsTag(Scope scope) {
        List<SourceField> same = scope.field == null ? List.of() : scope.fields(scope.field.original.tag());
        return !same.isEmpty() && same.get(same.size() - 1).equals(scope.field);
    }

    private static Predicate<Scope> comparison(String word, Words line) {
        String[] sides = word.split("=", 2);
        List<Reference> places = Stream.of(sides[0].split(",", -1))
                .map(text -> Reference.parse(text, line))
                .toList();
        if (sides.length == 1) {
            return scope -> places.stream().anyMatch(place -> exists(place, scope));
        }
        CodeList wanted = new CodeList();
        Stream.of(sides[1].split(",", -1)).forEach(wanted::add);
        return scope -> places.stream()
                .anyMatch(place ->
                        place.find(scope).stream().anyMatch(datum -> wanted.translate(place.read(datum)) != null));
    }

    private static boolean exists(Reference place, Scope scope) {
        return place.isTagOnly()
                ? !scope.fields(place.tag()).isEmpty()
                : place.find(scope).stream()
                        .anyMatch(datum -> !place.read(datum).isBlank());
    }
}
