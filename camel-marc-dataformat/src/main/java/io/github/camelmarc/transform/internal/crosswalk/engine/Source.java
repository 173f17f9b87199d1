package io.github.camelmarc.transform.internal.crosswalk.engine;

import io.github.camelmarc.record.Field;
import io.github.camelmarc.record.MarcRecord;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a crosswalk reads: a MARC record, or the elements of a Dublin Core record. Good for one run. */
public final class Source {

    /**
     * A table may copy one subfield beside each of many others, so a crafted record could grow with the square of its
     * size. The work is therefore limited to a multiple of that size, far above what real records need.
     */
    static final int WORK_PER_CHARACTER = 100;

    private static final long FREE_WORK = 4_000_000;

    /** Thrown when a record has used up its allowance of work. */
    static final class Exhausted extends RuntimeException {

        private static final long serialVersionUID = 1L;

        Exhausted() {
            super(null, null, false, false);
        }
    }

    final SourceField[] fields;
    /** A bit for each numeric tag that the record has. */
    final BitSet numbers = new BitSet(1000);

    final List<String> warnings = new ArrayList<>(0);
    private final Map<String, Scope> leading = new HashMap<>();
    private long allowance = FREE_WORK;

    private Source(List<SourceField> all) {
        fields = all.toArray(new SourceField[0]);
        for (SourceField field : fields) {
            field.leading = leading.putIfAbsent(field.tag, Scope.of(this, field)) == null;
            if (field.number >= 0) {
                numbers.set(field.number);
            }
            allowance += WORK_PER_CHARACTER * field.size();
        }
    }

    /** Each 880 takes the tag that its $6 names, and the place after its partner. */
    public static Source of(MarcRecord record) {
        List<Field> fields = record.fields();
        Map<String, List<SourceField>> alternates = alternates(fields);
        List<SourceField> all = new ArrayList<>(fields.size() + 1);
        all.add(new SourceField("LDR", record.leader().toString()));
        for (Field field : fields) {
            if (field.tag().equals("880")) {
                continue;
            }
            SourceField regular = new SourceField(field.tag(), field);
            all.add(regular);
            Linkage link = alternates.isEmpty() ? null : Linkage.of(field);
            List<SourceField> partners =
                    link == null || !link.isPaired() ? null : alternates.remove(field.tag() + link.occurrence());
            if (link != null && partners != null) {
                regular.pair = link.occurrence();
                for (SourceField partner : partners) {
                    partner.pair = regular.pair;
                    all.add(partner);
                }
            }
        }
        alternates.values().forEach(all::addAll);
        return new Source(all);
    }

    /** Makes each named value a field of that name, with the value in $a. */
    public static Source ofNamedValues(List<Map.Entry<String, String>> values) {
        List<SourceField> all = new ArrayList<>();
        for (Map.Entry<String, String> value : values) {
            if (!value.getValue().isBlank()) {
                all.add(new SourceField(value.getKey(), Field.data("500", "", "a", value.getValue())));
            }
        }
        return new Source(all);
    }

    private static Map<String, List<SourceField>> alternates(List<Field> fields) {
        Map<String, List<SourceField>> alternates = new LinkedHashMap<>();
        for (Field field : fields) {
            if (field.tag().equals("880")) {
                Linkage link = Linkage.of(field);
                String tag = link == null ? field.tag() : link.tag();
                alternates
                        .computeIfAbsent(link == null ? tag : tag + link.occurrence(), key -> new ArrayList<>())
                        .add(new SourceField(tag, field));
            }
        }
        return alternates;
    }

    Scope leading(String tag) {
        Scope scope = leading.get(tag);
        return scope != null ? scope : Scope.of(this, SourceField.NONE);
    }

    void charge(int work) {
        allowance -= work;
        if (allowance < 0) {
            throw new Exhausted();
        }
    }
}
