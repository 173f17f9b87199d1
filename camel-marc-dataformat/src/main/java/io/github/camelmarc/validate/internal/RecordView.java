package io.github.camelmarc.validate.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A record as Avram sees it, which is wider than MARC. Subfields are numbered through the whole record. */
public interface RecordView {

    /** What {@link #indicator} returns for one that the field lacks. */
    int ABSENT = -1;

    /** Returns the leader, or an empty string. */
    String leader();

    int fieldCount();

    String tag(int field);

    /** Returns the value of a field without subfields, else null. */
    @Nullable
    String value(int field);

    /** Returns an indicator's code point, by its number from 1. */
    int indicator(int field, int number);

    int firstSubfield(int field);

    int endSubfield(int field);

    String code(int subfield);

    String subfieldValue(int subfield);

    default boolean isEmpty(int subfield) {
        return subfieldValue(subfield).isEmpty();
    }

    /** Returns the names of the types whose definitions hold for a field, such as {@code Books}. */
    List<String> types(int field);

    /** Returns the field's first subfield with this code, or -1. */
    default int find(int field, String code) {
        int end = endSubfield(field);
        for (int subfield = firstSubfield(field); subfield < end; subfield++) {
            if (code(subfield).equals(code)) {
                return subfield;
            }
        }
        return -1;
    }

    /** Returns the first field with this tag, or -1. */
    default int find(String tag) {
        for (int field = 0; field < fieldCount(); field++) {
            if (tag(field).equals(tag)) {
                return field;
            }
        }
        return -1;
    }
}
