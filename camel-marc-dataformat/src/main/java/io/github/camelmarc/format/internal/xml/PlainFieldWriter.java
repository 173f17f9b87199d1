package io.github.camelmarc.format.internal.xml;

import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.Tags;
import java.nio.charset.StandardCharsets;

/**
 * Writes the usual field of MARCXML and MarcXchange straight from a record's bytes: two indicators, codes of one
 * character, and nothing to escape in an attribute. The markup comes from templates, whose gaps are filled in place.
 */
final class PlainFieldWriter {

    private static final String TAG_GAP = " tag=\"???\"";
    private static final String CODE_GAP = " code=\"?\">";
    private static final String INDICATOR_GAPS = " ind1=\"?\" ind2=\"?\">";

    // The gaps, counted back from the end of their template.
    private static final int LAST_GAP = 3;
    private static final int FIRST_INDICATOR_GAP = 12;
    private static final int CONTROL_TAG_GAP = 5;
    private static final int DATA_TAG_GAP = 23;

    private static final boolean[] PLAIN = new boolean[256];

    static {
        for (int character = ' '; character <= '~'; character++) {
            PLAIN[character] = "<>&\"".indexOf(character) < 0;
        }
    }

    private final byte[] controlStart;
    private final byte[] controlEnd;
    private final byte[] dataStart;
    private final byte[] firstSubfield;
    private final byte[] nextSubfield;
    private final byte[] dataEnd;

    PlainFieldWriter(Markup markup) {
        controlStart = bytes(markup.open("controlfield", 1) + TAG_GAP + ">");
        controlEnd = bytes(markup.close("controlfield"));
        dataStart = bytes(markup.open("datafield", 1) + TAG_GAP + INDICATOR_GAPS);
        firstSubfield = bytes(markup.open("subfield", 2) + CODE_GAP);
        nextSubfield = bytes(markup.close("subfield") + markup.open("subfield", 2) + CODE_GAP);
        dataEnd = bytes(markup.close("subfield") + markup.close("datafield", 1));
    }

    static byte[] bytes(String markup) {
        return markup.getBytes(StandardCharsets.UTF_8);
    }

    /** Returns false, with nothing written, if the field is not a usual one. */
    boolean write(PackedRecord record, int field, ByteSink out, Problems problems) {
        int tag = record.tag(field);
        if (!(PLAIN[tag >> 16] && PLAIN[tag >> 8 & 0xFF] && PLAIN[tag & 0xFF])) {
            return false;
        }
        int forbidden;
        if (record.isControl(field)) {
            fillTag(out.put(controlStart), CONTROL_TAG_GAP, tag);
            forbidden = XmlText.escape(record.data(), record.headStart(field), record.headEnd(field), out);
            out.put(controlEnd);
        } else if (!Tags.isControl(tag) && hasPlainAttributes(record, field)) {
            forbidden = writeData(record, field, out);
        } else {
            return false;
        }
        if (forbidden != XmlText.NONE) {
            XmlText.report(forbidden, problems, "field " + Tags.text(tag));
        }
        return true;
    }

    private static boolean hasPlainAttributes(PackedRecord record, int field) {
        byte[] data = record.data();
        int head = record.headStart(field);
        int first = record.firstSubfield(field);
        int end = record.endSubfield(field);
        boolean plain = first < end
                && record.headEnd(field) - head == 2
                && PLAIN[data[head] & 0xFF]
                && PLAIN[data[head + 1] & 0xFF];
        for (int subfield = first; plain && subfield < end; subfield++) {
            int code = record.codeStart(subfield);
            plain = record.valueStart(subfield) - code == 1 && PLAIN[data[code] & 0xFF];
        }
        return plain;
    }

    private int writeData(PackedRecord record, int field, ByteSink out) {
        byte[] data = record.data();
        fillTag(out.put(dataStart), DATA_TAG_GAP, record.tag(field));
        out.array()[out.size() - FIRST_INDICATOR_GAP] = data[record.headStart(field)];
        out.array()[out.size() - LAST_GAP] = data[record.headStart(field) + 1];
        int forbidden = XmlText.NONE;
        byte[] template = firstSubfield;
        int end = record.endSubfield(field);
        for (int subfield = record.firstSubfield(field); subfield < end; subfield++) {
            int value = record.valueStart(subfield);
            out.put(template).array()[out.size() - LAST_GAP] = data[value - 1];
            forbidden = Math.max(forbidden, XmlText.escape(data, value, record.valueEnd(subfield), out));
            template = nextSubfield;
        }
        out.put(dataEnd);
        return forbidden;
    }

    private static void fillTag(ByteSink out, int gap, int tag) {
        byte[] target = out.array();
        int at = out.size() - gap;
        target[at] = (byte) (tag >> 16);
        target[at + 1] = (byte) (tag >> 8);
        target[at + 2] = (byte) tag;
    }
}
