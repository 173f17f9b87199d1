package io.github.camelmarc.transform.internal.crosswalk.engine;

import io.github.camelmarc.record.MarcException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Compiles values and conditions, and keeps the names and code tables that a table has defined so far. */
final class ValueParser {

    private static final Set<String> KEYWORDS = Set.of("if", "or", "and", "not", "is", "matches", "by");
    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9-]*");
    private static final Pattern CODES = Pattern.compile("\\$(?:[a-z0-9]+|\\*(?:-[a-z]+)?)");
    private static final Pattern POSITIONS = Pattern.compile("/(\\d{1,4})(?:-(\\d{1,4}))?");
    private static final Pattern IN_FIELD = Pattern.compile("(\\w+)([$/^].*)");

    private final Vocabulary vocabulary;
    private final Map<String, Value> names = new HashMap<>(Values.BUILT_IN);
    private final Map<String, CodeTable> tables = new HashMap<>();

    ValueParser(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    void defineName(Line line) {
        String name = line.word("a name");
        if (!NAME.matcher(name).matches() || KEYWORDS.contains(name) || name.equals("first")) {
            throw line.error("'" + name + "' cannot be a name. Use small letters, digits and hyphens, and no keyword.");
        }
        line.expect("=");
        define(names, name, value(line), line);
        line.expectNothingMore();
    }

    void defineTable(Line line) {
        define(tables, line.word("the table's name"), new CodeTable(line), line);
    }

    static <T> void define(Map<String, T> known, String name, T meaning, Line line) {
        if (known.putIfAbsent(name, meaning) != null) {
            throw line.error("'" + name + "' is defined already. Choose another name.");
        }
    }

    /** Reads {@code A or B ... [if CONDITION]}. */
    Value value(Line line) {
        Value value = filtered(line);
        while (line.accept("or")) {
            value = Values.firstOf(value, filtered(line));
        }
        if (!line.accept("if")) {
            return value;
        }
        Value guarded = value;
        Predicate<Scope> condition = condition(line);
        return scope -> condition.test(scope) ? guarded.in(scope) : "";
    }

    Predicate<Scope> condition(Line line) {
        Predicate<Scope> all = test(line);
        while (line.accept("and")) {
            all = all.and(test(line));
        }
        return line.accept("or") ? all.or(condition(line)) : all;
    }

    private Predicate<Scope> test(Line line) {
        if (line.accept("not")) {
            return test(line).negate();
        }
        Value value = filtered(line);
        if (line.accept("matches")) {
            Pattern pattern = regex(line);
            return scope -> pattern.matcher(value.in(scope)).find();
        }
        if (!line.accept("is")) {
            return scope -> !Values.isNothing(value.in(scope));
        }
        Set<String> choices = new HashSet<>();
        do {
            choices.add(line.wordOrQuoted("a value to compare with"));
        } while (line.atQuoted() || (line.atWord() && !KEYWORDS.contains(line.peek())));
        return scope -> choices.contains(value.in(scope));
    }

    /** Reads {@code TERM TERM ... | FILTER | FILTER ...}. */
    Value filtered(Line line) {
        List<Value> terms = new ArrayList<>();
        do {
            terms.add(term(line));
        } while (line.atQuoted() || line.at("(") || (line.atWord() && !KEYWORDS.contains(line.peek())));
        Value value = Values.concatenation(terms);
        while (line.accept("|")) {
            value = filter(line, value);
        }
        return value;
    }

    Value term(Line line) {
        if (line.atQuoted()) {
            return new Values.Literal(line.take());
        }
        if (line.accept("(")) {
            Value value = value(line);
            line.expect(")");
            return value;
        }
        if (line.accept("first")) {
            TagSet tags = TagSet.parse(line, vocabulary);
            if (!line.at("(")) {
                throw line.expected("a value in parentheses after the tags");
            }
            return Values.inFirstField(tags, term(line));
        }
        String word = line.word("a value");
        Matcher inField = IN_FIELD.matcher(word);
        return inField.matches()
                ? Values.inLeadingField(vocabulary.requireField(inField.group(1), line), simple(inField.group(2), line))
                : simple(word, line);
    }

    private Value simple(String word, Line line) {
        if (word.startsWith("$")) {
            long codes = codes(word, line);
            if (!line.accept("joined")) {
                return scope -> Values.spaced(scope, codes);
            }
            String separator = line.quoted("a separator");
            return scope -> Values.joined(scope, codes, separator);
        }
        Matcher positions = POSITIONS.matcher(word);
        if (positions.matches()) {
            int start = Integer.parseInt(positions.group(1));
            int last = positions.group(2) == null ? start : Integer.parseInt(positions.group(2));
            if (last < start) {
                throw line.error("the range " + word + " runs backwards. Put the lower position first.");
            }
            return scope -> Values.positions(scope.piece(), start, last + 1);
        }
        Value named = names.get(word);
        if (named == null) {
            throw line.error("'" + word + "' is not a value. Put text in quotation marks, or define the name with let"
                    + " above this line.");
        }
        return named;
    }

    static long codes(String word, Line line) {
        if (!CODES.matcher(word).matches()) {
            throw line.error("'" + word + "' is not a list of subfields. Write it like $abc, $* or $*-uw.");
        }
        long codes = 0;
        for (int i = 1; i < word.length(); i++) {
            codes |= SourceField.bit(word.charAt(i));
        }
        return word.startsWith("$*") ? SourceField.LETTERS & ~codes : codes;
    }

    private Value filter(Line line, Value input) {
        String name = line.word("a filter");
        if (name.equals("article") || name.equals("after-article")) {
            Value count = term(line);
            boolean article = name.equals("article");
            return scope -> {
                String title = input.in(scope);
                int length = Nonfiling.length(title, count.in(scope));
                return article ? title.substring(0, length) : title.substring(length);
            };
        }
        UnaryOperator<String> filter = switch (name) {
            case "chop" -> Punctuation::chop;
            case "uri" -> Uris::clean;
            case "checked" -> text -> CheckDigits.hold(text) ? text : "";
            case "lower" -> text -> text.toLowerCase(Locale.ROOT);
            case "lookup" -> lookup(line);
            case "match" -> match(regex(line));
            case "replace" -> replace(regex(line), line);
            default -> throw noSuchFilter(name, line);
        };
        return scope -> {
            String text = input.in(scope);
            return text.isEmpty() ? text : filter.apply(text);
        };
    }

    private static MarcException noSuchFilter(String name, Line line) {
        return line.error("there is no filter '" + name
                + "'. Choose one of: chop, uri, checked, lower, lookup, match, replace, article, after-article.");
    }

    private UnaryOperator<String> lookup(Line line) {
        String name = line.word("a table's name");
        CodeTable table = tables.get(name);
        if (table == null) {
            throw line.error("there is no table '" + name + "'. Define or include it above this line.");
        }
        return table.lookup(line);
    }

    private static UnaryOperator<String> match(Pattern pattern) {
        return text -> {
            Matcher matcher = pattern.matcher(text);
            String found = matcher.find() ? matcher.group(Math.min(1, matcher.groupCount())) : null;
            return found == null ? "" : found;
        };
    }

    private static UnaryOperator<String> replace(Pattern pattern, Line line) {
        String replacement = Matcher.quoteReplacement(line.quoted("the replacement"));
        return text -> pattern.matcher(text).replaceAll(replacement);
    }

    private static Pattern regex(Line line) {
        try {
            return Pattern.compile(line.quoted("a regular expression"), Pattern.DOTALL);
        } catch (PatternSyntaxException e) {
            throw line.error("the regular expression is wrong: " + e.getDescription() + ".");
        }
    }
}
