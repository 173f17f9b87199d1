package io.github.camelmarc.validate.internal;

import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.record.internal.Spelling;
import io.github.camelmarc.validate.Severity;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The severity of each rule, after a user's changes. */
public final class Severities {

    private final Map<Rule, @Nullable Severity> chosen = new EnumMap<>(Rule.class);

    /** Reads settings such as {@code undefinedField=warning,invalidIsbn=off}. */
    public Severities(String settings) {
        for (String setting : settings.split(",", -1)) {
            if (!setting.isBlank()) {
                set(setting.strip());
            }
        }
    }

    private void set(String setting) {
        int equals = setting.indexOf('=');
        if (equals < 0) {
            throw refusal(setting, "Write RULE=SEVERITY, such as undefinedField=warning.");
        }
        Rule rule = rule(setting.substring(0, equals).strip(), setting);
        String severity = setting.substring(equals + 1).strip().toUpperCase(Locale.ROOT);
        if (severity.equals("OFF")) {
            chosen.put(rule, null);
        } else if (rule.isGroup()) {
            throw refusal(setting, rule + " stands for a group of rules, and can only be off.");
        } else if (List.of("INFO", "WARNING", "ERROR").contains(severity)) {
            chosen.put(rule, Severity.valueOf(severity));
        } else {
            throw refusal(setting, "Choose one of: off, info, warning, error.");
        }
    }

    private static Rule rule(String name, String setting) {
        List<String> names = new ArrayList<>();
        for (Rule rule : Rule.values()) {
            if (rule.toString().equalsIgnoreCase(name)) {
                return rule;
            }
            names.add(rule.toString());
        }
        throw refusal(setting, "There is no such rule. Did you mean '" + Spelling.nearest(name, names) + "'?");
    }

    private static MarcException refusal(String setting, String advice) {
        return new MarcException("Option 'severities' cannot hold '" + setting + "'. " + advice);
    }

    /** Returns null for a rule that is off. */
    @Nullable
    Severity of(Rule rule, @Nullable Severity otherwise) {
        return chosen.getOrDefault(rule, otherwise);
    }

    boolean isOn(Rule rule) {
        return of(rule, rule.severity) != null;
    }
}
