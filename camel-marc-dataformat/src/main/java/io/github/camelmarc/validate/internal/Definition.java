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

    private static final int ASCII = 128;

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

    private List<String> requiredCodes = List.of();
    private @Nullable Definition[] byAsciiCode = {};
    // A cache of an immutable value, so a race between threads only repeats work.
    private @Nullable String currentCodes;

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
        if (code.length() == 1 && code.charAt(0) < byAsciiCode.length) {
            return byAsciiCode[code.charAt(0)];
        }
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

    /** Builds the quick look-ups, once a field's definition is complete. */
    void index() {
        if (subfields != null && byAsciiCode.length == 0) {
            requiredCodes = required(subfields);
            byAsciiCode = new Definition[ASCII];
            for (Map.Entry<String, Definition> entry : subfields.entrySet()) {
                if (entry.getKey().length() == 1 && entry.getKey().charAt(0) < ASCII) {
                    byAsciiCode[entry.getKey().charAt(0)] = entry.getValue();
                }
            }
        }
    }

    List<String> requiredCodes() {
        return requiredCodes;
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
        String known = currentCodes;
        if (known == null) {
            known = listCurrentCodes();
            currentCodes = known;
        }
        return known;
    }

    private String listCurrentCodes() {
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
