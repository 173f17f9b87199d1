package io.github.camelmarc.transform.internal.edit;

import io.github.camelmarc.marcspec.internal.Address;
import io.github.camelmarc.marcspec.internal.Place;
import io.github.camelmarc.marcspec.internal.Range;
import io.github.camelmarc.marcspec.internal.Spec;
import io.github.camelmarc.record.Field;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Subfield;
import io.github.camelmarc.record.internal.LeaderLayout;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordFault;
import io.github.camelmarc.record.internal.Utf8;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a value wherever a spec points, and makes the subfield or field if it is missing: the work of {@code set}. */
final class Assignment {

    /** Gives the value for one place, or null to leave the place alone. */
    interface Values {
        @Nullable
        String at(@Nullable Place from, @Nullable String present);
    }

    private final Spec target;
    private final Spec wholeValues;
    private final Spec fields;
    private final Address address;
    private final boolean makesField;

    Assignment(Spec target) {
        this.target = target;
        wholeValues = target.withoutCharacters();
        fields = target.fields();
        address = target.address();
        makesField = !address.hasWildcard() && address.index() == null && !target.hasConditions();
    }

    /** Returns why a value does not fit an address, or null if it does. */
    static @Nullable String misfit(Address address, String value) {
        Range range = address.characters();
        int width = address.indicator() > 0 ? 1 : range != null && range.isFixed() ? range.to() - range.from() + 1 : 0;
        if (width > 0 && width != value.codePointCount(0, value.length())) {
            return "the value must have " + width + (width == 1 ? " character" : " characters") + ", and "
                    + Problems.quote(value) + " has not.";
        }
        if (address.isLeader() && range == null && value.length() != LeaderLayout.LENGTH) {
            return "a leader has 24 characters, and " + Problems.quote(value) + " has not.";
        }
        return address.isLeader() && !Utf8.isPrintableAscii(value) ? "a leader holds printable ASCII only." : null;
    }

    /** Returns true if there was a place for a value. */
    boolean write(Draft draft, Values values) throws RecordFault {
        boolean written = false;
        for (Place place : places(draft.record())) {
            String value = values.at(place, place.value());
            if (value != null) {
                draft.put(place, checked(value));
                written = true;
            }
        }
        boolean canMake = address.characters() == null && address.indicator() == 0 && !address.isLeader();
        return (canMake && makeMissing(draft, values)) || written;
    }

    private String checked(String value) throws RecordFault {
        String misfit = misfit(address, value);
        if (misfit != null) {
            throw Draft.fault(misfit);
        }
        // Cataloguers write a blank indicator in these ways, none of which is a valid indicator itself.
        return address.indicator() > 0 && RuleParser.BLANKS.contains(value) ? " " : value;
    }

    /** A value that ends before fixed positions do is filled up with blanks, so that they land where they belong. */
    private List<Place> places(MarcRecord record) {
        Range range = address.characters();
        if (range == null || !range.isFixed()) {
            return target.places(record);
        }
        List<Place> places = new ArrayList<>();
        for (Place whole : wholeValues.places(record)) {
            int count = whole.text().codePointCount(0, whole.text().length());
            String text = whole.text() + " ".repeat(Math.max(0, range.to() + 1 - count));
            int start = text.offsetByCodePoints(0, range.from());
            int end = text.offsetByCodePoints(0, range.to() + 1);
            places.add(new Place(whole.field(), whole.subfield(), 0, text, start, end));
        }
        return places;
    }

    private boolean makeMissing(Draft draft, Values values) throws RecordFault {
        Address.Codes codes = address.codes();
        if (codes != null && (codes.first() != codes.last() || codes.index() != null)) {
            return false;
        }
        String code = codes == null ? null : String.valueOf(codes.first());
        if (draft.record().field(address.tag()).isEmpty()) {
            String value = makesField ? values.at(null, null) : null;
            if (value != null) {
                draft.add(
                        code == null
                                ? Field.control(address.tag(), value)
                                : Field.data(address.tag(), "  ", code, value));
            }
            return value != null;
        }
        return code != null && addSubfields(draft, code, values);
    }

    private boolean addSubfields(Draft draft, String code, Values values) throws RecordFault {
        boolean added = false;
        for (Place place : fields.places(draft.record())) {
            Field field = draft.field(place);
            String value = field.isControl() || field.value(code).isPresent() ? null : values.at(place, null);
            if (value != null) {
                draft.subfields(place).add(Subfield.of(code, value));
                added = true;
            }
        }
        return added;
    }
}
