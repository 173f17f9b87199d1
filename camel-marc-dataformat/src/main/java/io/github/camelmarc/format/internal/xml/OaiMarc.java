package io.github.camelmarc.format.internal.xml;

import io.github.camelmarc.record.internal.Problems;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The conventions of oai_marc, which spreads the leader over attributes and puts control fields in quotes. */
final class OaiMarc {

    /** A leader attribute and its position. */
    record LeaderAttribute(String name, int position) {}

    static final List<LeaderAttribute> LEADER_ATTRIBUTES = List.of(
            new LeaderAttribute("status", 5),
            new LeaderAttribute("type", 6),
            new LeaderAttribute("level", 7),
            new LeaderAttribute("ctlType", 8),
            new LeaderAttribute("charEnc", 9),
            new LeaderAttribute("encLvl", 17),
            new LeaderAttribute("catForm", 18),
            new LeaderAttribute("lrRqrd", 19));

    /** The leader of a record with none of those attributes. */
    static final String BARE_LEADER = "00000     2200000   4500";

    /** The field that holds a leader which the attributes cannot express. */
    static final String LEADER_TAG = "000";

    private OaiMarc() {}

    /** Returns the leader that the attributes of the element at the cursor stand for. */
    static String leader(XmlCursor cursor) {
        StringBuilder leader = new StringBuilder(BARE_LEADER);
        for (LeaderAttribute attribute : LEADER_ATTRIBUTES) {
            String value = cursor.attribute(attribute.name());
            if (value != null && !value.isBlank()) {
                leader.setCharAt(attribute.position(), value.strip().charAt(0));
            }
        }
        return leader.toString();
    }

    /** A tag is a number here, which may lack its leading zeros. */
    static String tag(String id) {
        boolean shortNumber = !id.isEmpty() && id.length() < 3 && id.chars().allMatch(c -> c >= '0' && c <= '9');
        return shortNumber ? "0".repeat(3 - id.length()) + id : id;
    }

    static String unquote(String text) {
        String bare = text.strip();
        boolean quoted = bare.length() >= 2 && bare.startsWith("\"") && bare.endsWith("\"");
        return quoted ? bare.substring(1, bare.length() - 1) : text;
    }

    static @Nullable String code(String tag, @Nullable String label, Problems problems) {
        if (label == null || label.length() != 2 || label.charAt(0) != '$') {
            return label;
        }
        problems.repair(
                "code-with-delimiter",
                "field " + tag + " has the label " + Problems.quote(label) + "; the $ is left out.");
        return label.substring(1);
    }
}
