package io.github.camelmarc.transform.internal.crosswalk.engine;

import java.util.regex.Pattern;

/** The names that one crosswalk's table may use, so that a wrong one fails when the table is loaded. */
public final class Vocabulary {

    /** Names of a kind: a regular expression for them, and the words that describe them to a user. */
    public record Names(Pattern pattern, String description) {

        public Names(String regex, String description) {
            this(Pattern.compile(regex), description);
        }
    }

    /** The fields of a MARC record. */
    public static final Names MARC_TAGS = new Names("[0-9A-Z]{3}", "a tag such as 245, 6.. or 760-787");

    private static final String XML_NAME = "[A-Za-z_][A-Za-z0-9_.-]*";

    private final Names fields;
    private final Names elements;
    private final Names attributes;

    public Vocabulary(Names fields, Names elements, Names attributes) {
        this.fields = fields;
        this.elements = elements;
        this.attributes = attributes;
    }

    /** From MARC to any XML whose prefixes are among those given, separated by bars, which the root declares. */
    public static Vocabulary xml(String prefixes) {
        Names names = new Names(
                "((" + prefixes + "):)?" + XML_NAME,
                "an XML name, with no prefix or with " + prefixes.replace("|", ": or ") + ":");
        return new Vocabulary(MARC_TAGS, names, names);
    }

    String requireField(String name, Line line) {
        return require(fields, "a field", name, line);
    }

    String requireElement(String name, Line line) {
        return require(elements, "an element", name, line);
    }

    String requireAttribute(String name, Line line) {
        return require(attributes, "an attribute", name, line);
    }

    private static String require(Names names, String kind, String name, Line line) {
        if (!names.pattern().matcher(name).matches()) {
            throw line.error("'" + name + "' cannot be " + kind + " here. Write " + names.description() + ".");
        }
        return name;
    }
}
