package io.github.camelmarc.format.internal.xml;

import io.github.camelmarc.record.Field;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.Tags;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The conventions of CMARC's tag-named XML, where field 200 is {@code tag200} and its $a is {@code _a}. A character
 * that is no ASCII letter or digit is spelt as in SQL/XML (ISO 9075-14): {@code _x0023_} for the number sign.
 */
final class TagNames {

    private static final String FIELD = "tag";
    private static final String SUBFIELD = "_";
    /** The one control field whose schema type has a subfield for its value. */
    static final String WRAPPED_CONTROL = "009";
    /** The control field whose schema type is {@code xsd:dateTime}. */
    private static final String TIME = "005";

    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern MARC_TIME =
            Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)(\\d\\d)(\\d\\d)(\\d\\d(?:\\.\\d+)?)");
    private static final Pattern XML_TIME =
            Pattern.compile("(\\d{4})-(\\d\\d)-(\\d\\d)T(\\d\\d):(\\d\\d):(\\d\\d(?:\\.\\d+)?)(Z|[+-]\\d\\d:\\d\\d)?");

    private TagNames() {}

    static String fieldName(String tag) {
        return FIELD + escape(tag);
    }

    static String subfieldName(String code) {
        return SUBFIELD + escape(code);
    }

    /** Returns the tag that an element's name stands for, if it is a field's. */
    static @Nullable String tag(String name) {
        String tag = name.startsWith(FIELD) ? unescape(name.substring(FIELD.length())) : "";
        return Tags.isWellFormed(tag) ? tag : null;
    }

    static String code(String name) {
        String code = unescape(name.substring(SUBFIELD.length()));
        boolean halfCharacter = code.codePoints().anyMatch(c -> Character.getType(c) == Character.SURROGATE);
        return halfCharacter ? "\uFFFD" : code;
    }

    private static String escape(String text) {
        StringBuilder name = new StringBuilder();
        for (int at = 0; at < text.length(); at++) {
            char character = text.charAt(at);
            if (character < 0x80 && Character.isLetterOrDigit(character)) {
                name.append(character);
            } else {
                name.append(String.format("_x%04X_", (int) character));
            }
        }
        return name.toString();
    }

    private static String unescape(String name) {
        if (name.indexOf('_') < 0) {
            return name;
        }
        return ESCAPE.matcher(name)
                .replaceAll(
                        match -> Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(match.group(1), 16))));
    }

    static boolean isWrappedControl(Field field) {
        return field.tag().equals(WRAPPED_CONTROL)
                && field.subfields().size() == 1
                && field.subfields().get(0).code().equals("a");
    }

    /** Returns a control field's value as the schema wants it, where that can be undone. */
    static String xmlValue(Field field) {
        Matcher time = MARC_TIME.matcher(field.value());
        if (!field.tag().equals(TIME) || !time.matches()) {
            return field.value();
        }
        String dateTime = time.replaceFirst("$1-$2-$3T$4:$5:$6");
        try {
            return LocalDateTime.parse(dateTime).getYear() > 0 ? dateTime : field.value();
        } catch (DateTimeException e) {
            return field.value();
        }
    }

    static String marcValue(String tag, String text, Problems problems) {
        Matcher time = XML_TIME.matcher(text.strip());
        if (!tag.equals(TIME) || !time.matches()) {
            return text;
        }
        if (time.group(7) != null) {
            problems.repair(
                    "time-zone-dropped",
                    "field 005 has no place for the time zone " + time.group(7) + "; it is left out.");
        }
        return time.replaceFirst("$1$2$3$4$5$6");
    }
}
