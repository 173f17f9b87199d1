package io.github.camelmarc.transform.internal.edit;

import io.github.camelmarc.format.internal.Limits;
import io.github.camelmarc.marcspec.internal.Place;
import io.github.camelmarc.marcspec.internal.Spec;
import io.github.camelmarc.record.Subfield;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordFault;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** {@code replace}: every match in each value. A whole data field is searched subfield by subfield. */
record Replace(Spec spec, Pattern pattern, Template replacement) implements Operation {

    /** Some tenths of a second: enough for an expression that is quadratic in the longest field of ISO 2709. */
    private static final int MOST_STEPS = 200_000_000;

    /** Throws {@link PatternSyntaxException}. */
    static Pattern compile(String regex) {
        // A typed é must find the e and accent of a record from MARC-8.
        boolean ascii = regex.chars().allMatch(character -> character < 0x80);
        return Pattern.compile(regex, Pattern.UNICODE_CHARACTER_CLASS | (ascii ? 0 : Pattern.CANON_EQ));
    }

    @Override
    public void perform(Draft draft) throws RecordFault {
        Metered meter = new Metered();
        try {
            for (Place place : spec.places(draft.record())) {
                if (!spec.address().isWholeField()
                        || place.isLeader()
                        || draft.field(place).isControl()) {
                    replaceIn(place, draft, meter);
                    continue;
                }
                List<Subfield> subfields = draft.field(place).subfields();
                for (int i = 0; i < subfields.size(); i++) {
                    String value = subfields.get(i).value();
                    replaceIn(new Place(place.field(), i, 0, value, 0, value.length()), draft, meter);
                }
            }
        } catch (StackOverflowError | Exhausted e) {
            throw Draft.fault("the regular expression needs too many steps on this record."
                    + " Simplify it: avoid a repetition inside a repetition, and write [ab]* for (a|b)*.");
        }
    }

    private void replaceIn(Place place, Draft draft, Metered meter) throws RecordFault {
        String old = place.value();
        Matcher matcher = pattern.matcher(meter.over(old));
        Template resolved = matcher.find() ? replacement.resolve(draft, place, old) : null;
        if (resolved == null) {
            return;
        }
        StringBuilder text = new StringBuilder();
        int copied = 0;
        do {
            // As in sed, and unlike in Java, .* does not match again at the end of what it has just matched.
            if (copied == 0 || matcher.end() > copied) {
                text.append(old, copied, matcher.start()).append(resolved.expand(matcher));
                copied = matcher.end();
            }
            if (text.length() > Limits.RECORD_BYTES) {
                throw Draft.fault("the replacement makes a value larger than the limit of 16 MB.");
            }
        } while (matcher.find());
        String value = text.append(old, copied, old.length()).toString();
        boolean positional = spec.hasCharacters() && place.subfield() == Place.NONE;
        if (positional && value.codePointCount(0, value.length()) != old.codePointCount(0, old.length())) {
            throw Draft.fault("replacing " + Problems.quote(old) + " by " + Problems.quote(value)
                    + " would shift the positions after it. Keep the length.");
        }
        draft.put(place, value);
    }

    /** Counts the characters that the matcher reads, since it has no limit of its own. */
    private static final class Metered implements CharSequence {

        private String text = "";
        private int steps;

        Metered over(String value) {
            text = value;
            return this;
        }

        @Override
        public char charAt(int index) {
            if (++steps > MOST_STEPS) {
                throw new Exhausted();
            }
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.substring(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }

    private static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }
}
