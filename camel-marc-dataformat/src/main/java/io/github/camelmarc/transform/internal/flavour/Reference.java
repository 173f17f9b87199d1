package io.github.camelmarc.transform.internal.flavour;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A place in the source record, such as {@code 100$a/08}, {@code $2} or {@code ind1}.
 *
 * @param tag a tag, a keyword, or an empty string for the field at hand
 * @param start the first character position, or -1 for the whole value
 */
record Reference(String tag, String key, int start, int end) {

    private static final Pattern FORM =
            Pattern.compile("(ind1|ind2|nonfiling|LDR|NEW|\\w{3}|)(?:\\$([!-~]))?(?:/(\\d{1,3})(?:-(\\d{1,3}))?)?");

    static Reference parse(String text, Words line) {
        Matcher matcher = FORM.matcher(text);
        if (text.isEmpty() || !matcher.matches()) {
            throw line.error("'" + text + "' is not a place in a record, such as 100$a/08, $2 or ind1.");
        }
        int start = matcher.group(3) == null ? -1 : Integer.parseInt(matcher.group(3));
        int last = matcher.group(4) == null ? start : Integer.parseInt(matcher.group(4));
        if (last < start) {
            throw line.error("the positions of '" + text + "' run backwards.");
        }
        return new Reference(
                matcher.group(1), Objects.requireNonNullElse(matcher.group(2), Datum.VALUE), start, last + 1);
    }

    /** Tells a bare tag, which a condition takes as a question about the field. */
    boolean isTagOnly() {
        return key.isEmpty() && start < 0 && Character.isDigit(tag.charAt(0));
    }

    List<Datum> find(Scope scope) {
        SourceField field = scope.field;
        return switch (tag) {
            case "LDR" -> List.of(scope.leader);
            case "NEW" -> made(scope.newLeader);
            case "ind1", "ind2" -> field == null ? List.of() : made(field.indicator(tag.charAt(3) - '0'));
            case "nonfiling" ->
                field == null || field.nonfiling == 0 ? List.of() : made(String.valueOf(field.nonfiling));
            case "" -> field == null ? List.of() : within(List.of(field));
            default -> within(scope.fields(tag));
        };
    }

    private static List<Datum> made(String text) {
        return List.of(new Datum(Datum.VALUE, text));
    }

    private List<Datum> within(List<SourceField> fields) {
        List<Datum> found = new ArrayList<>();
        for (SourceField field : fields) {
            for (Datum datum : field.data) {
                if (datum.key.equals(key)) {
                    found.add(datum);
                }
            }
        }
        return found;
    }

    String read(Datum datum) {
        return start < 0 ? datum.text : datum.text.substring(boundary(datum.text, start), boundary(datum.text, end));
    }

    private static int boundary(String text, int position) {
        return position >= text.length()
                ? text.length()
                : position + (Character.isLowSurrogate(text.charAt(position)) ? 1 : 0);
    }
}
