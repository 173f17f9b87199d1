package io.github.camelmarc.format.internal.xml;

import io.github.camelmarc.format.MarcOption;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.internal.Format;
import io.github.camelmarc.record.Field;
import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.record.internal.Problems;
import org.jspecify.annotations.Nullable;

/** Spells tags and line breaks as the options {@code prefix} and {@code compact} ask. A record is at depth 0. */
final class Markup {

    private final String prefix;
    private final boolean compact;

    Markup(String prefix, boolean compact) {
        this.prefix = prefix;
        this.compact = compact;
    }

    static Markup of(MarcOptions options) {
        return new Markup(options.get(MarcOption.PREFIX).orElse(""), options.isOn(MarcOption.COMPACT));
    }

    /** Returns the markup of a format that has no namespace, and so can have no prefix. */
    static Markup withoutNamespace(MarcOptions options, Format format) {
        if (!options.get(MarcOption.PREFIX).orElse("").isEmpty()) {
            throw new MarcException("The format " + format + " has no namespace, so it takes no prefix. Leave it out.");
        }
        return of(options);
    }

    static void optional(String name, @Nullable String value, ByteSink out, Problems problems, String place) {
        if (value != null) {
            XmlText.attribute(name, value, out, problems, place);
        }
    }

    /** Appends a field's indicators as attributes, numbered from 1 after the stem. */
    static void indicators(String stem, Field field, ByteSink out, Problems problems) {
        int number = 0;
        for (int indicator : field.indicators().codePoints().toArray()) {
            XmlText.attribute(stem + ++number, Character.toString(indicator), out, problems, "field " + field.tag());
        }
    }

    String declaration(String namespace) {
        if (namespace.isEmpty()) {
            return "";
        }
        return (prefix.isEmpty() ? " xmlns" : " xmlns:" + prefix) + "=\"" + namespace + "\"";
    }

    /** Returns the start of a tag, up to its attributes. Below the record it is on a line of its own. */
    String open(String name, int depth) {
        return (depth == 0 ? "" : newLine(depth)) + "<" + qualified(name);
    }

    /** Returns the end tag of an element that holds text. */
    String close(String name) {
        return "</" + qualified(name) + ">";
    }

    /** Returns the end tag of an element that holds elements. */
    String close(String name, int depth) {
        return newLine(depth) + close(name) + (depth == 0 ? "\n" : "");
    }

    /** Ends a start tag, and appends the element's text and end tag. */
    void finishWith(String text, String name, ByteSink out, Problems problems, String place) {
        XmlText.content(text, out.put('>'), problems, place);
        out.put(close(name));
    }

    private String newLine(int depth) {
        return compact ? "" : "\n" + "  ".repeat(depth);
    }

    private String qualified(String name) {
        return prefix.isEmpty() ? name : prefix + ":" + name;
    }
}
