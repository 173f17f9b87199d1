package io.github.camelmarc.transform.internal.flavour;

import io.github.camelmarc.record.Field;
import io.github.camelmarc.record.Flavour;
import io.github.camelmarc.record.Subfield;
import io.github.camelmarc.record.internal.Tags;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A field of the record that is converted. */
final class SourceField {

    private static final String ALTERNATE_SCRIPT_TAG = "880";
    /** UNIMARC's marks around text not to sort on: in Unicode, as the bytes of ISO 6630, and as systems type them. */
    private static final Pattern NOT_SORTED = Pattern.compile(
            "[\u0088\u0098]([^\u0089\u009C]{0,40})[\u0089\u009C]|<<([^<>]{0,12})>>|≠NSB≠(.{0,40}?)≠NSE≠");

    private static final Pattern MARC21_LINK = Pattern.compile("(\\d{3})-(\\d{2}).*");
    private static final Pattern UNIMARC_LINK = Pattern.compile("[a-z](\\d{2}).*");

    final Field original;
    final List<Datum> data = new ArrayList<>();
    /** The results of tests on this field. */
    final Map<String, Boolean> answers = new HashMap<>();

    /** The tag that the rules go by, which for field 880 is that of its partner. */
    String tag;
    /** The number that pairs the field with the same one in another script, or an empty string. */
    String link = "";
    /** How many characters at the start are marked as not to be sorted on. */
    int nonfiling;

    SourceField(Field original, boolean dropsSortMarks) {
        this.original = original;
        tag = original.tag();
        if (original.isControl()) {
            data.add(new Datum(Datum.VALUE, original.value()));
            return;
        }
        String embedded = "";
        for (Subfield subfield : original.subfields()) {
            String text = dropsSortMarks ? withoutSortMarks(subfield) : subfield.value();
            if (subfield.code().equals("1")
                    && text.length() >= Tags.LENGTH
                    && text.matches("\\d{3}(?s:.*)")
                    && embeds()) {
                String inner = text.substring(0, Tags.LENGTH);
                embedded = inner + "$";
                data.add(new Datum(inner, inner.startsWith("00") ? text.substring(Tags.LENGTH) : ""));
            } else {
                data.add(new Datum(embedded + subfield.code(), text));
            }
        }
    }

    private boolean embeds() {
        return tag.startsWith("4") || tag.equals("604");
    }

    private String withoutSortMarks(Subfield subfield) {
        String text = subfield.value();
        if (text.chars().noneMatch(character -> "\u0088\u0098<≠".indexOf(character) >= 0)) {
            return text;
        }
        Matcher marked = NOT_SORTED.matcher(text);
        String replacement = "$1$2$3";
        if (marked.lookingAt() && nonfiling == 0 && "at".contains(subfield.code())) {
            nonfiling =
                    NOT_SORTED.matcher(marked.group()).replaceAll(replacement).length();
        }
        return marked.replaceAll(replacement);
    }

    /** Takes the link to another script out of $6. */
    void readLink(Flavour flavour) {
        for (Datum datum : data) {
            Matcher matcher = datum.key.equals("6")
                    ? (flavour == Flavour.MARC21 ? MARC21_LINK : UNIMARC_LINK).matcher(datum.text)
                    : null;
            if (matcher != null && matcher.matches()) {
                datum.markMapped();
                String number = matcher.group(matcher.groupCount());
                link = number.equals("00") ? "" : number;
                tag = flavour == Flavour.MARC21 && tag.equals(ALTERNATE_SCRIPT_TAG) ? matcher.group(1) : tag;
                return;
            }
        }
    }

    String indicator(int number) {
        String indicators = original.isControl() ? "" : original.indicators();
        return number <= indicators.length() ? indicators.substring(number - 1, number) : " ";
    }

    /** Returns the MARCspecs of what was not mapped. */
    Set<String> unmapped() {
        Set<String> paths = new LinkedHashSet<>();
        for (Datum datum : data) {
            datum.addUnmapped(original.tag(), paths);
        }
        return paths;
    }
}
