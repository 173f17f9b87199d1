package io.github.camelmarc.record.internal;

import io.github.camelmarc.record.Flavour;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Tells a record's flavour from its content. It reads only ASCII, so it also works before the text is decoded. */
public final class FlavourEvidence {

    /** UNIMARC's general processing data has 36 characters, or 24 in authority records; real files cut it shorter. */
    private static final int SHORTEST_PROCESSING_DATA = 17;

    private static final int ENTRY_DATE_LENGTH = 8;
    private static final int CHARSET_POSITION = 26;

    private FlavourEvidence() {}

    public static Flavour weigh(PackedRecord record, @Nullable String formatAttribute) {
        Flavour declared = formatAttribute == null ? null : declared(formatAttribute);
        if (declared != null) {
            return declared;
        }
        if (hasForeignStructure(record)) {
            return Flavour.OTHER;
        }
        int unimarcLead =
                record.leader()[LeaderLayout.LAST] == ' ' && record.leader()[LeaderLayout.LENGTH_WIDTH] != ' ' ? 1 : -1;
        int seen = 0;
        for (int field = 0; field < record.fieldCount(); field++) {
            int sign = sign(record, field);
            int bit = 1 << Math.abs(sign);
            if ((seen & bit) == 0) {
                unimarcLead += Integer.signum(sign) * (Math.abs(sign) <= 2 ? 4 : 2);
                seen |= bit;
            }
        }
        if (unimarcLead <= 0) {
            return Flavour.MARC21;
        }
        return isFromTaiwan(record) ? Flavour.CMARC : Flavour.UNIMARC;
    }

    /** Numbers the telltale fields: above zero for UNIMARC, below for MARC 21; 1 and 2 count double. */
    private static int sign(PackedRecord record, int field) {
        return switch (Tags.number(record.tag(field))) {
            case 100 -> isProcessingData(record, field) ? 1 : 0;
            case 8 -> -2;
            case 200 -> 3;
            case 245 -> -4;
            case 101 -> 5;
            case 801 -> 6;
            case 4, 852, 866 -> -7;
            default -> 0;
        };
    }

    private static @Nullable Flavour declared(String formatAttribute) {
        return switch (formatAttribute.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", "")) {
            case "MARC21", "USMARC" -> Flavour.MARC21;
            case "UNIMARC", "RUSMARC", "CNMARC" -> Flavour.UNIMARC;
            case "CMARC", "CMARC3" -> Flavour.CMARC;
            case "DANMARC", "DANMARC2", "DANMARC3", "INTERMARC", "MAB2" -> Flavour.OTHER;
            default -> null;
        };
    }

    private static boolean hasForeignStructure(PackedRecord record) {
        int controlNumber = record.find("001", 0);
        byte indicatorCount = record.leader()[LeaderLayout.INDICATOR_COUNT];
        return (controlNumber >= 0 && !record.isControl(controlNumber))
                || (indicatorCount != '2' && indicatorCount >= '0' && indicatorCount <= '9');
    }

    /** In MARC 21, 100 $a is a person's name; in UNIMARC it starts with a date, which some systems leave blank. */
    private static boolean isProcessingData(PackedRecord record, int field) {
        int subfield = record.findSubfield(field, 'a');
        if (subfield < 0 || record.valueEnd(subfield) - record.valueStart(subfield) < SHORTEST_PROCESSING_DATA) {
            return false;
        }
        for (int i = 0; i < ENTRY_DATE_LENGTH; i++) {
            byte value = record.data()[record.valueStart(subfield) + i];
            if (value != ' ' && (value < '0' || value > '9')) {
                return false;
            }
        }
        return true;
    }

    /** CMARC adds the charset codes 90 to 93 to UNIMARC's, and 801 $a names the cataloguing country. */
    private static boolean isFromTaiwan(PackedRecord record) {
        String processingData = firstValue(record, "100");
        for (int at = CHARSET_POSITION; at <= CHARSET_POSITION + 2 && at + 2 <= processingData.length(); at += 2) {
            char second = processingData.charAt(at + 1);
            if (processingData.charAt(at) == '9' && second >= '0' && second <= '3') {
                return !firstValue(record, "801").equalsIgnoreCase("CN");
            }
        }
        String country = firstValue(record, "801");
        boolean inChinese = processingData.contains("chi");
        if (country.isEmpty()) {
            // Only CMARC has 681, the Chinese classification, and 805, the holdings.
            return inChinese && (record.find("681", 0) >= 0 || record.find("805", 0) >= 0);
        }
        return country.equalsIgnoreCase("TW") || (country.equalsIgnoreCase("CW") && inChinese);
    }

    private static String firstValue(PackedRecord record, String tag) {
        int field = record.find(tag, 0);
        int subfield = field < 0 ? -1 : record.findSubfield(field, 'a');
        return subfield < 0 ? "" : record.value(subfield);
    }
}
