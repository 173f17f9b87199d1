package io.github.camelmarc.transform.internal.edit;

import io.github.camelmarc.marcspec.internal.Address;
import io.github.camelmarc.marcspec.internal.Place;
import io.github.camelmarc.marcspec.internal.Spec;
import io.github.camelmarc.record.Field;
import io.github.camelmarc.record.Leader;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Problem;
import io.github.camelmarc.record.Subfield;
import io.github.camelmarc.record.internal.LeaderLayout;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordFault;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The changes that one rule makes to one record. Fields and subfields keep their numbers until {@link #finish}, so
 * the places that a spec found stay valid.
 */
final class Draft {

    private record Lookup(Spec spec, int field) {}

    private final MarcRecord record;
    private final Function<String, @Nullable String> headers;
    private final String rule;

    /** A null stands for what was deleted. */
    private final Map<Integer, @Nullable Field> fields = new HashMap<>();

    private final Map<Integer, List<@Nullable Subfield>> subfields = new HashMap<>();
    /** One rule adds fields of one tag only. */
    private final List<Field> added = new ArrayList<>();

    private final Map<Lookup, Optional<String>> firstValues = new HashMap<>();
    private final Set<String> missingHeaders = new HashSet<>();
    private Leader leader;
    private boolean dropped;

    Draft(MarcRecord record, Function<String, @Nullable String> headers, String rule) {
        this.record = record;
        this.headers = headers;
        this.rule = rule;
        leader = record.leader();
    }

    /** Returns the record as it was before the rule. */
    MarcRecord record() {
        return record;
    }

    Field field(Place place) {
        return record.fields().get(place.field());
    }

    /** Returns a reference's first value. It is looked up once for all the places that see the same one. */
    @Nullable
    String first(Spec spec, @Nullable Place from) {
        Address.Scope scope = spec.address().scope();
        if (scope == Address.Scope.SAME_SUBFIELD) {
            return lookUp(spec, from).orElse(null);
        }
        Lookup lookup = new Lookup(spec, scope == Address.Scope.RECORD || from == null ? Place.NONE : from.field());
        return firstValues.computeIfAbsent(lookup, unused -> lookUp(spec, from)).orElse(null);
    }

    private Optional<String> lookUp(Spec spec, @Nullable Place from) {
        List<Place> places = spec.places(record, from);
        return places.isEmpty() ? Optional.empty() : Optional.of(places.get(0).value());
    }

    @Nullable
    String header(String name, boolean required) {
        String value = headers.apply(name);
        if (value == null && required) {
            missingHeaders.add(name);
        }
        return value;
    }

    /** Writes a value into a place. */
    void put(Place place, String value) throws RecordFault {
        String text = place.textWith(value);
        if (text.equals(place.text())) {
            return;
        }
        if (place.isLeader()) {
            if (!LeaderLayout.isWellFormed(text)) {
                throw fault("a leader is 24 printable ASCII characters, not " + Problems.quote(text) + ".");
            }
            leader = Leader.of(text);
        } else if (place.subfield() != Place.NONE) {
            replace(place, field(place).subfields().get(place.subfield()).withValue(text));
        } else if (place.indicator() > 0) {
            putIndicator(place, text);
        } else if (field(place).isControl()) {
            Field old = field(place);
            fields.put(
                    place.field(),
                    Field.control(old.tag(), text).withId(old.id().orElse(null)));
        } else {
            throw fault("field " + field(place).tag() + " has subfields. Name one in the rule.");
        }
    }

    private void putIndicator(Place place, String value) throws RecordFault {
        Field field = field(place);
        if (value.codePointCount(0, value.length()) != 1) {
            throw fault(
                    "an indicator of field " + field.tag() + " is one character, not " + Problems.quote(value) + ".");
        }
        int[] indicators = field.indicators().codePoints().toArray();
        indicators[place.indicator() - 1] = value.codePointAt(0);
        fields.put(place.field(), field.withIndicators(new String(indicators, 0, indicators.length)));
    }

    /** Deletes a field, a subfield, or characters of a subfield. A subfield with no characters left goes too. */
    void remove(Place place) throws RecordFault {
        if (place.subfield() == Place.NONE) {
            fields.put(place.field(), null);
        } else if (place.textWith("").isEmpty()) {
            replace(place, null);
        } else {
            put(place, "");
        }
    }

    void replace(Place place, @Nullable Subfield subfield) throws RecordFault {
        subfields(place).set(place.subfield(), subfield);
    }

    void replaceField(Place place, Field field) {
        fields.put(place.field(), field);
    }

    /** Returns the list of a field's subfields, for a rule to change. */
    List<@Nullable Subfield> subfields(Place place) throws RecordFault {
        Field field = field(place);
        if (field.isControl() || !field.embedded().isEmpty()) {
            throw fault("field " + field.tag() + (field.isControl() ? " is a control field" : " holds embedded data")
                    + ", so it has no subfields to change. Leave it out of the rule's MARCspec.");
        }
        return subfields.computeIfAbsent(place.field(), unused -> new ArrayList<>(field.subfields()));
    }

    void add(Field field) {
        added.add(field);
    }

    void drop() {
        dropped = true;
    }

    static RecordFault fault(String reason) {
        return new RecordFault("edit-failed", reason);
    }

    /** Returns the changed record, the same instance if nothing changed, or null if it is dropped. */
    @Nullable
    MarcRecord finish() {
        if (dropped) {
            return null;
        }
        boolean touched = !fields.isEmpty() || !subfields.isEmpty() || !added.isEmpty();
        List<Field> result = touched ? mergedFields() : null;
        boolean sameFields = result == null || result.equals(record.fields());
        if (sameFields
                && missingHeaders.isEmpty()
                && leader.toString().equals(record.leader().toString())) {
            return record;
        }
        MarcRecord.Builder builder = record.toBuilder().leader(leader);
        for (String name : missingHeaders) {
            builder.problem(Problem.warning(
                    "edit-header-missing",
                    rule + ": there is no header " + Problems.quote(name) + ", so the rule was passed over."));
        }
        return (result == null ? builder : builder.fields(result)).build();
    }

    private List<Field> mergedFields() {
        List<Field> original = record.fields();
        List<Field> merged = new ArrayList<>();
        for (int number = 0; number < original.size(); number++) {
            Field field = fields.containsKey(number) ? fields.get(number) : original.get(number);
            List<@Nullable Subfield> changed = subfields.get(number);
            if (field != null && changed != null) {
                List<Subfield> kept = new ArrayList<>();
                for (Subfield subfield : changed) {
                    if (subfield != null) {
                        kept.add(subfield);
                    }
                }
                field = kept.isEmpty() && !changed.isEmpty() ? null : field.withSubfields(kept);
            }
            if (field != null) {
                merged.add(field);
            }
        }
        if (!added.isEmpty()) {
            merged.addAll(positionFor(added.get(0).tag(), merged), added);
        }
        return merged;
    }

    /** After the nearest tag that is not greater, which is right even where local fields stand out of order. */
    private static int positionFor(String tag, List<Field> fields) {
        int position = 0;
        String nearest = "";
        for (int number = 0; number < fields.size(); number++) {
            String other = fields.get(number).tag();
            if (other.compareTo(tag) <= 0 && other.compareTo(nearest) >= 0) {
                nearest = other;
                position = number + 1;
            }
        }
        return position;
    }
}
