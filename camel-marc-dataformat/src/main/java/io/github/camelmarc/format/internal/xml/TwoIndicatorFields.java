package io.github.camelmarc.format.internal.xml;

import io.github.camelmarc.record.Field;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Subfield;
import io.github.camelmarc.record.internal.LeaderLayout;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordFault;
import io.github.camelmarc.record.internal.Tags;

/** The bounds on a data field in every XML form but MarcXchange. */
final class TwoIndicatorFields {

    private TwoIndicatorFields() {}

    /** Returns a data field as {@code format} holds it, or refuses it. */
    static Field admit(Field field, MarcRecord record, String format, Problems problems) throws RecordFault {
        int indicators = length(field.indicators());
        if (indicators > 2) {
            throw refusal(field, indicators + " indicators", format);
        }
        if (!field.embedded().isEmpty()) {
            throw refusal(field, "embedded data", format);
        }
        if (Tags.isControl(Tags.pack(field.tag()))) {
            throw refusal(field, "indicators or subfields under a control field's tag", format);
        }
        for (Subfield subfield : field.subfields()) {
            if (length(subfield.code()) != 1) {
                throw refusal(field, "the subfield code " + Problems.quote(subfield.code()), format);
            }
        }
        if (indicators == 2 || record.leader().charAt(LeaderLayout.INDICATOR_COUNT) == '0' + indicators) {
            return field;
        }
        problems.repair("indicator-missing", "field " + field.tag() + " lacks an indicator; it is written as blank.");
        return field.withIndicators(field.indicators() + " ".repeat(2 - indicators));
    }

    static RecordFault refusal(Field field, String found, String format) {
        return new RecordFault(
                "needs-marcxchange",
                "field " + field.tag() + " has " + found + ", which " + format
                        + " cannot hold. Write MarcXchange: --to marcxchange.");
    }

    private static int length(String text) {
        return text.codePointCount(0, text.length());
    }
}
