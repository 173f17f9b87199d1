package io.github.camelmarc.transform.internal.edit;

import io.github.camelmarc.marcspec.internal.Spec;
import io.github.camelmarc.marcspec.internal.SpecException;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.RejectedRecordException;
import io.github.camelmarc.record.Rejection;
import io.github.camelmarc.record.internal.RecordFault;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The compiled lines of a rules file. Immutable. */
public final class RuleSet {

    private static final String BYTE_ORDER_MARK = "\uFEFF";

    /** A condition on the whole record: {@code if} wants a match, {@code unless} none. */
    record Guard(Spec spec, boolean wanted) {}

    /** {@code place} names the rule in messages. */
    record Rule(String place, Operation operation, List<Guard> guards) {

        boolean appliesTo(MarcRecord record) {
            for (Guard guard : guards) {
                if (guard.spec().places(record).isEmpty() == guard.wanted()) {
                    return false;
                }
            }
            return true;
        }
    }

    private final List<Rule> rules;

    private RuleSet(List<Rule> rules) {
        this.rules = List.copyOf(rules);
    }

    public static RuleSet parse(String text, String name) {
        return of(
                (text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text)
                        .lines()
                        .toList(),
                name,
                1);
    }

    public static RuleSet of(List<String> lines, String name, int firstNumber) {
        List<Rule> rules = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            String place = name + ", line " + (firstNumber + i);
            RuleLine line = new RuleLine(lines.get(i));
            try {
                if (rules.isEmpty() && line.take("version")) {
                    RuleParser.version(line);
                } else if (!line.isFinished()) {
                    rules.add(new RuleParser(line).rule(place));
                }
            } catch (SpecException e) {
                throw e.at(place + ", column ");
            }
        }
        return new RuleSet(rules);
    }

    /** Tells what separates the words of a rule. Text pasted from a web page has no-break spaces. */
    public static boolean isSpace(int character) {
        return Character.isWhitespace(character) || Character.isSpaceChar(character);
    }

    /** Returns the edited record, the same instance if nothing changed, or null if it is dropped. */
    public @Nullable MarcRecord apply(MarcRecord original, Function<String, @Nullable String> headers) {
        MarcRecord record = original;
        for (Rule rule : rules) {
            if (!rule.appliesTo(record)) {
                continue;
            }
            Draft draft = new Draft(record, headers, rule.place());
            try {
                rule.operation().perform(draft);
                record = draft.finish();
            } catch (RecordFault | IllegalArgumentException e) {
                throw new RejectedRecordException(
                        Rejection.of(original, "edit-failed", rule.place() + ": " + e.getMessage()));
            }
            if (record == null) {
                return null;
            }
        }
        return record;
    }
}
