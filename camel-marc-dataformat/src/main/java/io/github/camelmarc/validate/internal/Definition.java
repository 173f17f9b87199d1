package io.github.camelmarc.validate.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a dictionary says of a field, an indicator, a subfield or a character position. Only the dictionary readers
 * change one, and only before they hand it over.
 */
final class Definition {

    static final long UNCOUNTED = -1;

    record Position(int start, int end, Definition definition) {}

    String label = "";
    boolean repeatable;
    boolean deprecated;

    @Nullable
    Requirement requirement;

    @Nullable
    Definition indicator1;

    @Nullable
    Definition indicator2;
    /** Null if any subfield may occur. */
    @Nullable
    Map<String, Definition> subfields;

    @Nullable
    Pattern pattern;

    @Nullable
    Codes codes;
    /** Codes of one width, of which the value is a run. */
    @Nullable
    Codes flags;

    @Nullable
    Check check;
    /** The least and the most characters; 0 if any length will do. */
    int shortest;

    int longest;
    List<Position> positions = new ArrayList<>();
    Map<String, Definition> types = new LinkedHashMap<>();

    /** How often it must occur in a whole input, and in how many records. */
    long total = UNCOUNTED;

    long records = UNCOUNTED;

    private @Nullable List<String> requiredCodes;

    /** Returns a definition that can be changed without changing this one. The parts are still shared. */
    Definition copy() {
        Definition copy = new Definition();
        copy.label = label;
        copy.repeatable = repeatable;
        copy.deprecated = deprecated;
        copy.requirement = requirement;
        copy.indicator1 = indicator1;
        copy.indicator2 = indicator2;
        copy.subfields = subfields == null ? null : new LinkedHashMap<>(subfields);
        copy.pattern = pattern;
        copy.codes = codes;
        copy.flags = flags;
        copy.check = check;
        copy.shortest = shortest;
        copy.longest = longest;
        copy.positions = new ArrayList<>(positions);
        copy.types = new LinkedHashMap<>(types);
        copy.total = total;
        copy.records = records;
        return copy;
    }

    static Definition blankIndicator() {
        Definition blank = new Definition();
        blank.codes = Codes.BLANK;
        return blank;
    }

    @Nullable
    Definition indicator(int number) {
        return number == 1 ? indicator1 : indicator2;
    }

    void setIndicator(int number, Definition indicator) {
        if (number == 1) {
            indicator1 = indicator;
        } else {
            indicator2 = indicator;
        }
    }

    @Nullable
    Definition subfield(String code) {
        return subfields == null ? null : subfields.get(code);
    }

    Map<String, Definition> definedSubfields() {
        if (subfields == null) {
            subfields = new LinkedHashMap<>();
        }
        return subfields;
    }

    boolean constrainsValue() {
        return codes != null
                || check != null
                || pattern != null
                || flags != null
                || longest > 0
                || !positions.isEmpty();
    }

    /** The list is immutable, so a race between threads only repeats work. */
    List<String> requiredCodes() {
        List<String> known = requiredCodes;
        if (known == null) {
            known = required(subfields == null ? Map.of() : subfields);
            requiredCodes = known;
        }
        return known;
    }

    static List<String> required(Map<String, Definition> definitions) {
        List<String> names = new ArrayList<>();
        for (Map.Entry<String, Definition> entry : definitions.entrySet()) {
            if (entry.getValue().requirement != null) {
                names.add(entry.getKey());
            }
        }
        return List.copyOf(names);
    }

    /** Returns the codes of the subfields in current use, as a message lists them. */
    String currentCodes() {
        StringBuilder list = new StringBuilder();
        if (subfields != null) {
            for (Map.Entry<String, Definition> entry : subfields.entrySet()) {
                if (!entry.getValue().deprecated) {
                    list.append(list.isEmpty() ? "$" : " $").append(entry.getKey());
                }
            }
        }
        return list.toString();
    }
}
