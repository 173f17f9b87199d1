package io.github.camelmarc.charset.internal;

import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.record.internal.Bytes;
import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordPacker;
import io.github.camelmarc.record.internal.Tags;
import java.util.BitSet;

/**
 * Rejoins subfields that were cut inside a character. Systems that show the delimiter as | turn every byte 7C into one,
 * though it is also Cyrillic Э and a part of many East Asian characters.
 */
final class FalseDelimiters {

    private static final int CYRILLIC = 'N';

    private FalseDelimiters() {}

    /** Returns the same record if it has none. */
    static PackedRecord rejoin(PackedRecord raw, Problems problems) {
        BitSet cut = new BitSet();
        for (int field = 0; field < raw.fieldCount(); field++) {
            for (int subfield = raw.firstSubfield(field) + 1; subfield < raw.endSubfield(field); subfield++) {
                if (isCutBefore(raw, subfield)) {
                    cut.set(subfield);
                    problems.repair(
                            "delimiter-in-character",
                            "field " + Tags.text(raw.tag(field)) + " has a subfield delimiter in place of the byte 7C"
                                    + " of a character; the two subfields are one again.");
                }
            }
        }
        return cut.isEmpty() ? raw : join(raw, cut);
    }

    private static boolean isCutBefore(PackedRecord raw, int subfield) {
        byte[] data = raw.data();
        int end = raw.valueEnd(subfield - 1);
        Escape last = null;
        int runStart = raw.valueStart(subfield - 1);
        for (int at = runStart; (at = Bytes.indexOf(data, at, end, Escape.ESC)) < end; at++) {
            last = Escape.at(data, at, end);
            runStart = last == null ? at : at + last.length();
        }
        if (last == null
                || last.upper()
                || !Iso2022Decoder.continuesLastSet(data, raw.codeStart(subfield), raw.valueEnd(subfield))) {
            return false;
        }
        if (last.set() == CYRILLIC) {
            // A capital starts a word; after a word's last letter or a full stop, the delimiter is real.
            boolean oddCode = Character.isUpperCase(data[raw.codeStart(subfield)]);
            return oddCode || runStart == end || data[end - 1] == ' ' || data[end - 1] == '"';
        }
        int partial = (end - runStart) % EastAsianSet.WIDTH;
        if (last.set() != GraphicSets.EAST_ASIAN || partial == 0) {
            return false;
        }
        byte[] character = {
            data[end - partial],
            partial == 1 ? (byte) '|' : data[end - 1],
            partial == 1 ? data[raw.codeStart(subfield)] : (byte) '|'
        };
        return EastAsianSet.EACC.character(character, 0, character.length) != 0;
    }

    private static PackedRecord join(PackedRecord raw, BitSet cut) {
        RecordPacker packer = new RecordPacker();
        ByteSink text = packer.text();
        for (int field = 0; field < raw.fieldCount(); field++) {
            int start = text.size();
            text.put(raw.data(), raw.headStart(field), raw.headEnd(field));
            if (raw.isControl(field)) {
                packer.markControl(raw.tag(field), start, text.size());
            } else {
                packer.markData(raw.tag(field), start, text.size());
            }
            int subfield = raw.firstSubfield(field);
            while (subfield < raw.endSubfield(field)) {
                int codeStart = text.size();
                int valueStart = codeStart + raw.valueStart(subfield) - raw.codeStart(subfield);
                text.put(raw.data(), raw.codeStart(subfield), raw.valueEnd(subfield));
                while (cut.get(++subfield)) {
                    text.put('|').put(raw.data(), raw.codeStart(subfield), raw.valueEnd(subfield));
                }
                packer.markSubfield(codeStart, valueStart, text.size());
            }
        }
        return packer.pack(raw.leader());
    }
}
