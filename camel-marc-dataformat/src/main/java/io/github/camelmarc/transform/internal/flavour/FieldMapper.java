package io.github.camelmarc.transform.internal.flavour;

import io.github.camelmarc.record.internal.Tags;
import io.github.camelmarc.record.internal.Utf8;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Applies one rule to one field. */
final class FieldMapper {

    private static final char NOT_SORTED_BEGIN = '\u0098';
    private static final char NOT_SORTED_END = '\u009C';

    private final FieldRule rule;
    private final SourceField source;
    private final Scope scope;
    private final FlavourTable table;
    private final TargetFormat format;
    private final String tag;

    private FieldDraft draft;
    private @Nullable FieldDraft first;
    private boolean inRecord;
    private int nonfiling;

    FieldMapper(FieldRule rule, SourceField source, Scope scope, FlavourTable table, TargetFormat format) {
        this.rule = rule;
        this.source = source;
        this.scope = scope;
        this.table = table;
        this.format = format;
        tag = rule.target.equals(FieldRule.SAME) ? source.tag : rule.target;
        FieldDraft existing = rule.merges ? scope.made(tag) : null;
        inRecord = existing != null;
        draft = existing != null ? existing : newDraft();
    }

    private FieldDraft newDraft() {
        String indicators =
                rule.indicators.equals(FieldRule.SAME) ? source.indicator(1) + source.indicator(2) : rule.indicators;
        return new FieldDraft(tag, indicators, rule, format);
    }

    /** Tells whether the target format has such a field, and room for one more. */
    boolean hasRoom() {
        return (!table.definedOnly || format.defines(tag))
                && (rule.merges || format.repeats(tag) || scope.made(tag) == null);
    }

    /** Returns the first field that was made or added to, or null if the rule found nothing to map. */
    @Nullable
    FieldDraft apply() {
        if (Tags.isControl(Tags.pack(tag))) {
            return copyControlValue();
        }
        String count = rule.nonfiling == null ? null : rule.nonfiling.value(scope);
        nonfiling = count != null && count.matches("[1-9]") ? Integer.parseInt(count) : 0;
        boolean took = false;
        scope.mark = "";
        for (int at = 0; at < source.data.size(); at++) {
            took |= mapDatum(at);
        }
        for (FieldRule.Addition addition : rule.additions) {
            took |= addition.lookup().place() != null && add(addition);
        }
        if (took) {
            close();
        }
        return first;
    }

    private @Nullable FieldDraft copyControlValue() {
        if (!source.original.isControl()) {
            return null;
        }
        draft.setControlValue(source.original.value());
        source.data.get(0).markMapped();
        scope.add(draft);
        return draft;
    }

    private boolean add(FieldRule.Addition addition) {
        boolean defined = !table.definedOnly || format.defines(tag, addition.code());
        String value =
                defined && draft.hasRoomFor(addition.code()) ? addition.lookup().value(scope) : null;
        if (value == null || value.isBlank()) {
            return false;
        }
        draft.append(addition.code(), value.strip());
        return true;
    }

    private void close() {
        for (FieldRule.Addition addition : rule.additions) {
            if (addition.lookup().place() == null) {
                add(addition);
            }
        }
        for (int at = 0; at < rule.indicatorLookups.size(); at++) {
            for (Lookup lookup : rule.indicatorLookups.get(at)) {
                String value = lookup.value(scope);
                if (value != null && value.length() == 1 && Utf8.isPrintableAscii(value)) {
                    draft.indicators.setCharAt(at, value.charAt(0));
                    break;
                }
            }
        }
        if (!inRecord) {
            scope.add(draft);
        }
        first = first == null ? draft : first;
    }

    private boolean mapDatum(int index) {
        Datum datum = source.data.get(index);
        if (datum.text.isBlank()) {
            return false;
        }
        Isbd.Stripped stripped = new Isbd.Stripped(datum.text, scope.mark);
        if (rule.strips && datum.isText()) {
            boolean beforePart = index + 1 < source.data.size()
                    && source.data.get(index + 1).key.matches("[np]");
            stripped = Isbd.strip(datum.text, beforePart, table.abbreviations);
        }
        String text = stripped.text();
        List<String> marks = rule.splits.getOrDefault(datum.key, List.of());
        int width = rule.widths.getOrDefault(datum.key, 0);
        boolean any = false;
        boolean all = true;
        int start = 0;
        for (int at = 1; at <= text.length(); at++) {
            String mark = at == text.length()
                            || (width > 0 && at - start >= width && !Character.isLowSurrogate(text.charAt(at)))
                    ? ""
                    : markAt(text, at, marks);
            if (mark != null && at > start) {
                scope.firstPiece = start == 0;
                String piece = text.substring(start, at);
                boolean mapped = (width > 0 && piece.equals(".")) || mapPiece(datum, piece);
                any |= mapped;
                all &= mapped;
                scope.mark = mark.strip();
                start = at + mark.length();
            }
        }
        scope.mark = stripped.mark();
        if (all) {
            datum.markMapped();
        }
        return any && !draft.isEmpty();
    }

    private static @Nullable String markAt(String text, int at, List<String> marks) {
        for (String mark : marks) {
            if (text.startsWith(mark, at) && at + mark.length() < text.length()) {
                return mark;
            }
        }
        return null;
    }

    private boolean mapPiece(Datum datum, String piece) {
        scope.piece = piece;
        for (SubfieldRule line : rule.subfields) {
            if (line.refuses && line.matches(datum.key, scope)) {
                return false;
            }
            String code = line.target.equals(SubfieldRule.ANY) ? datum.key : line.target;
            String text = line.matches(datum.key, scope) && isAllowed(line, code) ? line.rewrite(piece) : null;
            if (text == null) {
                continue;
            }
            if (line.startsField && !draft.hasRoomFor(code) && format.repeats(tag)) {
                close();
                draft = newDraft();
                inRecord = false;
            }
            if (draft.put(line, code, datum.isText() ? markNonfiling(text) : text)) {
                return true;
            }
        }
        return false;
    }

    private boolean isAllowed(SubfieldRule line, String code) {
        return !code.isEmpty() && (!table.definedOnly || !line.embedding.isEmpty() || format.defines(tag, code));
    }

    /** MARC 21 counts a diacritic as a character, and includes those of the first letter that is filed on. */
    private String markNonfiling(String text) {
        int count = nonfiling;
        nonfiling = 0;
        if (count == 0 || count >= text.length()) {
            return text;
        }
        while (count > 0
                && (Character.getType(text.charAt(count)) == Character.NON_SPACING_MARK
                        || Character.isLowSurrogate(text.charAt(count)))) {
            count--;
        }
        return count == 0 ? text : NOT_SORTED_BEGIN + text.substring(0, count) + NOT_SORTED_END + text.substring(count);
    }
}
