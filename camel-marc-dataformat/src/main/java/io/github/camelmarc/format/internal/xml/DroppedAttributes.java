package io.github.camelmarc.format.internal.xml;

import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.internal.Problems;

/** Reports attributes that an XML form has no place for, unless they say only what a reader assumes anyway. */
final class DroppedAttributes {

    private DroppedAttributes() {}

    static void noteFormat(String format, String target, Problems problems) {
        if (!format.replace(" ", "").equalsIgnoreCase("MARC21")) {
            note("format=" + Problems.quote(format), target, problems);
        }
    }

    static void noteFormatAndType(MarcRecord record, String target, Problems problems) {
        noteFormat(record.format().orElse("MARC21"), target, problems);
        String type = record.type().orElse("Bibliographic");
        if (!type.equals("Bibliographic")) {
            note("type=" + Problems.quote(type), target, problems);
        }
    }

    static void note(String attribute, String target, Problems problems) {
        problems.warn("xml-attribute-dropped", target + " has no place for " + attribute + "; MarcXchange has.");
    }
}
