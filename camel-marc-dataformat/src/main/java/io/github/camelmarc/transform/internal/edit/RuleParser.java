package io.github.camelmarc.transform.internal.edit;

import io.github.camelmarc.marcspec.internal.Address;
import io.github.camelmarc.marcspec.internal.Place;
import io.github.camelmarc.marcspec.internal.Range;
import io.github.camelmarc.marcspec.internal.Spec;
import io.github.camelmarc.marcspec.internal.SpecParser;
import io.github.camelmarc.record.internal.LeaderLayout;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.Spelling;
import io.github.camelmarc.record.internal.Tags;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Turns one line into a rule, and refuses what could not work on any record. */
final class RuleParser {

    /** The ways to write a blank indicator. */
    static final String BLANKS = "_#\\";

    private static final String VERSION = "1";
    private static final List<String> VERBS =
            List.of("add", "set", "delete", "copy", "move", "replace", "sort", "drop");
    private static final int LAST_POSITION = 9999;

    private final RuleLine line;

    RuleParser(RuleLine line) {
        this.line = line;
    }

    static void version(RuleLine line) {
        if (!line.take(VERSION) || !line.isFinished()) {
            throw line.mistake(
                    line.next(), "this release reads rules of version 1. Later versions need a later release.");
        }
    }

    static boolean isControlTag(String tag) {
        return Tags.isControl(Tags.pack(tag));
    }

    RuleSet.Rule rule(String place) {
        Operation operation = operation();
        List<RuleSet.Guard> guards = new ArrayList<>();
        while (!line.isFinished()) {
            if (!isAtGuard()) {
                throw line.expected("'if', 'unless' or the end of the rule");
            }
            boolean wanted = line.word().equalsIgnoreCase("if");
            guards.add(new RuleSet.Guard(line.spec(null), wanted));
        }
        return new RuleSet.Rule(place, operation, List.copyOf(guards));
    }

    private boolean isAtGuard() {
        return line.peekWord().equalsIgnoreCase("if") || line.peekWord().equalsIgnoreCase("unless");
    }

    private Operation operation() {
        int start = line.next();
        String verb = line.word().toLowerCase(Locale.ROOT);
        return switch (verb) {
            case "add" -> add();
            case "set" -> set();
            case "delete" -> delete();
            case "copy" -> transfer(false);
            case "move" -> transfer(true);
            case "replace" -> replace();
            case "sort" -> sort();
            case "drop" -> drop();
            case "version" -> throw line.mistake(start, "the version must come before the first rule.");
            default ->
                throw line.mistake(
                        start,
                        "there is no rule " + Problems.quote(verb) + ". Did you mean '" + Spelling.nearest(verb, VERBS)
                                + "'? The rules are: " + String.join(", ", VERBS) + ".");
        };
    }

    private Operation add() {
        int start = line.next();
        Spec spec = line.spec(null);
        Address address = spec.address();
        if (address.codes() != null) {
            String code = singleCode(spec, start);
            Template value = Template.parse(line.quoted("a value"), address);
            boolean before = line.take("before");
            String neighbour = before || line.take("after") ? line.code() : null;
            return new AddSubfield(spec.fields(), code, value, neighbour, before);
        }
        check(
                isPlainTag(spec),
                start,
                "a new field needs a plain tag, such as 590. For a condition, end the rule with 'if'.");
        if (line.isAtQuote()) {
            check(
                    !isDataTag(address),
                    line.next(),
                    "field " + address.tag() + " needs indicators and subfields, as in: __ $a \"text\".");
            return new AddField(address.tag(), null, List.of(value("")));
        }
        String indicators = indicators();
        List<AddField.Value> values = new ArrayList<>();
        do {
            values.add(value(line.code()));
        } while (line.startsWith("$"));
        return new AddField(address.tag(), indicators, List.copyOf(values));
    }

    private AddField.Value value(String code) {
        return new AddField.Value(code, Template.parse(line.quoted("a value"), null));
    }

    private String indicators() {
        if (!line.peekWord().matches("[0-9a-z_#\\\\.|]{2,9}")) {
            throw line.expected("a pair of indicators, with _ for a blank,");
        }
        StringBuilder indicators = new StringBuilder();
        line.word().chars().forEach(sign -> indicators.append(BLANKS.indexOf(sign) >= 0 ? ' ' : (char) sign));
        return indicators.toString();
    }

    private Operation set() {
        int start = line.next();
        Spec spec = line.spec(null);
        checkAssignable(spec, start);
        int valueStart = line.next();
        Template value = Template.parse(line.quoted("a value"), spec.address());
        String constant = value.constant();
        String misfit = constant == null ? null : Assignment.misfit(spec.address(), constant);
        if (misfit != null) {
            throw line.mistake(valueStart, misfit);
        }
        Assignment assignment = new Assignment(spec);
        return draft -> assignment.write(draft, (from, present) -> value.fill(draft, from, present));
    }

    private void checkAssignable(Spec spec, int start) {
        Address address = spec.address();
        Range range = address.characters();
        checkLeader(address, start);
        check(!spec.hasSeveralPaths(), start, "a value goes to one subfield code. Write a rule for each.");
        check(
                address.codes() != null || address.indicator() > 0 || !isDataTag(address),
                start,
                "field " + address.tag() + " has subfields. Name one, as in " + address.tag() + "$a.");
        int last = address.isLeader() ? LeaderLayout.LAST : LAST_POSITION;
        check(range == null || Math.max(range.from(), range.to()) <= last, start, "the last position is " + last + ".");
    }

    private void checkLeader(Address address, int start) {
        check(
                !address.isLeader() || (address.codes() == null && address.indicator() == 0),
                start,
                "the leader has no subfields or indicators.");
    }

    private Operation delete() {
        int start = line.next();
        Spec spec = line.spec(null);
        checkRemovable(spec, start);
        return draft -> {
            for (Place place : spec.places(draft.record())) {
                draft.remove(place);
            }
        };
    }

    private void checkRemovable(Spec spec, int start) {
        Address address = spec.address();
        check(
                !address.isLeader() && (address.isWholeField() || address.codes() != null),
                start,
                "the leader, indicators and fixed positions cannot be taken away. Set them to blanks.");
        checkSeparable(spec, start);
    }

    private void checkSeparable(Spec spec, int start) {
        check(
                !spec.hasSeveralPaths() || !spec.hasCharacters(),
                start,
                "a rule changes character positions of one subfield code. Write a rule for each.");
    }

    private Operation transfer(boolean move) {
        int start = line.next();
        Spec source = line.spec(null);
        Address from = source.address();
        if (move) {
            checkRemovable(source, start);
        }
        if (!line.take("to")) {
            throw line.expected("'to' and a target");
        }
        int targetStart = line.next();
        Spec target = line.spec(line.startsWith("$") || line.startsWith(from.tag()) ? from : null);
        Transfer.Kind kind = Transfer.Kind.of(target);
        String tag = target.address().tag();
        if (kind == Transfer.Kind.FIELDS) {
            check(isPlainTag(target), targetStart, "fields go to a plain tag, such as 490.");
            boolean dataFields = from.isWholeField() && !from.isLeader() && !isControlTag(from.tag());
            check(dataFields, targetStart, "a value goes to a subfield. Name one, as in " + tag + "$a.");
        } else if (kind == Transfer.Kind.VALUE) {
            checkAssignable(target, targetStart);
            check(!move || !tag.equals(from.tag()), targetStart, "within one field, a move goes to a subfield code.");
        } else {
            singleCode(target, targetStart);
            boolean named =
                    kind != Transfer.Kind.NEW_FIELDS || !target.address().hasWildcard();
            check(named, targetStart, "a new field needs a tag with no dot in it.");
            boolean ofSubfields = kind != Transfer.Kind.WITHIN_FIELD || from.codes() != null;
            check(ofSubfields, start, "within one field, the source is a subfield. Name one.");
        }
        int keyword = line.next();
        String indicators = line.take("indicators") ? indicators() : null;
        boolean makesFields = kind == Transfer.Kind.FIELDS || kind == Transfer.Kind.NEW_FIELDS;
        check(
                indicators == null || makesFields,
                keyword,
                "this rule makes no new field. Change indicators with 'set'.");
        return new Transfer(source, target, indicators, move);
    }

    private Operation replace() {
        int start = line.next();
        Spec spec = line.spec(null);
        checkLeader(spec.address(), start);
        checkSeparable(spec, start);
        RuleLine.Quoted regex = line.quoted("a regular expression");
        Pattern pattern;
        try {
            pattern = Replace.compile(regex.content());
        } catch (PatternSyntaxException e) {
            throw regex.mistake(e.getIndex(), "the regular expression is wrong: " + e.getDescription() + ".");
        }
        int groups = pattern.matcher("").groupCount();
        return new Replace(spec, pattern, Template.replacement(line.quoted("a replacement"), spec.address(), groups));
    }

    private Operation sort() {
        int start = line.next();
        Spec fields = line.isFinished() || isAtGuard() ? SpecParser.parse("...") : line.spec(null);
        Address address = fields.address();
        check(address.isWholeField() && !address.isLeader(), start, "sort takes fields, as in: sort 650 by $a.");
        return new Sort(fields, line.take("by") ? line.spec(address) : null);
    }

    private Operation drop() {
        check(
                isAtGuard(),
                line.next(),
                "drop leaves out the whole record, so it needs 'if' or 'unless'. For a field, write 'delete'.");
        return Draft::drop;
    }

    private String singleCode(Spec spec, int start) {
        checkLeader(spec.address(), start);
        Address.Codes codes = Objects.requireNonNull(spec.address().codes());
        boolean single = codes.first() == codes.last() && codes.index() == null;
        check(
                single && !spec.hasSeveralPaths() && !spec.hasCharacters(),
                start,
                "a new subfield needs one plain code.");
        return String.valueOf(codes.first());
    }

    private static boolean isPlainTag(Spec spec) {
        Address address = spec.address();
        boolean plain = !address.isLeader() && !address.hasWildcard() && address.index() == null;
        return plain && address.isWholeField() && !spec.hasConditions();
    }

    /** A tag with letters, such as Aleph's FMT, may belong to either kind of field. */
    private static boolean isDataTag(Address address) {
        return address.tag().matches("[1-9][0-9.]{2}|[0.][1-9][0-9.]");
    }

    private void check(boolean holds, int index, String otherwise) {
        if (!holds) {
            throw line.mistake(index, otherwise);
        }
    }
}
