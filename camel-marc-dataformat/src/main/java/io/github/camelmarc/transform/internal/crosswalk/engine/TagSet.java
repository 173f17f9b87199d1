package io.github.camelmarc.transform.internal.crosswalk.engine;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;

/** The tags that a line names: {@code 245}, {@code 6..}, {@code 760-787}, and those after {@code except}. */
final class TagSet {

    private static final Pattern RANGE = Pattern.compile("\\d{3}-\\d{3}");
    private static final Pattern WILDCARD = Pattern.compile("[\\d.]{3}");
    private static final SourceField[] NO_FIELDS = {};

    private final BitSet numbers = new BitSet(1000);
    private final Set<String> names = new HashSet<>();

    private TagSet() {}

    static TagSet parse(Line line, Vocabulary vocabulary) {
        TagSet tags = new TagSet();
        boolean included = true;
        do {
            if (included && line.accept("except")) {
                included = false;
            }
            tags.set(line.word("a tag"), included, line, vocabulary);
        } while (line.atWord() && !line.at("if"));
        return tags;
    }

    private void set(String word, boolean included, Line line, Vocabulary vocabulary) {
        if (RANGE.matcher(word).matches()) {
            int last = Integer.parseInt(word.substring(4));
            int first = Integer.parseInt(word.substring(0, 3));
            if (first > last) {
                throw line.error("the range " + word + " runs backwards. Put the lower tag first.");
            }
            for (int number = first; number <= last; number++) {
                numbers.set(number, included);
            }
        } else if (SourceField.numberOf(word) >= 0) {
            numbers.set(SourceField.numberOf(word), included);
        } else if (WILDCARD.matcher(word).matches()) {
            for (int number = 0; number < 1000; number++) {
                if (fits(word.charAt(0), number / 100)
                        && fits(word.charAt(1), number / 10 % 10)
                        && fits(word.charAt(2), number % 10)) {
                    numbers.set(number, included);
                }
            }
        } else if (included) {
            names.add(vocabulary.requireField(word, line));
        } else {
            names.remove(vocabulary.requireField(word, line));
        }
    }

    private static boolean fits(char wanted, int digit) {
        return wanted == '.' || wanted == '0' + digit;
    }

    boolean contains(SourceField field) {
        return field.number >= 0 ? numbers.get(field.number) : !names.isEmpty() && names.contains(field.tag);
    }

    /** Returns the fields among which to look: none, if the record is sure to have no such tag. */
    SourceField[] candidates(Source source) {
        if (names.isEmpty() && !numbers.intersects(source.numbers)) {
            return NO_FIELDS;
        }
        // Testing a tag is far cheaper than copying a character.
        source.charge(source.fields.length / 8 + 1);
        return source.fields;
    }
}
