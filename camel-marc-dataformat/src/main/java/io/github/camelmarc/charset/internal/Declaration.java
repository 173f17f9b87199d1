package io.github.camelmarc.charset.internal;

import io.github.camelmarc.record.Field;
import io.github.camelmarc.record.Flavour;
import io.github.camelmarc.record.Subfield;
import io.github.camelmarc.record.internal.Bytes;
import io.github.camelmarc.record.internal.FlavourEvidence;
import io.github.camelmarc.record.internal.LeaderLayout;
import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordPacker;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a record says of its charset: leader/09 in MARC 21, and field 100 in UNIMARC and CMARC.
 *
 * @param charset the charset to expect, or null if there is none or it is not one that can be read
 * @param wording the declaration for a message, or null if the record declares nothing
 */
record Declaration(@Nullable MarcCharset charset, @Nullable String wording, boolean marc21) {

    private static final Declaration UNICODE = new Declaration(MarcCharset.UTF_8, "leader/09 declares UTF-8", true);
    private static final Declaration MARC_8 = new Declaration(MarcCharset.MARC_8, "leader/09 declares MARC-8", true);
    private static final Declaration NONE = new Declaration(null, null, false);

    /** Where the codes start in 100 $a. There are four of two digits, for the sets G0 to G3. */
    private static final int BIBLIOGRAPHIC_POSITION = 26;

    private static final int AUTHORITY_POSITION = 13;
    private static final int HOLDINGS_POSITION = 12;
    private static final int CODES_LENGTH = 8;
    private static final int CODE_LENGTH = 2;

    static Declaration of(PackedRecord record, @Nullable Flavour chosen) {
        return switch (chosen == null ? FlavourEvidence.weigh(record, null) : chosen) {
            case MARC21 -> leaderSaysUnicode(record) ? UNICODE : MARC_8;
            case UNIMARC, CMARC -> ofProcessingData(record);
            case OTHER -> NONE;
        };
    }

    /** Tells whether the charset is the declared one, or a superset that goes by the same code. */
    boolean allows(MarcCharset found) {
        if (charset == null || charset.equals(found)) {
            return charset != null;
        }
        String codes = codesOf(charset, true);
        return !marc21 && !codes.equals("01") && codes.equals(codesOf(found, true));
    }

    /** Returns the charset that records of this flavour were in before Unicode. */
    MarcCharset usualLegacyCharset() {
        return marc21 ? MarcCharset.MARC_8 : MarcCharset.ISO_5426;
    }

    static boolean leaderSaysUnicode(PackedRecord record) {
        return record.leader()[LeaderLayout.CODING] == 'a';
    }

    private static Declaration ofProcessingData(PackedRecord record) {
        int subfield = processingData(record);
        int start = subfield < 0 ? -1 : codesStart(record, subfield);
        if (start < 0 || !isDigit(record.data()[start])) {
            return NONE;
        }
        String codes = record.text(start, Math.min(start + 2 * CODE_LENGTH, record.valueEnd(subfield)));
        MarcCharset charset = null;
        for (int at = 0; charset == null && at + CODE_LENGTH <= codes.length(); at += CODE_LENGTH) {
            charset = charsetOf(codes.substring(at, at + CODE_LENGTH));
        }
        String named = charset == null ? "" : " (" + charset.name() + ")";
        return new Declaration(charset, "field 100 declares " + Problems.quote(codes.strip()) + named, false);
    }

    /** 79, 89 and 99 are RUSMARC's, 10 is CNMARC's, and 90 to 93 are CMARC's, whose third edition had 09. */
    private static @Nullable MarcCharset charsetOf(String code) {
        return switch (code) {
            case "50" -> MarcCharset.UTF_8;
            case "03" -> MarcCharset.ISO_5426;
            case "09", "90" -> MarcCharset.CCCII;
            case "91" -> MarcCharset.find("Big5");
            case "92" -> MarcCharset.find("x-EUC-TW");
            case "10", "93" -> MarcCharset.find("GBK");
            case "79" -> MarcCharset.find("IBM866");
            case "89" -> MarcCharset.find("windows-1251");
            case "02", "99" -> MarcCharset.find("KOI8-R");
            default -> null;
        };
    }

    /** A charset that has no code is declared as ISO 646 alone, which is true of its lower half. */
    private static String codesOf(MarcCharset charset, boolean cmarc) {
        return switch (charset.name()) {
            case "ISO-5426" -> "0103";
            case "CCCII" -> cmarc ? "0190" : "01";
            case "Big5", "x-windows-950", "Big5-HKSCS" -> cmarc ? "0191" : "01";
            case "x-EUC-TW" -> cmarc ? "0192" : "01";
            case "GB2312", "GBK", "GB18030" -> cmarc ? "0193" : "0110";
            case "IBM866" -> "0179";
            case "windows-1251" -> "0189";
            case "KOI8-R", "KOI8-U" -> "0199";
            default -> charset.isUnicode() ? "50" : "01";
        };
    }

    private static int processingData(PackedRecord record) {
        int field = record.find("100", 0);
        return field < 0 ? -1 : record.findSubfield(field, 'a');
    }

    /** Returns where the codes start in the record's array, or -1 if the subfield has no place for them. */
    private static int codesStart(PackedRecord record, int subfield) {
        int start = record.valueStart(subfield);
        int end = record.valueEnd(subfield);
        int position = BIBLIOGRAPHIC_POSITION;
        byte type = record.leader()[LeaderLayout.TYPE];
        if (type >= 'x' && type <= 'z' && start + HOLDINGS_POSITION < end) {
            position = isDigit(record.data()[start + HOLDINGS_POSITION]) ? HOLDINGS_POSITION : AUTHORITY_POSITION;
        }
        int last = Math.min(end, start + position + CODES_LENGTH);
        boolean usable =
                start + position + CODE_LENGTH <= end && Bytes.indexOfNonAscii(record.data(), start, last) == last;
        return usable ? start + position : -1;
    }

    private static boolean isDigit(byte value) {
        return value >= '0' && value <= '9';
    }

    /** Returns the record declaring the charset; the same instance if it does so already, or has no place to. */
    static PackedRecord update(PackedRecord record, Flavour flavour, MarcCharset charset) {
        if (flavour == Flavour.MARC21) {
            byte coding = (byte) (charset.isUnicode() ? 'a' : ' ');
            if (record.leader()[LeaderLayout.CODING] == coding) {
                return record;
            }
            byte[] leader = record.leader().clone();
            leader[LeaderLayout.CODING] = coding;
            return record.withLeader(leader);
        }
        int subfield = flavour == Flavour.OTHER ? -1 : processingData(record);
        int start = subfield < 0 ? -1 : codesStart(record, subfield);
        if (start < 0) {
            return record;
        }
        int end = Math.min(start + CODES_LENGTH, record.valueEnd(subfield));
        String old = record.text(start, end);
        String codes = codesOf(charset, flavour == Flavour.CMARC);
        if (!codes.equals("01") && old.startsWith(codes)) {
            return record;
        }
        String padded = (codes + " ".repeat(CODES_LENGTH)).substring(0, end - start);
        return padded.equals(old) ? record : overwrite(record, subfield, start, padded);
    }

    private static PackedRecord overwrite(PackedRecord record, int subfield, int start, String codes) {
        byte[] data = record.data().clone();
        System.arraycopy(codes.getBytes(StandardCharsets.US_ASCII), 0, data, start, codes.length());
        RecordPacker packer = new RecordPacker();
        for (int field = 0; field < record.fieldCount(); field++) {
            if (record.isControl(field)) {
                packer.markControl(record.tag(field), record.headStart(field), record.headEnd(field));
            } else {
                packer.markData(record.tag(field), record.headStart(field), record.headEnd(field));
            }
            for (int next = record.firstSubfield(field); next < record.endSubfield(field); next++) {
                packer.markSubfield(record.codeStart(next), record.valueStart(next), record.valueEnd(next));
            }
        }
        PackedRecord updated = packer.packOver(record.leader(), data);
        List<Field> extended = record.extendedFields();
        if (extended == null) {
            return updated;
        }
        List<Field> fields = new ArrayList<>(extended);
        int field = record.find("100", 0);
        List<Subfield> subfields = new ArrayList<>(fields.get(field).subfields());
        int index = subfield - record.firstSubfield(field);
        if (index >= subfields.size()) {
            return record;
        }
        subfields.set(index, subfields.get(index).withValue(updated.value(subfield)));
        fields.set(field, fields.get(field).withSubfields(subfields));
        return updated.withExtendedFields(fields);
    }
}
