package io.github.camelmarc.transform.internal.edit;

import io.github.camelmarc.record.Field;
import io.github.camelmarc.record.Subfield;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code add 035 __ $a "..."}, or with no indicators {@code add 003 "..."}, whose one value has no code. */
record AddField(String tag, @Nullable String indicators, List<Value> values) implements Operation {

    record Value(String code, Template template) {}

    @Override
    public void perform(Draft draft) {
        List<Subfield> subfields = new ArrayList<>();
        for (Value value : values) {
            String text = value.template().fill(draft, null, null);
            if (text == null) {
                return;
            }
            if (!text.isEmpty()) {
                subfields.add(Subfield.of(value.code(), text));
            }
        }
        if (subfields.isEmpty()) {
            return;
        }
        Field field = indicators == null
                ? Field.control(tag, subfields.get(0).value())
                : Field.data(tag, indicators, subfields);
        if (!draft.record().fields(tag).contains(field)) {
            draft.add(field);
        }
    }
}
