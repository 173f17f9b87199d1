package io.github.camelmarc.transform.internal.flavour;

import io.github.camelmarc.record.internal.Tags;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A {@code field} or {@code also} block of a table. It is not changed once its table is read. */
final class FieldRule {

    static final String SAME = "same";

    /** An {@code add} line. */
    record Addition(String code, Lookup lookup) {}

    final List<String> tags = new ArrayList<>();
    final List<SubfieldRule> subfields = new ArrayList<>();
    final List<Addition> additions = new ArrayList<>();
    final List<List<Lookup>> indicatorLookups = List.of(new ArrayList<>(), new ArrayList<>());
    /** The marks to cut a subfield at, by its code. */
    final Map<String, List<String>> splits = new HashMap<>();
    /** The length of the codes that a subfield may have several of, by its code. */
    final Map<String, Integer> widths = new HashMap<>();

    boolean additional;
    String target = SAME;
    String indicators = SAME;
    Predicate<Scope> condition = scope -> true;

    boolean strips;
    boolean merges;
    boolean endsWithStop;
    String order = "";
    String bracketed = "";
    String closing = "";

    @Nullable
    Lookup nonfiling;

    boolean appliesTo(String tag) {
        int packed = Tags.pack(tag);
        return tags.stream().anyMatch(pattern -> Tags.matches(packed, pattern));
    }
}
