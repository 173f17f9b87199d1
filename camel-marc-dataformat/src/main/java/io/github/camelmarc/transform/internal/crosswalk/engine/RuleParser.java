package io.github.camelmarc.transform.internal.crosswalk.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Compiles a table. A name must be defined above its use, so no table can loop. */
final class RuleParser {

    private record Block(Rule rule, boolean writesElements) {}

    private final TableFiles files;
    private final Vocabulary vocabulary;
    private final ValueParser values;
    private final Map<String, Block> blocks = new HashMap<>();
    private final Set<String> included = new HashSet<>();

    /** Rises with each line that writes an element, which tells whether the lines below a given one do. */
    private int elementLines;

    RuleParser(TableFiles files, Vocabulary vocabulary) {
        this.files = files;
        this.vocabulary = vocabulary;
        values = new ValueParser(vocabulary);
    }

    Rule compile(String name) {
        included.add(name);
        List<Line> lines = files.read(name);
        if (lines == null) {
            throw new IllegalStateException("The camel-marc jar lacks the table " + name);
        }
        return lines(lines);
    }

    private Rule lines(List<Line> lines) {
        List<Rule> rules = new ArrayList<>();
        for (Line line : lines) {
            if (line.accept("let")) {
                values.defineName(line);
            } else if (line.accept("table")) {
                values.defineTable(line);
            } else if (line.accept("define")) {
                define(line);
            } else if (line.accept("include")) {
                include(line, rules);
            } else if (!line.accept("else")) {
                rules.add(rule(line));
            } else if (rules.isEmpty()) {
                throw line.error("'else' has no line before it. Align it with the line that it stands in for.");
            } else {
                Rule fallback = line.at("if") ? rule(line) : body(line);
                rules.add(Rules.orElse(rules.remove(rules.size() - 1), fallback));
            }
        }
        return Rules.all(rules);
    }

    private void define(Line line) {
        String name = line.word("the block's name");
        int before = elementLines;
        Rule rule = body(line);
        ValueParser.define(blocks, name, new Block(rule, elementLines > before), line);
    }

    private void include(Line line, List<Rule> rules) {
        String name = line.word("a file's name");
        line.expectNothingMore();
        if (!name.matches("\\w[\\w.-]*")) {
            throw line.error("'" + name + "' is not a plain file name. Put the file in the mappings folder itself.");
        }
        if (included.add(name)) {
            List<Line> lines = files.read(name);
            if (lines == null) {
                throw line.error("there is no table " + name + ", built in or in the mappings folder.");
            }
            rules.add(lines(lines));
        }
    }

    private Rule rule(Line line) {
        if (line.accept("for")) {
            UnaryOperator<Rule> loop = loop(line);
            return loop.apply(line.at("if") ? rule(line) : body(line));
        }
        if (line.accept("if")) {
            Predicate<Scope> condition = values.condition(line);
            return Rules.when(condition, body(line));
        }
        if (line.accept("distinct")) {
            return Rules.distinct(body(line));
        }
        if (line.accept("use")) {
            return use(line);
        }
        if (line.accept("warn")) {
            Rule warning = Rules.warning(line.quoted("a message"));
            line.expectNothingMore();
            return warning;
        }
        String name = line.word("an element, an attribute or a keyword");
        if (!name.startsWith("@")) {
            return element(name, line);
        }
        line.expect("=");
        Rule attribute = Rules.attribute(vocabulary.requireAttribute(name.substring(1), line), values.value(line));
        line.expectNothingMore();
        return attribute;
    }

    /** Reads what a line governs: the rest of the line after a colon, or else the lines below. */
    private Rule body(Line line) {
        if (line.accept(":") && !line.atEnd()) {
            return rule(line);
        }
        line.expectEnd();
        if (line.children.isEmpty()) {
            throw line.error("nothing follows. Go on after a colon, or on indented lines below.");
        }
        return lines(line.children);
    }

    private Rule use(Line line) {
        String name = line.word("a block's name");
        Block block = blocks.get(name);
        if (block == null) {
            throw line.error("there is no block '" + name + "'. Define it above this line.");
        }
        line.expectNothingMore();
        elementLines += block.writesElements() ? 1 : 0;
        return block.rule();
    }

    private UnaryOperator<Rule> loop(Line line) {
        if (line.hasSecond("by")) {
            Value value = values.term(line);
            line.expect("by");
            if (!line.peek().matches("[1-9]\\d{0,3}")) {
                throw line.expected("a length from 1 to 9999");
            }
            int length = Integer.parseInt(line.take());
            return body -> Rules.eachPiece(value, length, body);
        }
        if (line.accept("parts")) {
            line.expect("at");
            long codes = codes(line);
            return body -> Rules.eachPart(codes, body);
        }
        boolean before = line.accept("before");
        if (before || line.accept("from")) {
            long codes = codes(line);
            return body -> Rules.half(codes, before, body);
        }
        if (line.peek().startsWith("$")) {
            long codes = codes(line);
            return body -> Rules.eachSubfield(codes, body);
        }
        TagSet tags = TagSet.parse(line, vocabulary);
        return body -> Rules.eachField(tags, body);
    }

    private static long codes(Line line) {
        return ValueParser.codes(line.word("subfields, such as $t"), line);
    }

    /** Reads {@code a/b/c name=VALUE ... [= VALUE]}. The attributes and the value belong to the last element. */
    private Rule element(String path, Line line) {
        String[] names = path.split("/", -1);
        for (String name : names) {
            vocabulary.requireElement(name, line);
        }
        List<Rule> attributes = new ArrayList<>();
        while (line.atAttribute()) {
            attributes.add(Rules.attribute(vocabulary.requireAttribute(line.take(), line), values.term(line)));
        }
        String name = names[names.length - 1];
        Rule rule = line.accept("=")
                ? leaf(name, attributes, line)
                : Rules.container(name, Rules.all(attributes), body(line));
        for (int i = names.length - 2; i >= 0; i--) {
            rule = Rules.container(names[i], Rules.all(List.of()), rule);
        }
        elementLines++;
        return rule;
    }

    private Rule leaf(String name, List<Rule> attributes, Line line) {
        Value value = values.value(line);
        line.expectEnd();
        if (!line.children.isEmpty()) {
            int before = elementLines;
            attributes.add(lines(line.children));
            if (elementLines > before) {
                throw line.error(name + " has text, so the lines below it can only set attributes.");
            }
        }
        boolean empty =
                value instanceof Values.Literal literal && literal.text().isEmpty();
        return Rules.leaf(name, Rules.all(attributes), empty ? null : value);
    }
}
