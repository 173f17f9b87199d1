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

    private static final int MOST_NAMED = 3;
    private static final int LANGUAGE_POSITION = 35;

    private final Declaration declaration;
    private final String language;
    private final Problems problems;

    CharsetVerdict(PackedRecord raw, Declaration declaration, Problems problems) {
        this.declaration = declaration;
        this.problems = problems;
        language = languageOf(raw);
    }

    private static String languageOf(PackedRecord raw) {
        int field = raw.find("008", 0);
        if (field >= 0 && raw.headEnd(field) - raw.headStart(field) >= LANGUAGE_POSITION + 3) {
            return raw.text(raw.headStart(field) + LANGUAGE_POSITION, raw.headStart(field) + LANGUAGE_POSITION + 3);
        }
        field = raw.find("101", 0);
        int subfield = field < 0 ? -1 : raw.findSubfield(field, 'a');
        return subfield < 0 ? "" : raw.value(subfield);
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
                        + CLEAR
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
