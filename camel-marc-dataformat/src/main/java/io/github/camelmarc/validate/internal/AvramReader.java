package io.github.camelmarc.validate.internal;

import io.github.camelmarc.record.internal.Spelling;
import io.github.camelmarc.validate.internal.Codes.Status;
import io.github.camelmarc.validate.internal.Definition.Position;
import io.github.camelmarc.validate.internal.Dictionary.Conventions;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** Reads an Avram schema (format.gbv.de/schema/avram). Laid over a dictionary, it changes only the keys that it has. */
public final class AvramReader {

    private static final Pattern POSITION = Pattern.compile("(\\d{1,5})(?:-(\\d{1,5}))?");
    private static final Pattern CODE_RANGE = Pattern.compile("(\\d)-(\\d)|(\\d{3})-(\\d{3})");
    private static final List<String> KEYS = List.of(
            "repeatable",
            "required",
            "deprecated",
            "indicator1",
            "indicator2",
            "subfields",
            "pattern",
            "codes",
            "flags",
            "positions",
            "types",
            "label");

    private final String file;
    private final JsonTree schema;
    private final Map<String, Codes> codelists = new HashMap<>();

    public AvramReader(String file, byte[] content) {
        this.file = file;
        schema = JsonTree.parse(file, content);
        JsonTree lists = schema.get("codelists");
        if (lists != null) {
            lists.object("codelists").forEach((name, list) -> {
                JsonTree codes = list.object(name).get("codes");
                if (codes != null) {
                    codelists.put(name, codes(codes, 0));
                }
            });
        }
    }

    public Dictionary alone() {
        return layOver(new Dictionary(file, Conventions.NONE, Map.of(), List.of(), Definition.UNCOUNTED));
    }

    Dictionary layOver(Dictionary base) {
        JsonTree own = schema.get("fields");
        if (own == null) {
            throw schema.refusal("an Avram schema needs the key 'fields'.");
        }
        Map<String, Definition> fields = new LinkedHashMap<>(base.fields);
        own.object("fields").forEach((key, field) -> {
            String tag = key.equals("LEADER") ? Spot.LEADER_TAG : key;
            fields.put(tag, definition(key, field, fields.get(tag), 0));
        });
        JsonTree records = schema.get("records");
        long count = records == null ? base.records : records.count("records");
        return new Dictionary(base.name, base.conventions, fields, base.choices, count);
    }

    /** {@code width} is the number of characters of an indicator or position, else 0. */
    private Definition definition(String name, JsonTree json, @Nullable Definition base, int width) {
        Definition definition = base == null ? new Definition() : base.copy();
        json.object(name).forEach((key, value) -> {
            switch (key) {
                case "label" -> definition.label = value.isNull() ? "" : Wording.visible(value.string(key));
                case "repeatable" -> definition.repeatable = value.truth(key);
                case "deprecated" -> definition.deprecated = value.truth(key);
                case "required" -> definition.requirement = value.truth(key) ? Requirement.ALWAYS : null;
                case "total" -> definition.total = value.count(key);
                case "records" -> definition.records = value.count(key);
                case "pattern" -> definition.pattern = pattern(value);
                case "codes" -> setCodes(definition, value, width);
                case "flags" -> definition.flags = codes(value, 0);
                case "indicator1" -> definition.indicator1 = indicator(key, value, definition.indicator1);
                case "indicator2" -> definition.indicator2 = indicator(key, value, definition.indicator2);
                case "subfields" -> addAll(key, value, definition.definedSubfields());
                case "types" -> addAll(key, value, definition.types);
                case "positions" -> value.object(key).forEach((range, part) -> addPosition(definition, range, part));
                default -> refuseMisspelling(key, value);
            }
        });
        return definition;
    }

    /** Schemas carry many keys that do not bear on validation, so only one that is nearly ours is refused. */
    private static void refuseMisspelling(String key, JsonTree value) {
        String nearest = Spelling.nearest(key, KEYS);
        boolean near = key.regionMatches(true, 0, nearest, 0, 3) && Math.abs(key.length() - nearest.length()) <= 1;
        if (near && !(key.equals("code") && value.isString())) {
            throw value.refusal("Avram has no key '" + key + "'. Did you mean '" + nearest + "'?");
        }
    }

    private void addAll(String key, JsonTree json, Map<String, Definition> definitions) {
        json.object(key)
                .forEach((name, part) -> definitions.put(name, definition(name, part, definitions.get(name), 0)));
    }

    private Definition indicator(String key, JsonTree json, @Nullable Definition base) {
        if (json.isNull()) {
            return Definition.blankIndicator();
        }
        if (json.isString()) {
            Definition named = new Definition();
            named.codes = codes(json, 1);
            return named;
        }
        return definition(key, json, base, 1);
    }

    private void addPosition(Definition holder, String range, JsonTree json) {
        Matcher numbers = POSITION.matcher(range);
        boolean matches = numbers.matches();
        int start = matches ? Integer.parseInt(numbers.group(1)) : 0;
        int end = matches && numbers.group(2) != null ? Integer.parseInt(numbers.group(2)) : start;
        if (!matches || end < start) {
            throw json.refusal(Wording.quote(range) + " is not a position. Write 06, or 07-10.");
        }
        Definition base = null;
        for (Position position : List.copyOf(holder.positions)) {
            if (position.start() == start && position.end() == end) {
                base = position.definition();
                holder.positions.remove(position);
            }
        }
        holder.positions.add(new Position(start, end, definition(range, json, base, end - start + 1)));
    }

    /** Schemas older than Avram's {@code flags} give them as codes that are narrower than their position. */
    private void setCodes(Definition definition, JsonTree json, int width) {
        Codes codes = codes(json, width);
        boolean narrow = !json.members().isEmpty() && codes.width() < width;
        definition.codes = narrow ? null : codes;
        definition.flags = narrow ? codes : null;
    }

    private Codes codes(JsonTree json, int width) {
        if (json.isString()) {
            return codelists.getOrDefault(json.text(), Codes.unknown(json.text()));
        }
        Map<String, Status> codes = new LinkedHashMap<>();
        json.object("codes").forEach((code, entry) -> {
            JsonTree deprecated = entry.get("deprecated");
            Status status = deprecated != null && deprecated.truth("deprecated") ? Status.OBSOLETE : Status.CURRENT;
            // Schemas made from the MARC 21 documentation have such codes as 1-9 and 001-999.
            if (code.length() == 2 * width + 1 && CODE_RANGE.matcher(code).matches()) {
                int last = Integer.parseInt(code.substring(width + 1));
                for (int number = Integer.parseInt(code.substring(0, width)); number <= last; number++) {
                    codes.put(String.valueOf(1000 + number).substring(4 - width), status);
                }
            } else {
                codes.put(code, status);
            }
        });
        return new Codes(codes, null);
    }

    private static Pattern pattern(JsonTree json) {
        try {
            return Pattern.compile(json.string("pattern"), Pattern.DOTALL);
        } catch (PatternSyntaxException e) {
            throw json.refusal(
                    Wording.quote(json.text()) + " is not a regular expression: " + e.getDescription() + ".");
        }
    }
}
