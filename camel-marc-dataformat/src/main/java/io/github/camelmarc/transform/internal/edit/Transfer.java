package io.github.camelmarc.transform.internal.edit;

import io.github.camelmarc.marcspec.internal.Address;
import io.github.camelmarc.marcspec.internal.Place;
import io.github.camelmarc.marcspec.internal.Spec;
import io.github.camelmarc.record.Field;
import io.github.camelmarc.record.Subfield;
import io.github.camelmarc.record.internal.RecordFault;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code copy} and {@code move}. A move deletes only what has found a new place. */
final class Transfer implements Operation {

    /** What is made of the source, which the form of the target decides. */
    enum Kind {
        /** {@code 440 to 490} */
        FIELDS,
        /** {@code 020$a to $z} */
        WITHIN_FIELD,
        /** {@code 001 to 035$a} */
        NEW_FIELDS,
        /** {@code 090$a to 852[0]$h} */
        INTO_FIELDS,
        /** {@code 041$a to 008/35-37} */
        VALUE;

        static Kind of(Spec target) {
            Address address = target.address();
            if (address.isWholeField() && !address.isLeader() && !RuleParser.isControlTag(address.tag())) {
                return FIELDS;
            }
            if (address.codes() == null || address.characters() != null) {
                return VALUE;
            }
            if (address.scope() == Address.Scope.SAME_FIELD || address.scope() == Address.Scope.SAME_SUBFIELD) {
                return WITHIN_FIELD;
            }
            return address.index() == null && !target.hasConditions() ? NEW_FIELDS : INTO_FIELDS;
        }
    }

    private final Spec source;
    private final Spec targetFields;
    private final Assignment assignment;
    private final Kind kind;
    private final String tag;
    private final String code;
    private final @Nullable String indicators;
    private final boolean move;

    Transfer(Spec source, Spec target, @Nullable String indicators, boolean move) {
        this.source = source;
        this.indicators = indicators;
        this.move = move;
        targetFields = target.fields();
        assignment = new Assignment(target);
        kind = Kind.of(target);
        tag = target.address().tag();
        Address.Codes codes = target.address().codes();
        code = codes == null ? "" : String.valueOf(codes.first());
    }

    @Override
    public void perform(Draft draft) throws RecordFault {
        List<Place> places = source.places(draft.record());
        if (places.isEmpty()) {
            return;
        }
        List<Place> leftBehind = switch (kind) {
            case FIELDS -> retag(draft, places);
            case WITHIN_FIELD -> withinField(draft, places);
            case NEW_FIELDS -> newFields(draft, places);
            case INTO_FIELDS -> intoFields(draft, places);
            case VALUE -> value(draft, places.get(0));
        };
        if (move) {
            for (Place place : leftBehind) {
                draft.remove(place);
            }
        }
    }

    private List<Place> retag(Draft draft, List<Place> places) throws RecordFault {
        for (Place place : places) {
            Field field = draft.field(place);
            if (field.isControl()) {
                throw Draft.fault("field " + field.tag() + " is a control field. Name a subfield: " + tag + "$a.");
            }
            Field made = field.withTag(tag).withIndicators(indicators(field.indicators(), field.indicators()));
            draft.add(move ? made : withoutIds(made));
        }
        return places;
    }

    /** An XML id must stay unique. */
    private static Field withoutIds(Field field) {
        List<Subfield> subfields = field.subfields().stream()
                .map(subfield -> subfield.withId(null))
                .toList();
        return (field.embedded().isEmpty() ? field.withSubfields(subfields) : field).withId(null);
    }

    private List<Place> withinField(Draft draft, List<Place> places) throws RecordFault {
        List<Place> copied = new ArrayList<>();
        for (Place place : places) {
            Subfield subfield = Subfield.of(code, place.value());
            if (targetFields.places(draft.record(), place).isEmpty()) {
                continue;
            }
            if (move && place.textWith("").isEmpty()) {
                draft.replace(place, subfield);
            } else {
                draft.subfields(place).add(subfield);
                copied.add(place);
            }
        }
        return copied;
    }

    private List<Place> newFields(Draft draft, List<Place> places) {
        List<Subfield> subfields = new ArrayList<>();
        for (int i = 0; i < places.size(); i++) {
            Place place = places.get(i);
            subfields.add(Subfield.of(code, place.value()));
            if (i + 1 == places.size() || places.get(i + 1).field() != place.field()) {
                String own = place.isLeader() ? "" : draft.field(place).indicators();
                draft.add(Field.data(tag, indicators(own, "  "), subfields));
                subfields.clear();
            }
        }
        return places;
    }

    private List<Place> intoFields(Draft draft, List<Place> places) throws RecordFault {
        List<Place> fields = targetFields.places(draft.record());
        for (Place field : fields) {
            for (Place place : places) {
                draft.subfields(field).add(Subfield.of(code, place.value()));
            }
        }
        return fields.isEmpty() ? List.of() : places;
    }

    private List<Place> value(Draft draft, Place place) throws RecordFault {
        return assignment.write(draft, (from, present) -> place.value()) ? List.of(place) : List.of();
    }

    private String indicators(String ofSource, String byDefault) {
        if (indicators == null) {
            return byDefault;
        }
        int[] own = (ofSource + " ".repeat(indicators.length())).codePoints().toArray();
        StringBuilder chosen = new StringBuilder();
        for (int i = 0; i < indicators.length(); i++) {
            chosen.appendCodePoint(indicators.charAt(i) == '.' ? own[i] : indicators.charAt(i));
        }
        return chosen.toString();
    }
}
