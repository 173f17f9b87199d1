package io.github.camelmarc.transform.internal.flavour;

import io.github.camelmarc.record.Field;
import io.github.camelmarc.record.Flavour;
import io.github.camelmarc.record.Subfield;
import io.github.camelmarc.record.internal.Tags;
import io.github.camelmarc.record.internal.Utf8;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Field 886, in which MARC 21 and UNIMARC alike keep a field of another format: $2, $a the tag, $b the rest. */
final class ForeignFields {

    static final String TAG = "886";

    private ForeignFields() {}

    static Field wrap(Field field, Flavour flavour) {
        List<Subfield> subfields = new ArrayList<>();
        subfields.add(Subfield.of("2", flavour.toString()));
        subfields.add(Subfield.of("a", field.tag()));
        subfields.add(Subfield.of("b", field.isControl() ? field.value() : field.indicators()));
        subfields.addAll(field.subfields());
        return Field.data(TAG, field.isControl() ? "1 " : "2 ", subfields);
    }

    /** Returns the field inside, or null if it is not of this flavour or not laid out so. */
    static @Nullable Field unwrap(Field holder, Flavour flavour) {
        List<Subfield> subfields = holder.subfields();
        int start = 0;
        while (start < subfields.size() && !subfields.get(start).code().equals("b")) {
            start++;
        }
        Field head = holder.withSubfields(subfields.subList(0, start));
        String format = head.value("2").orElse("").replace("usmarc", "marc21");
        String tag = head.value("a").orElse("");
        if (start == subfields.size() || !format.equalsIgnoreCase(flavour.toString()) || !Tags.isWellFormed(tag)) {
            return null;
        }
        String first = subfields.get(start).value();
        List<Subfield> rest = subfields.subList(start + 1, subfields.size());
        if (Tags.isControl(Tags.pack(tag)) && rest.isEmpty()) {
            return Field.control(tag, first);
        }
        // Some systems trim blank indicators.
        return first.length() <= 2 && Utf8.isPrintableAscii(first)
                ? Field.data(tag, (first + "  ").substring(0, 2), rest)
                : null;
    }

    /**
     * Returns the index of the field that the mapped part of {@code whole} has come back as, or -1. All of its text is
     * in {@code whole}, so nothing is lost by replacing it.
     */
    static int findRemnant(Field whole, List<Field> fields, Set<Field> spared) {
        String text = letters(whole);
        int best = -1;
        int bestScore = 0;
        for (int at = 0; at < fields.size(); at++) {
            Field field = fields.get(at);
            if (field.isControl() || field.tag().charAt(0) != whole.tag().charAt(0) || spared.contains(field)) {
                continue;
            }
            int score = field.tag().equals(whole.tag()) ? text.length() : 0;
            for (Subfield subfield : field.subfields()) {
                // Codes, such as a role or a thesaurus, may have changed on the way.
                String part = Character.isLetter(subfield.code().charAt(0)) ? letters(subfield.value()) : "";
                score = score >= 0 && text.contains(part) ? score + part.length() : -1;
            }
            if (score > bestScore) {
                bestScore = score;
                best = at;
            }
        }
        return best;
    }

    private static String letters(Field field) {
        return letters(field.subfields().stream()
                .filter(subfield -> Character.isLetter(subfield.code().charAt(0)))
                .map(Subfield::value)
                .collect(Collectors.joining()));
    }

    private static String letters(String text) {
        StringBuilder letters = new StringBuilder();
        text.codePoints().filter(Character::isLetterOrDigit).forEach(letters::appendCodePoint);
        return letters.toString();
    }
}
