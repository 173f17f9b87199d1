package io.github.camelmarc.transform.internal.edit;

import io.github.camelmarc.marcspec.internal.Place;
import io.github.camelmarc.marcspec.internal.Spec;
import io.github.camelmarc.record.Field;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code sort}: the chosen fields change places among themselves, by tag or by a value. Equal ones keep their order. */
record Sort(Spec fields, @Nullable Spec key) implements Operation {

    private record Keyed(@Nullable String key, Field field) {}

    @Override
    public void perform(Draft draft) {
        List<Place> places = fields.places(draft.record());
        List<Keyed> sorted = new ArrayList<>();
        for (Place place : places) {
            Field field = draft.field(place);
            sorted.add(new Keyed(key == null ? field.tag() : draft.first(key, place), field));
        }
        sorted.sort(Comparator.comparing((Keyed keyed) -> keyed.key() == null)
                .thenComparing(keyed -> Objects.requireNonNullElse(keyed.key(), ""), String.CASE_INSENSITIVE_ORDER));
        for (int i = 0; i < places.size(); i++) {
            draft.replaceField(places.get(i), sorted.get(i).field());
        }
    }
}
