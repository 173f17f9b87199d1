package io.github.camelmarc.validate.internal;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The definitions of a MARC format's fields. */
public final class Dictionary {

    /** The rules that go with a family of formats and that no definition states. */
    enum Conventions {
        /** A user's own dictionary: only what it says holds. */
        NONE,
        MARC21,
        UNIMARC
    }

    /** Tags of which a record has at most one, such as the main entries. */
    record Choice(List<String> tags, Definition definition) {}

    final String name;
    final Conventions conventions;
    final Map<String, Definition> fields;
    final List<Choice> choices;
    final List<String> requiredTags;
    /** How many records an input must have. */
    final long records;

    Dictionary(
            String name, Conventions conventions, Map<String, Definition> fields, List<Choice> choices, long records) {
        this.name = name;
        this.conventions = conventions;
        this.fields = fields;
        this.choices = choices;
        this.records = records;
        requiredTags = Definition.required(fields);
    }

    @Nullable
    Definition field(String tag) {
        return fields.get(tag);
    }

    String label(String tag) {
        Definition field = fields.get(tag);
        return field == null ? "" : field.label;
    }

    /** Both families leave every tag with a 9 to libraries; MARC 21's own 490 is defined, so it is never asked about. */
    boolean isLocalTag(String tag) {
        boolean numeric = true;
        for (int i = 0; i < tag.length(); i++) {
            numeric &= tag.charAt(i) >= '0' && tag.charAt(i) <= '9';
        }
        return conventions != Conventions.NONE && (tag.startsWith("9") || (numeric && tag.indexOf('9') >= 0));
    }

    boolean isLocalCode(String code) {
        return conventions != Conventions.NONE && code.equals("9");
    }
}
