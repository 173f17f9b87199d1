package io.github.camelmarc.transform.internal.edit;

import io.github.camelmarc.marcspec.internal.Place;
import io.github.camelmarc.marcspec.internal.Spec;
import io.github.camelmarc.record.Field;
import io.github.camelmarc.record.Subfield;
import io.github.camelmarc.record.internal.RecordFault;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code add 856$z "..."}: at the end of each matching field, or beside its {@code neighbour} subfield. */
record AddSubfield(
        Spec fields, String code, Template value, @Nullable String neighbour, boolean before) implements Operation {

    @Override
    public void perform(Draft draft) throws RecordFault {
        for (Place place : fields.places(draft.record())) {
            Field field = draft.field(place);
            String text = field.isControl() ? null : value.fill(draft, place, null);
            if (text != null && !text.isEmpty() && !field.values(code).contains(text)) {
                draft.subfields(place).add(position(field), Subfield.of(code, text));
            }
        }
    }

    private int position(Field field) {
        List<String> codes = field.subfields().stream().map(Subfield::code).toList();
        if (neighbour == null || !codes.contains(neighbour)) {
            return codes.size();
        }
        return before ? codes.indexOf(neighbour) : codes.lastIndexOf(neighbour) + 1;
    }
}
