package io.github.camelmarc.validate.internal;

import io.github.camelmarc.record.internal.Tags;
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

    private final @Nullable Definition[] byNumber = new Definition[1000];

    Dictionary(
            String name, Conventions conventions, Map<String, Definition> fields, List<Choice> choices, long records) {
        this.name = name;
        this.conventions = conventions;
        this.fields = fields;
        this.choices = choices;
        this.records = records;
        requiredTags = Definition.required(fields);
        for (Map.Entry<String, Definition> entry : fields.entrySet()) {
            entry.getValue().index();
            int number = number(entry.getKey());
            if (number >= 0) {
                byNumber[number] = entry.getValue();
            }
        }
    }

    @Nullable
    Definition field(String tag) {
        int number = number(tag);
        return number >= 0 ? byNumber[number] : fields.get(tag);
    }

    /** Returns -1 unless the tag is three digits. */
    private static int number(String tag) {
        boolean packable =
                tag.length() == Tags.LENGTH && (tag.charAt(0) | tag.charAt(1) | tag.charAt(2)) <= Byte.MAX_VALUE;
        return packable ? Tags.number(Tags.pack(tag)) : -1;
    }

    String label(String tag) {
        Definition field = fields.get(tag);
        return field == null ? "" : field.label;
    }

    /** Both families leave every tag with a 9 to libraries; MARC 21's own 490 is defined, so it is never asked about. */
    boolean isLocalTag(String tag) {

        return conventions != Conventions.NONE && (tag.startsWith("9") || (number(tag) >= 0 && tag.indexOf('9') >= 0));
    }

    boolean isLocalCode(String code) {
        return conventions != Conventions.NONE && code.equals("9");
    }
}
