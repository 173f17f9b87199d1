package io.github.camelmarc.transform;

import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.RejectedRecordException;
import io.github.camelmarc.transform.internal.edit.RuleSet;
import io.github.camelmarc.transform.internal.edit.RulesText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Rules that edit records, applied in their order. Immutable, so threads share them safely.
 *
 * <pre>{@code
 * EditRules fromFile = EditRules.load(Path.of("share.rules"));
 * EditRules inJava = EditRules.builder()
 *         .delete("9..")
 *         .addField("035", "  ", "a", "({003}){001}")
 *         .dropUnless("245$a")
 *         .build();
 * Optional<MarcRecord> edited = inJava.apply(record);
 * }</pre>
 *
 * <p>What no rule touches stays as it is.
 */
public final class EditRules {

    private final RuleSet rules;

    private EditRules(RuleSet rules) {
        this.rules = rules;
    }

    /**
     * Compiles the text of a rules file.
     *
     * @throws MarcException if a rule is wrong; the message gives its line and column
     */
    public static EditRules parse(String text) {
        return new EditRules(RuleSet.parse(text, "Edit rules"));
    }

    /**
     * Compiles a rules file, which is in UTF-8 unless it starts with the byte-order mark of UTF-16.
     *
     * @throws MarcException if a rule is wrong; the message gives its line and column
     */
    public static EditRules load(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return load(in, file.toString());
        }
    }

    /**
     * Compiles a rules file from a stream, which is left open. Messages call the file by {@code name}.
     *
     * @throws MarcException if a rule is wrong; the message gives its line and column
     */
    public static EditRules load(InputStream in, String name) throws IOException {
        return new EditRules(RuleSet.parse(RulesText.read(in, name), name));
    }

    /** Returns a builder with no rules. */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * Returns the edited record, or nothing if a rule drops it.
     *
     * @throws RejectedRecordException if a rule cannot be carried out on this record
     */
    public Optional<MarcRecord> apply(MarcRecord record) {
        return apply(record, name -> null);
    }

    /**
     * Returns the edited record, or nothing if a rule drops it. {@code headers} gives the value of each
     * <code>{header.NAME}</code>, or null if it has none.
     *
     * @throws RejectedRecordException if a rule cannot be carried out on this record
     */
    public Optional<MarcRecord> apply(MarcRecord record, Function<String, @Nullable String> headers) {
        return Optional.ofNullable(rules.apply(record, headers));
    }

    /**
     * Collects rules: each method is one line of a rules file. Not safe for use by several threads.
     *
     * <p>In a value, <code>{245$a}</code> stands for a part of the record, <code>{.}</code> for the present value,
     * <code>{header.NAME}</code> for a header, and a doubled brace for itself. Pass text from outside as a header.
     * A method throws {@link MarcException} if its rule is wrong.
     */
    public static final class Builder {

        private static final String NAME = "Edit rules";

        private final List<String> lines = new ArrayList<>();

        private Builder() {}

        /** Adds a data field in tag order, from alternating codes and values, unless the same field is there. */
        public Builder addField(String tag, String indicators, String... codesAndValues) {
            if (codesAndValues.length % 2 != 0) {
                throw new MarcException("Field " + tag + " needs a value after each subfield code.");
            }
            StringBuilder line = new StringBuilder("add " + word(tag) + " " + indicators(indicators));
            for (int i = 0; i < codesAndValues.length; i += 2) {
                line.append(" $").append(word(codesAndValues[i])).append(quoted(codesAndValues[i + 1]));
            }
            return rule(line.toString());
        }

        /** Adds a control field ({@code 003}), or a subfield to each matching field ({@code 856$z}). */
        public Builder add(String spec, String value) {
            return rule("add " + word(spec) + quoted(value));
        }

        /** Makes the last {@link #add} put its subfield before the first one with this code. */
        public Builder before(String code) {
            return extend(" before $" + word(code));
        }

        /** Makes the last {@link #add} put its subfield after the last one with this code. */
        public Builder after(String code) {
            return extend(" after $" + word(code));
        }

        /** Sets a control field, subfield, indicator or character positions, and adds a missing field or subfield. */
        public Builder set(String spec, String value) {
            return rule("set " + word(spec) + quoted(value));
        }

        /** Deletes fields, subfields, or characters of subfields. */
        public Builder delete(String spec) {
            return rule("delete " + word(spec));
        }

        /** Copies fields to another tag, or values to another place. */
        public Builder copy(String spec, String target) {
            return rule("copy " + word(spec) + " to " + word(target));
        }

        /** Copies, and deletes what was copied. */
        public Builder move(String spec, String target) {
            return rule("move " + word(spec) + " to " + word(target));
        }

        /** Sets the indicators of the fields that the last copy or move makes. A dot keeps the source's. */
        public Builder withIndicators(String indicators) {
            return extend(" indicators " + indicators(indicators));
        }

        /** Replaces every match of a regular expression. In the replacement {@code $1} is the first group. */
        public Builder replace(String spec, String regex, String replacement) {
            return rule("replace " + word(spec) + quoted(regex) + quoted(replacement));
        }

        /** Sorts all fields by tag. Those with the same tag keep their order. */
        public Builder sort() {
            return rule("sort");
        }

        /** Sorts some fields by tag, among the places that they hold. */
        public Builder sort(String spec) {
            return rule("sort " + word(spec));
        }

        /** Sorts some fields by a value of each, such as {@code $a}, among the places that they hold. */
        public Builder sort(String spec, String key) {
            return rule("sort " + word(spec) + " by " + word(key));
        }

        /** Drops each record that matches a spec. */
        public Builder dropIf(String spec) {
            return rule("drop if " + word(spec));
        }

        /** Drops each record that does not match a spec. */
        public Builder dropUnless(String spec) {
            return rule("drop unless " + word(spec));
        }

        /** Limits the last rule to records that match a spec. */
        public Builder onlyIf(String spec) {
            return extend(" if " + word(spec));
        }

        /** Limits the last rule to records that do not match a spec. */
        public Builder unless(String spec) {
            return extend(" unless " + word(spec));
        }

        /** Returns the rules. The builder can be used further. */
        public EditRules build() {
            return new EditRules(RuleSet.of(lines, NAME, 1));
        }

        private Builder rule(String line) {
            RuleSet.of(List.of(line), NAME, lines.size() + 1);
            lines.add(line);
            return this;
        }

        private Builder extend(String clause) {
            if (lines.isEmpty()) {
                throw new MarcException("'" + clause.strip() + "' belongs to a rule. Add the rule first.");
            }
            String line = lines.get(lines.size() - 1) + clause;
            RuleSet.of(List.of(line), NAME, lines.size());
            lines.set(lines.size() - 1, line);
            return this;
        }

        /** Keeps an argument from being read as further words of its rule, or as a comment. */
        private static String word(String text) {
            if (text.isEmpty() || text.startsWith("#") || text.chars().anyMatch(RuleSet::isSpace)) {
                throw new MarcException("'" + text + "' is not a MARCspec, a tag or a subfield code.");
            }
            return text;
        }

        private static String indicators(String text) {
            return word(text.replace(' ', '_').replace('#', '_'));
        }

        private static String quoted(String text) {
            return " \"" + text.replace("\"", "\"\"") + "\"";
        }
    }
}
