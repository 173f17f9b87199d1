package io.github.camelmarc.validate.internal;

import io.github.camelmarc.record.MarcRecord;
import org.jspecify.annotations.Nullable;

/** The labels of the built-in dictionary that fits a record. A label that is not known is empty. */
public final class Labels {

    private final @Nullable Dictionary dictionary;

    private Labels(@Nullable Dictionary dictionary) {
        this.dictionary = dictionary;
    }

    public static Labels of(MarcRecord record) {
        BuiltIn builtIn = BuiltIn.of(record, record.flavour());
        return new Labels(builtIn == null ? null : builtIn.dictionary());
    }

    /** The leader's tag is {@code LDR}. */
    public String field(String tag) {
        return dictionary == null ? "" : dictionary.label(tag);
    }

    public String subfield(String tag, String code) {
        Definition field = dictionary == null ? null : dictionary.field(tag);
        Definition subfield = field == null ? null : field.subfield(code);
        return subfield == null ? "" : subfield.label;
    }
}
