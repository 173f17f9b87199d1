package io.github.camelmarc.charset.internal;

import io.github.camelmarc.record.internal.Bytes;
import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.Problems;

/** The five entities of XML, which a careless export leaves in a record's text. */
final class XmlEntities {

    private static final String[] NAMES = {"&amp;", "&lt;", "&gt;", "&quot;", "&apos;"};
    private static final String CHARACTERS = "&<>\"'";

    private XmlEntities() {}

    /** Returns the character of the entity at {@code at}, or 0. */
    static int character(byte[] bytes, int at, int end) {
        for (int entity = 0; entity < NAMES.length; entity++) {
            String name = NAMES[entity];
            int same = 0;
            while (same < name.length() && at + same < end && bytes[at + same] == name.charAt(same)) {
                same++;
            }
            if (same == name.length()) {
                return CHARACTERS.charAt(entity);
            }
        }
        return 0;
    }

    /** Only warns: a record may well mean what it says, as in a note about XML. */
    static void warn(PackedRecord record, Problems problems) {
        Values values = new Values(record);
        while (values.next()) {
            int at = values.start() - 1;
            while ((at = Bytes.indexOf(record.data(), at + 1, values.end(), '&')) < values.end()) {
                int entity = CHARACTERS.indexOf(character(record.data(), at, values.end()));
                if (entity >= 0) {
                    problems.warn(
                            "entity-in-text",
                            values.field() + " has " + NAMES[entity] + ", probably left over from XML; it is kept.");
                    return;
                }
            }
        }
    }
}
