package io.github.camelmarc.transform.internal.flavour;

import io.github.camelmarc.record.internal.LeaderLayout;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Turns a table's lines into rules. Every mistake is a {@link MarcException} that names the file and the line. */
final class TableParser {

    private static final String TAG = "[0-9A-Za-z]{3}";
    private static final String TAG_PATTERN = "[0-9A-Za-z.]{3}";
    private static final int DEEPEST_USE = 8;

    private final FlavourTable table = new FlavourTable();
    private final Map<String, CodeList> lists = new HashMap<>();
    private final Map<String, Words> shared = new HashMap<>();
    private final Map<Reference, Integer> templateLengths = new HashMap<>();

    private TableParser() {}

    static FlavourTable parse(List<Words> statements) {
        TableParser parser = new TableParser();
        List<Words> rules =
                statements.stream().filter(line -> !parser.define(line)).toList();
        rules.forEach(parser::noteTemplate);
        rules.forEach(line -> parser.statement(line.rewind()));
        parser.table.abbreviations = parser.lists.getOrDefault("abbreviations", new CodeList());
        return parser.table;
    }

    /** Names are collected first, so that they may be used before they are defined. */
    private boolean define(Words line) {
        if (line.accept("list")) {
            CodeList list = lists.computeIfAbsent(line.take("a name"), name -> new CodeList());
            for (Words row : line.body) {
                while (!row.atEnd()) {
                    list.add(row.take("a code"));
                }
            }
        } else if (line.accept("lines")) {
            shared.putIfAbsent(line.take("a name"), line);
        } else {
            return false;
        }
        line.expectEnd();
        return true;
    }

    private void noteTemplate(Words line) {
        if (line.accept("coded")) {
            Reference target = codedTarget(line);
            if (line.peek().startsWith("\"")) {
                int length = line.quoted("a template").length();
                int expected =
                        target.tag().equals("LDR") ? LeaderLayout.LENGTH : templateLengths.getOrDefault(target, length);
                if (length != expected) {
                    throw line.error("the template must have " + expected + " characters.");
                }
                templateLengths.put(target, length);
            }
        }
    }

    private static Reference codedTarget(Words line) {
        return Reference.parse(
                line.take("LDR, a control field or a subfield", "LDR|00\\w|(?!00)" + TAG + "\\$[!-~]"), line);
    }

    private void statement(Words line) {
        String keyword = line.take(
                "field, also, coded, ignore, records, option, list, lines or include",
                "field|also|coded|ignore|records|option");
        switch (keyword) {
            case "field", "also" -> table.fields.add(field(line, keyword.equals("also")));
            case "coded" -> table.coded.add(coded(line));
            case "ignore" ->
                table.ignored.add(new FlavourTable.Ignored(
                        Reference.parse(line.take("a place"), line),
                        line.peek().startsWith("\"") ? line.quoted("codes") : "",
                        Conditions.parse(line)));
            case "records" ->
                table.recordTypes.addAll(List.of(line.take("types of record").split(",", -1)));
            default -> {
                String option = line.take("defined-only or original-script-only", "defined-only|original-script-only");
                table.definedOnly |= option.equals("defined-only");
                table.originalScriptOnly |= option.equals("original-script-only");
            }
        }
        line.expectEnd();
    }

    private CodedRule coded(Words line) {
        Reference target = codedTarget(line);
        String template = line.peek().startsWith("\"")
                ? line.take("a template of ASCII", "\"[ -~]*\"").replace("\"", "")
                : "";
        boolean always = line.accept("always");
        Predicate<Scope> condition = Conditions.parse(line);
        List<CodedRule.Position> positions = new ArrayList<>();
        for (Words row : line.body) {
            Reference at = Reference.parse(row.take("positions, such as /07-10", "/.*"), row);
            if (at.end() > templateLengths.getOrDefault(target, 0)) {
                throw row.error("the positions lie outside the template, or there is none.");
            }
            positions.add(new CodedRule.Position(at.start(), at.end(), lookup(row)));
        }
        return new CodedRule(target, template.replace('#', ' '), always, condition, positions);
    }

    private Lookup lookup(Words line) {
        line.expect("=");
        if (line.peek().startsWith("\"")) {
            return new Lookup(line.quoted("a text"), null, null, Lookup.Reading.WHOLE, Conditions.parse(line));
        }
        Reference place = Reference.parse(line.take("a place, or a text in double quotes"), line);
        Lookup.Reading reading = line.accept("each")
                ? Lookup.Reading.EACH
                : line.accept("script") ? Lookup.Reading.SCRIPT : Lookup.Reading.WHOLE;
        return new Lookup("", place, codeList(line), reading, Conditions.parse(line));
    }

    /** Reads {@code via NAME}, or {@code as} and pairs of codes. */
    private @Nullable CodeList codeList(Words line) {
        if (line.accept("via")) {
            String name = line.take("the name of a list");
            CodeList list = lists.get(name);
            if (list == null) {
                throw line.error("there is no list '" + name + "'.");
            }
            return line.accept("reversed") ? list.reversed() : list;
        }
        if (!line.accept("as")) {
            return null;
        }
        CodeList list = new CodeList();
        do {
            list.add(line.take("a code"));
        } while (!line.atEnd() && !line.peek().equals("if"));
        return list;
    }

    private FieldRule field(Words line, boolean additional) {
        FieldRule rule = new FieldRule();
        rule.additional = additional;
        rule.tags.addAll(List.of(line.take("tags, such as 700,701", TAG_PATTERN + "(," + TAG_PATTERN + ")*")
                .split(",", -1)));
        line.expect("->");
        rule.target = line.take("a tag, or same", TAG + "|same");
        if (!line.atEnd() && !line.peek().equals("if")) {
            rule.indicators =
                    line.take("two indicators, with # for a blank", "[!-~]{2}").replace('#', ' ');
        }
        rule.condition = Conditions.parse(line);
        body(line, rule, 0);
        return rule;
    }

    private void body(Words block, FieldRule rule, int depth) {
        for (Words line : block.body) {
            if (line.rewind().accept("use")) {
                String name = line.take("the name of some lines");
                Words used = shared.get(name);
                if (used == null || depth == DEEPEST_USE) {
                    throw line.error(
                            used == null ? "there are no lines '" + name + "'." : "'" + name + "' uses itself.");
                }
                body(used, rule, depth + 1);
            } else if (line.peek().matches("(\\d{3})?\\$.|\\d{3}|value")) {
                rule.subfields.add(subfield(line));
            } else {
                directive(line, rule);
            }
            line.expectEnd();
        }
    }

    private void directive(Words line, FieldRule rule) {
        String word = line.take("a word");
        switch (word) {
            case "ind1", "ind2" ->
                rule.indicatorLookups.get(word.charAt(3) - '1').add(lookup(line));
            case "add" -> rule.additions.add(new FieldRule.Addition(line.code(), lookup(line)));
            case "nonfiling" -> rule.nonfiling = lookup(line);
            case "strip" -> rule.strips = true;
            case "merge" -> rule.merges = true;
            case "full-stop" -> rule.endsWithStop = true;
            case "order" -> rule.order = line.take("subfield codes");
            case "brackets" -> rule.bracketed = line.take("subfield codes");
            case "closing" -> rule.closing = line.code();
            case "split" -> split(line, rule);
            default -> throw line.error("a field's rule has no such line as '" + word + "'.");
        }
    }

    private static void split(Words line, FieldRule rule) {
        String code = line.code();
        if (line.accept("every")) {
            rule.widths.put(code, Integer.valueOf(line.take("a length from 1 to 9", "[1-9]")));
            return;
        }
        line.expect("at");
        do {
            String mark = line.quoted("a mark");
            if (mark.isEmpty()) {
                throw line.error("a mark cannot be empty.");
            }
            rule.splits.computeIfAbsent(code, key -> new ArrayList<>()).add(mark);
        } while (!line.atEnd());
    }

    private SubfieldRule subfield(Words line) {
        SubfieldRule rule = new SubfieldRule();
        String source = line.take("a subfield");
        rule.source = source.equals("value") ? Datum.VALUE : source.startsWith("$") ? source.substring(1) : source;
        line.expect("->");
        if (line.accept("none")) {
            rule.refuses = true;
            return rule;
        }
        String target = line.take("a subfield, such as $a or 2001#$a", "(\\d{3}[!-~]{2})?\\$[!-~]");
        rule.embedding = target.substring(0, target.length() - 2).replace('#', ' ');
        rule.target = target.substring(target.length() - 1);
        rule.joins = line.accept("join");
        rule.mark = line.accept("after") ? line.quoted("a mark") : rule.joins ? " " : null;
        if (line.accept("in")) {
            String brackets = line.take("two brackets, such as ()", "..");
            rule.open = brackets.substring(0, 1);
            rule.close = brackets.substring(1);
        }
        rule.unwraps = line.accept("unwrap");
        rule.startsField = line.accept("new");
        rule.list = codeList(line);
        rule.condition = Conditions.parse(line);
        return rule;
    }
}
