package io.github.camelmarc.transform.internal.flavour;

import io.github.camelmarc.record.Field;
import io.github.camelmarc.record.Subfield;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A field of the converted record, while it is put together. */
final class FieldDraft {

    private record Part(String code, StringBuilder text) {}

    final String tag;
    final StringBuilder indicators;

    private final FieldRule rule;
    private final TargetFormat format;
    private final List<Part> parts = new ArrayList<>();
    private final Map<String, Part> lastByCode = new HashMap<>();
    private final Set<String> values = new HashSet<>();

    /** The last subfield with a letter for its code. Those with digits take no punctuation. */
    private @Nullable Part lastText;

    private String embedding = "";
    private @Nullable String controlValue;

    FieldDraft(String tag, String indicators, FieldRule rule, TargetFormat format) {
        this.tag = tag;
        this.indicators = new StringBuilder(indicators);
        this.rule = rule;
        this.format = format;
    }

    void setControlValue(String value) {
        controlValue = value;
    }

    boolean isEmpty() {
        return parts.isEmpty() && controlValue == null;
    }

    boolean hasRoomFor(String code) {
        return !lastByCode.containsKey(code) || format.repeats(tag, code);
    }

    /** Returns false if the field has no room for the text. */
    boolean put(SubfieldRule line, String code, String text) {
        Part previous = lastText;
        String mark = line.mark;
        if (!line.embedding.isEmpty()) {
            return embed(line, code, text);
        }
        boolean closed = previous != null && previous.code.equals(rule.closing);
        if (mark != null && previous != null && (line.joins || closed || !hasRoomFor(code))) {
            join(line.joins && !closed ? lastByCode.getOrDefault(code, previous) : previous, mark, text);
            return true;
        }
        if (!hasRoomFor(code)) {
            return values.contains(code + text);
        }
        if (mark != null && previous != null && format.isPunctuated() && !opensBrackets(previous, code)) {
            Isbd.punctuate(previous.text, mark);
        }
        append(code, mark == null ? text : Isbd.withoutLeading(text, mark));
        return true;
    }

    private static void join(Part previous, String mark, String text) {
        Isbd.punctuate(previous.text, mark);
        previous.text.append(mark.endsWith(" ") ? " " : "").append(Isbd.withoutLeading(text, mark));
    }

    private boolean opensBrackets(Part previous, String code) {
        return rule.bracketed.contains(code) && !rule.bracketed.contains(previous.code);
    }

    private boolean embed(SubfieldRule line, String code, String text) {
        if (line.joins && lastText != null) {
            join(lastText, Objects.requireNonNullElse(line.mark, " "), text);
            return true;
        }
        // A field of identifiers holds one.
        if (!line.embedding.equals(embedding) || embedding.startsWith("0")) {
            embedding = line.embedding;
            append("1", embedding);
        }
        append(code, text);
        return true;
    }

    /** Codes that two source fields or subfields both give, such as a language or a role, are written once. */
    void append(String code, String text) {
        boolean isCode = rule.merges || code.equals("4");
        if (!values.add(code + text) && isCode) {
            return;
        }
        Part part = new Part(code, new StringBuilder(text));
        parts.add(part);
        lastByCode.put(code, part);
        lastText = Character.isLetter(code.charAt(0)) ? part : lastText;
    }

    /** Returns the field, with its brackets, its full stop and its subfields in order. */
    Field finish(CodeList abbreviations) {
        if (controlValue != null) {
            return Field.control(tag, controlValue);
        }
        parts.sort(Comparator.comparingInt(part -> rule.order.indexOf(part.code)));
        for (int at = 0; at < parts.size(); at++) {
            if (isBracketed(at) && !isBracketed(at - 1)) {
                int last = at;
                while (isBracketed(last + 1)) {
                    last++;
                }
                if (parts.get(at).text.indexOf("(") != 0) {
                    parts.get(at).text.insert(0, '(');
                    parts.get(last).text.append(')');
                }
            }
        }
        if (rule.endsWithStop && lastText != null) {
            Isbd.end(lastText.text, abbreviations);
        }
        return Field.data(
                tag,
                indicators.toString(),
                parts.stream()
                        .map(part -> Subfield.of(part.code, part.text.toString()))
                        .toList());
    }

    private boolean isBracketed(int at) {
        return at >= 0 && at < parts.size() && rule.bracketed.contains(parts.get(at).code);
    }
}
