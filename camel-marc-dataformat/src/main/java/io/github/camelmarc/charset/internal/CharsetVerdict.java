package io.github.camelmarc.charset.internal;

import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordFault;
import java.util.List;
import java.util.stream.Collectors;

/** Weighs the readings of bytes that are neither UTF-8 nor plainly what the record declares. */
final class CharsetVerdict {

    /** The best reading is clear if it is 16 times as likely as the next. */
    private static final int CLEAR = 4;
    /** Doubt about so few bytes is a reason to report them, not to reject the record. */
    private static final int FEW_BYTES = 2;

    /** How much less likely it is that a record has two charsets, in bits. */
    private static final int MIXED = 12;

    private static final int MOST_NAMED = 3;
    private static final int ITEM_LANGUAGE = 35;
    private static final int CATALOGUING_LANGUAGE = 22;

    private final Declaration declaration;
    private final String language;
    private final Problems problems;

    CharsetVerdict(PackedRecord raw, Declaration declaration, Problems problems) {
        this.declaration = declaration;
        this.problems = problems;
        language = languagesOf(raw);
    }

    /** Returns the codes of the item's language and of the language of cataloguing, in MARC 21 or UNIMARC. */
    private static String languagesOf(PackedRecord raw) {
        int field = raw.find("008", 0);
        String fixed = field < 0 ? "" : raw.text(raw.headStart(field), raw.headEnd(field));
        return String.join(
                " ",
                codeAt(fixed, ITEM_LANGUAGE),
                codeAt(first(raw, "040", 'b'), 0),
                codeAt(first(raw, "101", 'a'), 0),
                codeAt(first(raw, "100", 'a'), CATALOGUING_LANGUAGE));
    }

    private static String first(PackedRecord raw, String tag, char code) {
        int field = raw.find(tag, 0);
        int subfield = field < 0 ? -1 : raw.findSubfield(field, code);
        return subfield < 0 ? "" : raw.value(subfield);
    }

    private static String codeAt(String text, int position) {
        return text.length() < position + 3 ? "" : text.substring(position, position + 3);
    }

    /** Returns the charset to read the sample's record in. */
    MarcCharset choose(byte[] sample) throws RecordFault {
        MarcCharset declared = declaration.charset();
        List<Reading> readings = Reading.rank(sample, declared, language);
        Reading best = readings.get(0);
        Reading asDeclared = readings.stream()
                .filter(reading -> declaration.allows(reading.charset()))
                .findFirst()
                .orElse(null);
        boolean clear = !best.poor() && (readings.size() == 1 || readings.get(1).bits() - best.bits() >= CLEAR);
        if (clear) {
            return best.charset();
        }
        boolean few = countNonAscii(sample) <= FEW_BYTES;
        boolean beaten = asDeclared == null || (!best.poor() && asDeclared.bits() - best.bits() >= (few ? 1 : CLEAR));
        if (asDeclared != null && !beaten) {
            return keepDeclared(asDeclared, readings);
        }
        if (best.poor() || !few) {
            throw unclear(readings);
        }
        problems.warn(
                "charset-suspect",
                "too little text is beyond ASCII to be sure of its charset. The likeliest are " + likeliest(readings)
                        + ". If the first is wrong, name the right one with --charset.");
        return best.charset();
    }

    private MarcCharset keepDeclared(Reading asDeclared, List<Reading> readings) throws RecordFault {
        boolean doubtful = asDeclared.poor() || !asDeclared.equals(readings.get(0));
        if (doubtful && asDeclared.invalid() > FEW_BYTES) {
            throw unclear(readings);
        }
        if (asDeclared.invalid() == 0) {
            problems.warn(
                    "charset-suspect",
                    "the text is read as " + asDeclared.charset()
                            + ", as declared, but the evidence is weak. The likeliest" + " are " + likeliest(readings)
                            + ". If it is garbled, name its charset with --charset.");
        }
        return asDeclared.charset();
    }

    private static int countNonAscii(byte[] sample) {
        int count = 0;
        for (byte value : sample) {
            count += value < 0 ? 1 : 0;
        }
        return count;
    }

    /** Tells whether words that are valid UTF-8 are meant so, and not text in the charset that is valid by chance. */
    boolean meansUtf8(byte[] sample, MarcCharset charset) {
        List<Language> all = Language.of("");
        return Surprise.of(Reading.decode(sample, MarcCharset.UTF_8), all, language)
                                .bits()
                        + MIXED
                < Surprise.of(Reading.decode(sample, charset), all, language).bits();
    }

    private static String likeliest(List<Reading> readings) {
        return readings.stream()
                .filter(reading -> reading.bits() < Reading.HOPELESS)
                .limit(MOST_NAMED)
                .map(reading -> reading.charset() + " (" + Problems.quote(firstWords(reading.text())) + ")")
                .collect(Collectors.joining(", "));
    }

    private RecordFault unclear(List<Reading> readings) {
        String declared = declaration.wording() == null ? "" : declaration.wording() + ", but ";
        return new RecordFault(
                "charset-unknown",
                declared + "the text fits no charset clearly. The likeliest are " + likeliest(readings)
                        + ". Name the right one with --charset.");
    }

    private static String firstWords(String text) {
        int end = text.indexOf(' ', Math.min(text.length(), 16));
        return (end < 0 ? text : text.substring(0, end)).strip();
    }
}
