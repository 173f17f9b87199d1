package io.github.camelmarc.validate.internal;

import io.github.camelmarc.record.internal.Tags;
import io.github.camelmarc.validate.internal.Dictionary.Conventions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Checks that each $6 is well formed and has its partner. */
final class Linkage {

    /** MARC 21, appendix A. Right-to-left records often end the subfield with a direction mark. */
    private static final Pattern MARC21 =
            Pattern.compile("(\\d{3})-(\\d{2,})(?:/[^/]{0,4}(?:/r)?)?[\\u200E\\u200F\\u202A-\\u202E ]{0,4}");

    private static final Pattern UNIMARC = Pattern.compile("[a-z](\\d\\d)(?:\\d{3})?");
    private static final String ALTERNATE_SCRIPT = "880";

    /** {@code wanted} is the key under which the partner stands. */
    private record Link(Spot spot, String value, String wanted, String partner) {}

    private final RecordView record;
    private final Dictionary dictionary;
    private final Violations found;
    private final List<Link> links = new ArrayList<>();
    private final Map<String, Integer> present = new HashMap<>();

    Linkage(RecordView record, Dictionary dictionary, Violations found) {
        this.record = record;
        this.dictionary = dictionary;
        this.found = found;
    }

    /** Returns the tag at the start of a MARC 21 $6. */
    static @Nullable String linkedTag(String link) {
        if (link.length() < Tags.LENGTH || !Tags.isWellFormed(link.substring(0, Tags.LENGTH))) {
            return null;
        }
        int tag = Tags.pack(link);
        return Tags.number(tag) < 0 ? null : Tags.text(tag);
    }

    void check() {
        boolean marc21 = dictionary.conventions == Conventions.MARC21;
        for (int field = 0; field < record.fieldCount(); field++) {
            int subfield = record.find(field, "6");
            if (subfield >= 0) {
                String tag = record.tag(field);
                Spot spot = Spot.of(tag, field, dictionary.label(tag)).atSubfield("6", subfield, "Linkage");
                Definition definition = dictionary.field(tag);
                Definition link = definition == null ? null : definition.subfield("6");
                if (marc21) {
                    readMarc21(spot, record.subfieldValue(subfield), definition != null && !tag.equals("886"));
                } else {
                    readUnimarc(spot, record.subfieldValue(subfield), link != null);
                }
            }
        }
        for (Link link : links) {
            if (present.getOrDefault(link.wanted(), 0) < (marc21 ? 1 : 2)) {
                String complaint = Wording.quote(link.value()) + " has no partner: there is no " + link.partner() + ".";
                found.add(Rule.INVALID_LINKAGE, link.spot(), link.value(), "", complaint);
            }
        }
    }

    /** A local field may use $6 as it likes, so it is only ever a partner. */
    private void readMarc21(Spot spot, String value, boolean judged) {
        Matcher link = MARC21.matcher(value);
        boolean alternate = spot.tag().equals(ALTERNATE_SCRIPT);
        if (!link.matches() || link.group(1).equals(ALTERNATE_SCRIPT) == alternate) {
            if (judged) {
                malformed(
                        spot,
                        value,
                        alternate
                                ? "a tag and a number, such as 245-01 or 245-01/(3/r"
                                : "880 and a number, such as 880-01");
            }
            // Still a partner, or one fault would be reported at both ends.
            if (!link.lookingAt()) {
                return;
            }
            judged = false;
        }
        String number = link.group(2);
        present.put(spot.tag() + link.group(1) + number, 1);
        if (judged && !(alternate && number.equals("00"))) {
            String partner = link.group(1) + " with $6 " + spot.tag() + "-" + number;
            links.add(new Link(spot, value, link.group(1) + spot.tag() + number, partner));
        }
    }

    private void readUnimarc(Spot spot, String value, boolean judged) {
        Matcher link = UNIMARC.matcher(value);
        if (link.matches()) {
            present.put(link.group(1), present.getOrDefault(link.group(1), 0) + 1);
            if (judged) {
                links.add(new Link(spot, value, link.group(1), "other field with the number " + link.group(1)));
            }
        } else if (judged) {
            malformed(spot, value, "a letter, two digits and perhaps a tag, such as a01 or a01200");
        }
    }

    private void malformed(Spot spot, String value, String allowed) {
        found.add(Rule.INVALID_LINKAGE, spot, value, allowed, Wording.quote(value) + " is not a link.");
    }
}
