package io.github.camelmarc.validate.internal;

import io.github.camelmarc.record.internal.Schemas;
import io.github.camelmarc.validate.internal.Definition.Position;
import io.github.camelmarc.validate.internal.Dictionary.Choice;
import io.github.camelmarc.validate.internal.Dictionary.Conventions;
import io.github.camelmarc.validate.internal.Requirement.Condition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** Reads a built-in dictionary. {@code schemas/dictionaries/README.md} describes the tables. */
final class TableReader {

    private final Map<String, Definition> fields = new LinkedHashMap<>();
    private final List<Choice> choices = new ArrayList<>();
    private final Map<String, Codes> sharedCodes = new HashMap<>();
    private Definition field = new Definition();
    /** The field, type or subfield that positions belong to. */
    private Definition holder = field;

    private TableReader() {}

    static Dictionary read(String name, Conventions conventions) {
        TableReader reader = new TableReader();
        for (String line : Schemas.text("dictionaries/" + name + ".tsv").split("\n", -1)) {
            if (!line.isEmpty() && line.charAt(0) != '#') {
                reader.readRow(line.split("\t", -1));
            }
        }
        return new Dictionary(name, conventions, reader.fields, reader.choices, Definition.UNCOUNTED);
    }

    private void readRow(String[] cells) {
        String name = cells[0].strip();
        Definition definition = new Definition();
        definition.label = cells.length > 4 ? cells[4] + " / " + cells[3] : cells[3];
        readWords(cells[1], definition);
        readValues(cells[2], definition);
        switch (name.charAt(0)) {
            case '^' -> field.setIndicator(name.charAt(1) - '0', definition);
            case '$' -> {
                field.definedSubfields().put(name.substring(1), definition);
                holder = definition;
            }
            case ':' -> {
                field.types.put(name.substring(1), definition);
                holder = definition;
            }
            case '/' -> {
                int start = Integer.parseInt(name, 1, 3, 10);
                int end = name.length() > 3 ? Integer.parseInt(name.substring(4)) : start;
                holder.positions.add(new Position(start, end, definition));
            }
            default -> addField(name, definition);
        }
    }

    private void addField(String name, Definition definition) {
        if (name.indexOf(' ') > 0) {
            choices.add(new Choice(List.of(name.split(" ", -1)), definition));
            return;
        }
        if (name.startsWith("00")) {
            definition.definedSubfields();
        }
        fields.put(name, definition);
        field = definition;
        holder = definition;
    }

    private void readWords(String cell, Definition definition) {
        if (cell.isEmpty()) {
            return;
        }
        for (String word : cell.split(" ", -1)) {
            int equals = word.indexOf('=');
            String argument = word.substring(equals + 1);
            switch (equals < 0 ? word : word.substring(0, equals)) {
                case "R" -> definition.repeatable = true;
                case "obsolete" -> definition.deprecated = true;
                case "required" -> definition.requirement = Requirement.ALWAYS;
                case "expected" -> definition.requirement = new Requirement(Condition.NONE, "", true);
                case "required-for-type" -> require(definition, Condition.RECORD_TYPE, argument);
                case "required-for-ind2" -> require(definition, Condition.SECOND_INDICATOR, argument);
                case "required-without" -> require(definition, Condition.WITHOUT_SUBFIELD, argument);
                case "check" -> definition.check = Check.named(argument);
                case "length" -> {
                    int dash = argument.indexOf('-');
                    definition.shortest = Integer.parseInt(dash < 0 ? argument : argument.substring(0, dash));
                    definition.longest = Integer.parseInt(argument.substring(dash + 1));
                }
                case "like" -> {
                    Definition model = Objects.requireNonNull(fields.get(argument), argument);
                    definition.indicator1 = model.indicator1;
                    definition.indicator2 = model.indicator2;
                    definition.subfields = model.subfields;
                }
                default -> throw new IllegalStateException("A built-in dictionary has the unknown word " + word);
            }
        }
    }

    private static void require(Definition definition, Condition condition, String values) {
        definition.requirement = new Requirement(condition, values, false);
    }

    private void readValues(String cell, Definition definition) {
        if (cell.startsWith("^")) {
            definition.pattern = Pattern.compile(cell);
        } else if (cell.startsWith("each ")) {
            definition.flags = codes(cell.substring(cell.indexOf(' ') + 1));
        } else if (!cell.isEmpty()) {
            definition.codes = codes(cell);
        }
    }

    private Codes codes(String cell) {
        Codes codes = sharedCodes.get(cell);
        if (codes == null) {
            Map<String, Codes.Status> own = new LinkedHashMap<>();
            String table = null;
            for (String token : cell.split(" ", -1)) {
                if (token.charAt(0) == '@') {
                    table = token.substring(1);
                } else {
                    Codes.parse(token, own);
                }
            }
            codes = new Codes(own, table);
            sharedCodes.put(cell, codes);
        }
        return codes;
    }
}
