package io.github.camelmarc.charset.internal;

import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.record.internal.Bytes;
import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordFault;
import io.github.camelmarc.record.internal.Utf8;
import java.nio.charset.StandardCharsets;

/** Encodes MARC-8, ISO 5426 and CCCII. Each value starts and ends in the default sets. */
final class Iso2022Encoder extends Transcoder {

    private final MarcCharset target;
    private final Repertoire repertoire;
    private final int defaultUpper;

    private int lower = GraphicSets.ASCII;
    private int upper;
    private boolean breaksUpUtf8;
    private boolean joinedHalves;
    private boolean wroteReference;

    Iso2022Encoder(MarcCharset target, Problems problems) {
        super(problems);
        this.target = target;
        repertoire = new Repertoire(target);
        defaultUpper = target.upperSet();
        upper = defaultUpper;
    }

    PackedRecord encode(PackedRecord record) throws RecordFault {
        PackedRecord encoded = transcode(record);
        byte[] data = encoded.data();
        // A few texts, such as ©Ł, happen to give valid UTF-8, and would be read back as that.
        breaksUpUtf8 = Bytes.indexOfNonAscii(data, 0, data.length) < data.length && Utf8.isValid(data, 0, data.length);
        return breaksUpUtf8 ? transcode(record) : encoded;
    }

    @Override
    void designator(byte[] bytes, int start, int end, ByteSink out) throws RecordFault {
        for (int character : text(bytes, start, end).codePoints().toArray()) {
            int code = GraphicSets.code(defaultUpper, character);
            if (character >= 0x80 && code == 0) {
                throw new RecordFault(
                        "charset-unmappable",
                        field() + " has " + Problems.quote(text(bytes, start, end)) + " as a code or indicator, which "
                                + target.name() + " cannot write in one byte. Write UTF-8.");
            }
            out.put(character < 0x80 ? character : code | 0x80);
        }
    }

    private static String text(byte[] bytes, int start, int end) {
        return new String(bytes, start, end - start, StandardCharsets.UTF_8);
    }

    @Override
    void value(byte[] bytes, int start, int end, ByteSink out) throws RecordFault {
        if (ByteSurvey.indexOfUnplain(bytes, start, end) == end) {
            out.put(bytes, start, end);
            return;
        }
        StringBuilder text = repertoire.spell(text(bytes, start, end));
        if (repertoire.joinHalves(text) && !joinedHalves) {
            joinedHalves = true;
            problems.warn(
                    "diacritic-halves",
                    field() + " has a ligature or double tilde as two halves (U+FE20 to U+FE23); " + target.name()
                            + " has one form of these, which reads back as U+0361 or U+0360.");
        }
        int open = 0;
        int at = 0;
        while (at < text.length()) {
            int marksStart = at + Character.charCount(text.codePointAt(at));
            int marksEnd = marksStart;
            while (marksEnd < text.length() && repertoire.isDiacritic(text.charAt(marksEnd))) {
                marksEnd++;
            }
            open = letter(text, at, marksEnd, open, out);
            at = marksEnd;
        }
        if (open == Diacritics.LIGATURE && defaultUpper == GraphicSets.ISO_5426) {
            throw target.lacks(field(), open);
        }
        designate(GraphicSets.ASCII, out);
        designate(defaultUpper, out);
    }

    /** Writes a letter after its diacritics. Takes and returns the double diacritic that awaits its second half. */
    private int letter(StringBuilder text, int start, int end, int open, ByteSink out) throws RecordFault {
        int base = text.codePointAt(start);
        int set = setOfBase(text, start, base);
        if (set == 0 && !wroteReference && !target.equals(MarcCharset.MARC_8)) {
            wroteReference = true;
            problems.warn(
                    "charset-reference",
                    field() + " has " + Problems.quote(Character.toString(base)) + ", which " + target
                            + " lacks; it is written as &#xXXXX;, which other systems may show as it is.");
        }
        int baseSet = set == 0 ? GraphicSets.ASCII : set;
        designate(baseSet, out);
        if (open != 0) {
            put(defaultUpper, Diacritics.secondHalf(open), out);
        }
        int opened = 0;
        for (int at = start + Character.charCount(base); at < end; at++) {
            int mark = text.charAt(at);
            if (mark == Diacritics.LIGATURE || mark == Diacritics.DOUBLE_TILDE) {
                opened = mark;
                mark = defaultUpper == GraphicSets.ISO_5426 ? Diacritics.DOUBLE_TILDE : mark;
            }
            put(repertoire.setOf(mark, baseSet), mark, out);
        }
        if (set == 0) {
            designate(GraphicSets.ASCII, out);
            CharacterReference.write(base, out);
        } else {
            put(set, base, out);
        }
        return opened;
    }

    /** Returns 0 for what can be written only as a character reference. */
    private int setOfBase(StringBuilder text, int at, int base) {
        if (base == ' ') {
            return lower == GraphicSets.EAST_ASIAN || GraphicSets.isShortForm(lower) ? GraphicSets.ASCII : lower;
        }
        if (base < ' ' || base == 0x7F) {
            return 0;
        }
        if (repertoire.isDiacritic(base) || (base == '&' && mayStartReference(text, at + 1))) {
            return 0;
        }
        return base == '&' ? GraphicSets.ASCII : repertoire.setOf(base, lower);
    }

    /** The ampersand's own diacritics move before it, so they do not part it from what follows. */
    private boolean mayStartReference(StringBuilder text, int next) {
        return next + 1 < text.length()
                && ((text.charAt(next) == '#' && text.charAt(next + 1) == 'x')
                        || repertoire.isDiacritic(text.charAt(next)));
    }

    private void put(int set, int character, ByteSink out) {
        designate(set, out);
        if (set == GraphicSets.EAST_ASIAN) {
            int code = target.eastAsianSet().code(character);
            out.put(code >> 16).put(code >> 8).put(code);
        } else if (isUpper(set)) {
            out.put(GraphicSets.code(set, character) | 0x80);
            if (breaksUpUtf8) {
                breaksUpUtf8 = false;
                lower = GraphicSets.ASCII;
                out.put(Escape.ESC).put('(').put(lower);
            }
        } else {
            out.put(character == ' ' ? character : GraphicSets.code(set, character));
        }
    }

    /** The extended sets go into G1, beside their basic ones in G0, as MARC 21 advises. */
    private boolean isUpper(int set) {
        return set == defaultUpper || set == 'Q' || set == '4';
    }

    private void designate(int set, ByteSink out) {
        if (set == lower || set == upper) {
            return;
        }
        out.put(Escape.ESC);
        if (isUpper(set)) {
            out.put(set == GraphicSets.ANSEL ? ")!" : ")").put(set);
            upper = set;
            return;
        }
        if (GraphicSets.isShortForm(set)) {
            out.put(set);
        } else if (set == GraphicSets.ASCII && GraphicSets.isShortForm(lower)) {
            out.put('s');
        } else {
            out.put(set == GraphicSets.EAST_ASIAN ? '$' : '(').put(set);
        }
        lower = set;
    }
}
