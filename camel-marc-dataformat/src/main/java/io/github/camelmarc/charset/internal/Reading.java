package io.github.camelmarc.charset.internal;

import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.record.internal.Bytes;
import io.github.camelmarc.record.internal.Problems;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A sample of a record's bytes as one charset reads it.
 *
 * @param invalid how many of its characters stand for bytes that the charset does not have
 * @param bits the text's surprise and the charset's rarity together; the lower, the likelier
 */
record Reading(MarcCharset charset, String text, int invalid, int bits, boolean poor) {

    /** How much likelier a charset is for being declared, in bits. */
    private static final int DECLARED = 8;
    /** A blank leader/09 is often a default that nobody set. */
    private static final int DECLARED_MARC_8 = 2;

    /** How much less likely it is that a charset was not declared, and has a damaged byte as well. */
    private static final int ALSO_DAMAGED = 12;
    /** How much less likely it is that all the words of another alphabet have a single letter. */
    private static final int SINGLE_LETTERS = 12;

    private static final int FIRST_LOOK = 20;
    private static final int FAR_BEHIND = 64;
    static final int HOPELESS = Integer.MAX_VALUE / 2;

    /** Returns the readings that differ in their text, likeliest first. The declared one is always among them. */
    static List<Reading> rank(byte[] sample, @Nullable MarcCharset declared, String language) {
        List<Candidate> candidates = new ArrayList<>();
        Shape shape = Shape.of(sample);
        for (Candidate candidate : Candidate.ALL) {
            if (shape.admits(candidate) || candidate.charsets().contains(declared)) {
                candidates.add(candidate);
            }
        }
        if (declared != null
                && candidates.stream().noneMatch(known -> known.charsets().contains(declared))) {
            candidates.add(Candidate.of(declared.name(), 0, ""));
        }
        if (sample.length > 2 * FIRST_LOOK) {
            candidates = shortlist(sample, candidates, declared, language);
        }
        Map<String, Reading> byText = new LinkedHashMap<>();
        for (Candidate candidate : candidates) {
            Reading reading = of(sample, candidate, candidate.charsets().contains(declared), language);
            if (reading != null) {
                byText.merge(reading.text, reading, Reading::likelier);
            }
        }
        List<Reading> ranked = new ArrayList<>(byText.values());
        if (ranked.stream().allMatch(reading -> reading.bits == HOPELESS)) {
            MarcCharset latin = MarcCharset.named("ISO-8859-1");
            ranked.add(new Reading(latin, decode(sample, latin), 0, 0, true));
        }
        ranked.sort(Comparator.comparingInt(Reading::bits));
        return ranked;
    }

    /** Drops the candidates that are far behind after the first words, which saves most of the work. */
    private static List<Candidate> shortlist(
            byte[] sample, List<Candidate> candidates, @Nullable MarcCharset declared, String language) {
        byte[] start = Arrays.copyOf(sample, Bytes.indexOf(sample, FIRST_LOOK, sample.length - 1, ' ') + 1);
        int[] bits = new int[candidates.size()];
        int least = Integer.MAX_VALUE;
        for (int i = 0; i < bits.length; i++) {
            Reading reading = of(start, candidates.get(i), false, language);
            bits[i] = reading == null ? Integer.MAX_VALUE : reading.bits;
            least = Math.min(least, bits[i]);
        }
        List<Candidate> shortlist = new ArrayList<>();
        for (int i = 0; i < bits.length; i++) {
            if (bits[i] - least <= FAR_BEHIND || candidates.get(i).charsets().contains(declared)) {
                shortlist.add(candidates.get(i));
            }
        }
        return shortlist;
    }

    /** How bytes beyond ASCII sit in the words, which rules out whole groups of charsets at no cost. */
    private enum Shape {
        /** Few, and inside words of ASCII letters. */
        ACCENTS,
        /** Long runs. */
        OTHER_SCRIPT,
        EITHER;

        static Shape of(byte[] sample) {
            int letters = 0;
            int beyond = 0;
            for (byte value : sample) {
                letters += value >= 'A' ? 1 : 0;
                beyond += value < 0 ? 1 : 0;
            }
            return letters > 2 * beyond ? ACCENTS : beyond > 8 + 4 * letters ? OTHER_SCRIPT : EITHER;
        }

        boolean admits(Candidate candidate) {
            return switch (this) {
                case ACCENTS -> !candidate.isOtherAlphabet();
                case OTHER_SCRIPT -> !candidate.isLatin();
                case EITHER -> true;
            };
        }
    }

    private static Reading likelier(Reading first, Reading second) {
        return second.bits < first.bits ? second : first;
    }

    /** Returns null for a charset that is not declared and lacks many of the bytes. */
    private static @Nullable Reading of(byte[] sample, Candidate candidate, boolean declared, String language) {
        MarcCharset charset = candidate.charsets().get(0);
        int mostInvalid = 2 + sample.length / 32;
        if (charset.jvmCharset() == null && countLacking(sample, charset) > 2 * mostInvalid) {
            return declared ? new Reading(charset, "", sample.length, HOPELESS, true) : null;
        }
        String text = "";
        int invalid = Integer.MAX_VALUE;
        for (int i = 0; i < candidate.charsets().size() && invalid > 0; i++) {
            String decoded = decode(sample, candidate.charsets().get(i));
            int count = countInvalid(decoded, candidate.charsets().get(i));
            if (count < invalid) {
                charset = candidate.charsets().get(i);
                text = decoded;
                invalid = count;
            }
        }
        // In a few words, even one damaged byte leaves too little to go by.
        if (invalid > (declared ? 2 * mostInvalid : sample.length <= FIRST_LOOK ? 0 : mostInvalid)) {
            return declared ? new Reading(charset, text, invalid, HOPELESS, true) : null;
        }
        Surprise surprise = Surprise.of(text, candidate.languages(), language);
        int bonus = charset.equals(MarcCharset.MARC_8) ? DECLARED_MARC_8 : DECLARED;
        int bits = surprise.bits() + (declared ? -bonus : candidate.rarity() + invalid * ALSO_DAMAGED);
        bits += candidate.isOtherAlphabet() && !hasRun(sample) ? SINGLE_LETTERS : 0;
        return new Reading(charset, text, invalid, bits, surprise.poor());
    }

    /** Returns the charset, or a superset of it if the record has bytes beyond the sample that only that has. */
    static MarcCharset widen(MarcCharset charset, byte[] record) {
        for (Candidate candidate : Candidate.ALL) {
            List<MarcCharset> family = candidate.charsets();
            if (family.size() > 1 && family.contains(charset)) {
                return family.subList(family.indexOf(charset), family.size()).stream()
                        .filter(member -> countInvalid(decode(record, member), member) == 0)
                        .findFirst()
                        .orElse(charset);
            }
        }
        return charset;
    }

    private static int countLacking(byte[] sample, MarcCharset charset) {
        int set = charset.upperSet();
        int count = 0;
        for (byte value : sample) {
            count += value < 0 && GraphicSets.character(set, value) == 0 ? 1 : 0;
        }
        return count;
    }

    private static boolean hasRun(byte[] sample) {
        for (int at = 1; at < sample.length; at++) {
            if (sample[at - 1] < 0 && sample[at] < 0) {
                return true;
            }
        }
        return false;
    }

    /** Returns the words with one blank at the end, even if a diacritic or a broken pair took the sample's. */
    static String decode(byte[] sample, MarcCharset charset) {
        Charset jvmCharset = charset.jvmCharset();
        if (jvmCharset != null) {
            String text = new String(sample, jvmCharset);
            return (charset.isUtf8() ? Normalizer.normalize(text, Normalizer.Form.NFC) : text).stripTrailing() + " ";
        }
        ByteSink out = new ByteSink(sample.length * 2);
        charset.decoder(new Problems()).value(sample, 0, sample.length, out);
        String text = new String(out.array(), 0, out.size(), StandardCharsets.UTF_8);
        return Normalizer.normalize(text, Normalizer.Form.NFC).stripTrailing() + " ";
    }

    /** In the ISO 8859 sets, control characters are a sign of a Windows set; 88 and 89 mark text not to sort on. */
    private static int countInvalid(String text, MarcCharset charset) {
        boolean controlsAreInvalid = charset.name().startsWith("ISO-8859");
        int count = 0;
        for (int at = 0; at < text.length(); at++) {
            char character = text.charAt(at);
            boolean control = character >= 0x80 && character < 0xA0 && character != 0x88 && character != 0x89;
            count += character == TextDecoder.REPLACEMENT || (control && controlsAreInvalid) ? 1 : 0;
        }
        return count;
    }
}
