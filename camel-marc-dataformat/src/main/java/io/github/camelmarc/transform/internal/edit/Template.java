package io.github.camelmarc.transform.internal.edit;

import io.github.camelmarc.marcspec.internal.Address;
import io.github.camelmarc.marcspec.internal.Place;
import io.github.camelmarc.marcspec.internal.Spec;
import io.github.camelmarc.marcspec.internal.SpecException;
import io.github.camelmarc.marcspec.internal.SpecParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import org.jspecify.annotations.Nullable;

/** A value in a rule: text, with references in braces to the record, to headers and to the present value. */
final class Template {

    private static final String HEADER = "header.";

    private sealed interface Part {}

    private record Text(String text) implements Part {}

    private record Group(int number) implements Part {}

    /** With neither a spec nor a header, it stands for the present value. */
    private record Reference(
            @Nullable Spec spec,
            @Nullable String header,
            @Nullable String fallback) implements Part {}

    private final List<Part> parts;

    private Template(List<Part> parts) {
        this.parts = List.copyOf(parts);
    }

    /** {@code target} is what abbreviations and the dot refer to; null for a field that is being added. */
    static Template parse(RuleLine.Quoted quoted, @Nullable Address target) {
        return new Reader(quoted, target, -1).read();
    }

    /** In a replacement, {@code $0} to {@code $9} are the groups of the match, and {@code $$} is a dollar sign. */
    static Template replacement(RuleLine.Quoted quoted, Address target, int groups) {
        return new Reader(quoted, target, groups).read();
    }

    /** Returns the value if it is the same for every record. */
    @Nullable
    String constant() {
        return parts.size() == 1 && parts.get(0) instanceof Text only ? only.text() : null;
    }

    /** Returns the value for one place, or null if a reference has none. */
    @Nullable
    String fill(Draft draft, @Nullable Place from, @Nullable String present) {
        Template resolved = resolve(draft, from, present);
        return resolved == null ? null : resolved.expand(null);
    }

    /** Returns this template with only text and groups left in it, or null if a reference has no value. */
    @Nullable
    Template resolve(Draft draft, @Nullable Place from, @Nullable String present) {
        List<Part> resolved = new ArrayList<>();
        for (Part part : parts) {
            if (part instanceof Reference reference) {
                String value = value(reference, draft, from, present);
                if (value == null) {
                    return null;
                }
                resolved.add(new Text(value));
            } else {
                resolved.add(part);
            }
        }
        return new Template(resolved);
    }

    /** Joins the parts of a resolved template. */
    String expand(@Nullable MatchResult match) {
        StringBuilder value = new StringBuilder();
        for (Part part : parts) {
            if (part instanceof Text text) {
                value.append(text.text());
            } else if (part instanceof Group group && match != null) {
                value.append(Objects.requireNonNullElse(match.group(group.number()), ""));
            }
        }
        return value.toString();
    }

    private static @Nullable String value(
            Reference reference, Draft draft, @Nullable Place from, @Nullable String present) {
        String value = present;
        Spec spec = reference.spec();
        String header = reference.header();
        if (spec != null) {
            value = draft.first(spec, from);
        } else if (header != null) {
            value = draft.header(header, reference.fallback() == null);
        }
        return value != null ? value : reference.fallback();
    }

    private static final class Reader {

        private final RuleLine.Quoted quoted;
        private final String text;
        private final @Nullable Address target;
        /** How many groups the regular expression has, or -1 if the value is not a replacement. */
        private final int groups;

        private final List<Part> parts = new ArrayList<>();
        private final StringBuilder literal = new StringBuilder();
        private int at;

        Reader(RuleLine.Quoted quoted, @Nullable Address target, int groups) {
            this.quoted = quoted;
            this.text = quoted.content();
            this.target = target;
            this.groups = groups;
        }

        Template read() {
            while (at < text.length()) {
                char character = text.charAt(at++);
                char next = at < text.length() ? text.charAt(at) : ' ';
                boolean dollar = character == '$' && groups >= 0;
                if (next == character && (character == '{' || character == '}' || dollar)) {
                    literal.append(character);
                    at++;
                } else if (character == '{') {
                    add(reference());
                } else if (dollar && next >= '0' && next <= '9') {
                    add(group(next - '0'));
                } else {
                    literal.append(character);
                }
            }
            parts.add(new Text(literal.toString()));
            return new Template(parts);
        }

        private void add(Part part) {
            parts.add(new Text(literal.toString()));
            literal.setLength(0);
            parts.add(part);
        }

        private Part group(int number) {
            if (number > groups) {
                throw quoted.mistake(
                        at - 1, "the regular expression has no group " + number + ". Write $$ for a dollar sign.");
            }
            at++;
            return new Group(number);
        }

        private Part reference() {
            int open = at - 1;
            Spec spec = null;
            String header = null;
            if (text.startsWith(HEADER, at)) {
                at += HEADER.length();
                header = upTo("|}");
                if (header.isBlank()) {
                    throw quoted.mistake(at, "a header's name is expected, as in {header.MarcSource}.");
                }
            } else if (text.startsWith(".}", at) || text.startsWith(".|", at)) {
                if (target == null) {
                    throw quoted.mistake(open, "a new field has no present value for {.} to stand for.");
                }
                at++;
            } else {
                spec = spec();
            }
            String fallback = null;
            if (text.startsWith("|", at)) {
                at++;
                fallback = upTo("}");
            }
            if (!text.startsWith("}", at)) {
                throw quoted.mistake(at, "'}' is expected, to close the reference. Write {{ for a brace.");
            }
            at++;
            return new Reference(spec, header, fallback);
        }

        private Spec spec() {
            try {
                SpecParser parser = new SpecParser(text, at);
                Spec spec = parser.spec(target);
                at = parser.position();
                return spec;
            } catch (SpecException e) {
                throw quoted.mistake(e.index(), e.reason() + " Write {{ for a brace.");
            }
        }

        private String upTo(String stops) {
            int start = at;
            while (at < text.length() && stops.indexOf(text.charAt(at)) < 0) {
                at++;
            }
            return text.substring(start, at);
        }
    }
}
