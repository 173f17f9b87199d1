package io.github.camelmarc.validate.internal;

import io.github.camelmarc.format.MarcOption;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.record.MarcEntry;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Problem;
import io.github.camelmarc.record.Rejection;
import io.github.camelmarc.validate.Severity;
import io.github.camelmarc.validate.ValidationLevel;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Runs the levels on each record, as the options say. Safe for use by several threads. */
public final class Validation {

    private final ValidationLevel level;
    private final @Nullable Severity failOn;
    private final Severities severities;
    private final Dictionaries dictionaries;
    private final XsdCheck xsd;

    public Validation(MarcOptions options) {
        level = ValidationLevel.valueOf(
                options.get(MarcOption.LEVEL).orElse("content").toUpperCase(Locale.ROOT));
        String least = options.get(MarcOption.FAIL_ON).orElse("error");
        failOn = least.equals("none") ? null : Severity.valueOf(least.toUpperCase(Locale.ROOT));
        severities = new Severities(options.get(MarcOption.SEVERITIES).orElse(""));
        dictionaries = new Dictionaries(options);
        xsd = new XsdCheck(options.get(MarcOption.XSD).orElse(null));
    }

    public ValidationLevel level() {
        return level;
    }

    public boolean fails(Severity severity) {
        return failOn != null && severity.compareTo(failOn) >= 0;
    }

    /** Returns a fresh tally for one input, or null unless a counting rule is on and one dictionary judges all. */
    public @Nullable Counts newCounts() {
        Dictionary dictionary = dictionaries.fixed();
        boolean wanted = severities.isOn(Rule.COUNT_RECORD)
                || severities.isOn(Rule.COUNT_FIELD)
                || severities.isOn(Rule.COUNT_SUBFIELD);
        return dictionary != null && wanted && level != ValidationLevel.SCHEMA
                ? new Counts(dictionary, severities)
                : null;
    }

    public List<Violation> check(MarcEntry entry) {
        if (entry instanceof Rejection rejection) {
            Violations found = new Violations(
                    severities, new PackedView(MarcRecord.builder().build()));
            String message = rejection.reason() + " (" + rejection.code() + ")";
            found.addMessage(Rule.UNREADABLE_RECORD, Spot.RECORD, entry.origin().line(), rejection.code(), "", message);
            return found.list();
        }
        MarcRecord record = entry.record();
        RecordView view = new PackedView(record);
        Violations found = new Violations(severities, view);
        Dictionary dictionary = dictionaries.of(record);
        for (Problem problem : record.problems()) {
            Rule rule = problem.isRepair() ? Rule.INVALID_STRUCTURE : Rule.RECORD_WARNING;
            String message = problem.message() + " (" + problem.code() + ")";
            found.addMessage(rule, spotOf(problem, view, dictionary), 0, problem.code(), "", message);
        }
        xsd.check(record, view, dictionary, found);
        if (level == ValidationLevel.SCHEMA) {
            return found.list();
        }
        if (dictionary != null) {
            new DictionaryCheck(view, dictionary, level == ValidationLevel.CONTENT, found).run();
        } else {
            String kind = BuiltIn.describe(record, dictionaries.flavour(record));
            String message = "there is no dictionary for " + kind + ", so only their structure is checked."
                    + " Name one with the option 'dictionary'.";
            found.addMessage(Rule.NO_DICTIONARY, Spot.RECORD, 0, kind, "", message);
        }
        return found.list();
    }

    /** A reader's message names its field as {@code field 245}. Which of several it is, it does not say. */
    private static Spot spotOf(Problem problem, RecordView record, @Nullable Dictionary dictionary) {
        String message = problem.message();
        for (int at = message.indexOf("field "); at >= 0; at = message.indexOf("field ", at + 1)) {
            int start = at + "field ".length();
            String tag = message.substring(start, Math.min(start + 3, message.length()));
            boolean wholeWord = start + 3 >= message.length() || !Character.isLetterOrDigit(message.charAt(start + 3));
            if (wholeWord && record.find(tag) >= 0) {
                return Spot.of(tag, Spot.NOWHERE, dictionary == null ? "" : dictionary.label(tag));
            }
        }
        return Spot.RECORD;
    }
}
