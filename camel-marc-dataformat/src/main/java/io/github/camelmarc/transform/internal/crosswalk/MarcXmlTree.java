package io.github.camelmarc.transform.internal.crosswalk;

import io.github.camelmarc.record.Field;
import io.github.camelmarc.record.Flavour;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Subfield;
import io.github.camelmarc.transform.internal.crosswalk.engine.Element;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Reads a table's result that has the shape of MARCXML. */
final class MarcXmlTree {

    private MarcXmlTree() {}

    /** Returns a MARC 21 record with its fields in tag order, or throws {@link IllegalArgumentException}. */
    static MarcRecord toRecord(Element root) {
        MarcRecord.Builder record = MarcRecord.builder().flavour(Flavour.MARC21);
        List<Field> fields = new ArrayList<>();
        for (Element element : root.children()) {
            switch (element.name()) {
                case "leader" -> record.leader(element.text());
                case "controlfield" -> fields.add(Field.control(element.attribute("tag"), element.text()));
                case "datafield" -> fields.add(dataField(element));
                default -> throw new IllegalArgumentException("A subfield stands outside any datafield.");
            }
        }
        fields.sort(Comparator.comparing(Field::tag));
        return record.fields(fields).build();
    }

    private static Field dataField(Element field) {
        List<Subfield> subfields = new ArrayList<>();
        for (Element child : field.children()) {
            if (!child.name().equals("subfield") || child.attribute("code").length() != 1) {
                throw new IllegalArgumentException(
                        "A datafield holds only subfields, each with a code of one character.");
            }
            subfields.add(Subfield.of(child.attribute("code"), child.text()));
        }
        if (subfields.isEmpty()) {
            throw new IllegalArgumentException("A datafield has text in place of subfields.");
        }
        return Field.data(field.attribute("tag"), indicator(field, "ind1") + indicator(field, "ind2"), subfields);
    }

    private static String indicator(Element field, String name) {
        String value = field.attribute(name);
        if (value.length() > 1) {
            throw new IllegalArgumentException("An indicator has one character, not '" + value + "'.");
        }
        return value.isEmpty() ? " " : value;
    }
}
