package io.github.camelmarc.marcspec.internal;

import io.github.camelmarc.record.MarcRecord;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A parsed MARCspec: one selector, or several for subfields of the same fields. Immutable. */
public final class Spec {

    private final List<Selector> selectors;

    Spec(List<Selector> selectors) {
        this.selectors = List.copyOf(selectors);
    }

    /** Returns the first path. Any other differs from it only after the field. */
    public Address address() {
        return selectors.get(0).address();
    }

    public boolean hasSeveralPaths() {
        return selectors.size() > 1;
    }

    public boolean hasConditions() {
        return selectors.stream().anyMatch(selector -> !selector.conditions().isEmpty());
    }

    public boolean hasCharacters() {
        return selectors.stream().anyMatch(selector -> selector.address().characters() != null);
    }

    /** Returns what this spec refers to, in the record's order. */
    public List<Place> places(MarcRecord record) {
        return places(record, null);
    }

    /** Returns what this spec refers to, seen from the place that its abbreviations stand for. */
    public List<Place> places(MarcRecord record, @Nullable Place from) {
        return new Evaluation(record).select(selectors, from);
    }

    /** Returns the spec of the fields that meet the first path's conditions, whether they have its subfield or not. */
    public Spec fields() {
        return new Spec(List.of(new Selector(address().field(), selectors.get(0).conditions())));
    }

    /** Returns the spec of the whole values that this one refers to parts of. */
    public Spec withoutCharacters() {
        List<Selector> whole = new ArrayList<>();
        for (Selector selector : selectors) {
            whole.add(new Selector(selector.address().withCharacters(null), selector.conditions()));
        }
        return new Spec(whole);
    }
}
