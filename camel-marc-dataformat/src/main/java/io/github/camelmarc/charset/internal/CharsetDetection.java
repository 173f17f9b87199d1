package io.github.camelmarc.charset.internal;

import io.github.camelmarc.record.Flavour;
import io.github.camelmarc.record.internal.Bytes;
import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordFault;
import io.github.camelmarc.record.internal.Utf8;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the charset of one record from its bytes and from what it declares, and decodes it. */
final class CharsetDetection {

    /** Other charsets give valid sequences of UTF-8 by chance, but never so many for each broken one. */
    private static final int SOUND_PER_BROKEN = 4;

    private final PackedRecord raw;
    private final @Nullable Flavour flavour;
    private final Problems problems;

    CharsetDetection(PackedRecord raw, @Nullable Flavour flavour, Problems problems) {
        this.raw = raw;
        this.flavour = flavour;
        this.problems = problems;
    }

    static RecordCharsets.Decoded plainAscii(PackedRecord raw) {
        return new RecordCharsets.Decoded(
                raw, Declaration.leaderSaysUnicode(raw) ? MarcCharset.UTF_8 : MarcCharset.ASCII);
    }

    /** Undoes what other systems do to text with escape sequences. Returns the same record if they did nothing. */
    static PackedRecord mendEscapes(PackedRecord raw, int signs, @Nullable MarcCharset charset, Problems problems)
            throws RecordFault {
        if ((signs & ByteSurvey.ESCAPE) != 0) {
            return FalseDelimiters.rejoin(raw, problems);
        }
        boolean returns = (signs & ByteSurvey.RETURN_TO_ASCII) != 0;
        boolean bare = (signs & ByteSurvey.TRIPLES) != 0 && MarcCharset.CCCII.equals(charset);
        return bare || (returns && LostEscapes.areLikely(raw.data())) ? LostEscapes.restore(raw, bare, problems) : raw;
    }

    RecordCharsets.Decoded decode(int signs) throws RecordFault {
        boolean ascii = (signs & ByteSurvey.NON_ASCII) == 0;
        if (!ascii && (signs & ByteSurvey.NOT_UTF8) == 0) {
            return validUtf8(signs);
        }
        Declaration declaration = Declaration.of(raw, flavour);
        MarcCharset declared = declaration.charset();
        PackedRecord mended = mendEscapes(raw, signs, declared, problems);
        boolean escapes = (signs & ByteSurvey.ESCAPE) != 0;
        boolean declaresEscapes = declared != null && declared.jvmCharset() == null;
        MarcCharset japanese = ascii && escapes ? iso2022Japanese() : null;
        if (japanese != null) {
            return decodeAs(japanese, raw, declaration);
        }
        if (mended != raw || (escapes && ByteSurvey.switchesSets(raw.data()))) {
            MarcCharset charset = declared != null && declaresEscapes ? declared : MarcCharset.MARC_8;
            boolean mixed = !ascii && hasUtf8Values();
            return mixed ? decodeMixed(charset, mended) : decodeAs(charset, mended, declaration);
        }
        if (ascii) {
            boolean references = (signs & ByteSurvey.REFERENCE) != 0;
            return declared != null && declaresEscapes && (references || escapes)
                    ? decodeAs(declared, raw, declaration)
                    : plainAscii(raw);
        }
        MarcCharset usual = declared != null && declaresEscapes ? declared : declaration.usualLegacyCharset();
        return TypicalDiacritics.fit(raw.data(), usual) ? decodeAs(usual, raw, declaration) : weigh(declaration);
    }

    private RecordCharsets.Decoded validUtf8(int signs) {
        if (!Declaration.leaderSaysUnicode(raw)) {
            Declaration declaration = Declaration.of(raw, flavour);
            if (declaration.wording() != null) {
                noteDeparture(declaration, MarcCharset.UTF_8);
            }
        }
        if ((signs & ByteSurvey.ESCAPE) != 0 && ByteSurvey.switchesSets(raw.data())) {
            problems.warn(
                    "charset-suspect",
                    "the text is UTF-8, but has escape sequences of MARC-8, so part of it was never converted. It is"
                            + " kept as it is.");
        }
        return new RecordCharsets.Decoded(raw, MarcCharset.UTF_8);
    }

    private @Nullable MarcCharset iso2022Japanese() {
        byte[] data = raw.data();
        int at = Bytes.indexOf(data, 0, data.length, Escape.ESC);
        boolean toKanji = at + 2 < data.length && data[at + 1] == '$' && data[at + 2] == 'B';
        return toKanji ? MarcCharset.find("ISO-2022-JP") : null;
    }

    /** A single valid sequence can be chance: in MARC-8, a diacritic before ươ is one. */
    private boolean hasUtf8Values() {
        int sequences = 0;
        Values values = new Values(raw);
        while (values.next()) {
            if (Utf8.isValid(raw.data(), values.start(), values.end())) {
                sequences += values.end() - values.start() - Utf8.count(raw.data(), values.start(), values.end());
            }
        }
        return sequences > 2;
    }

    private RecordCharsets.Decoded weigh(Declaration declaration) throws RecordFault {
        Sample sample = new Sample(raw);
        byte[] other = sample.other();
        byte[] utf8 = sample.utf8();
        if (other.length == 0 && utf8.length == 0) {
            // Only an indicator, a code or a byte outside the fields is beyond ASCII, which says nothing of the text.
            MarcCharset charset = Objects.requireNonNullElse(declaration.charset(), MarcCharset.named("ISO-8859-1"));
            return new RecordCharsets.Decoded(charset.decoder(problems).transcode(raw), charset);
        }
        if (isMostlyUtf8(other)) {
            return decodeAs(MarcCharset.UTF_8, raw, declaration);
        }
        CharsetVerdict verdict = new CharsetVerdict(raw, declaration, problems);
        MarcCharset charset;
        try {
            charset = verdict.choose(other);
            charset = other.length < Sample.ENOUGH ? charset : Reading.widen(charset, raw.data());
        } catch (RecordFault unclear) {
            if (!isMostlyUtf8(raw.data())) {
                throw unclear;
            }
            charset = MarcCharset.UTF_8;
        }
        boolean mixed = utf8.length > 0 && !charset.isUtf8() && verdict.meansUtf8(utf8, charset);
        return mixed ? decodeMixed(charset, raw) : decodeAs(charset, raw, declaration);
    }

    private static boolean isMostlyUtf8(byte[] bytes) {
        int balance = 0;
        int at = 0;
        while ((at = Bytes.indexOfNonAscii(bytes, at, bytes.length)) < bytes.length) {
            int length = Utf8.sequenceLength(bytes, at, bytes.length);
            balance += length == 0 ? -SOUND_PER_BROKEN : 1;
            at += Math.max(1, length);
        }
        return balance >= 0;
    }

    private RecordCharsets.Decoded decodeAs(MarcCharset charset, PackedRecord record, Declaration declaration)
            throws RecordFault {
        noteDeparture(declaration, charset);
        return new RecordCharsets.Decoded(charset.decoder(problems).transcode(record), charset);
    }

    private RecordCharsets.Decoded decodeMixed(MarcCharset charset, PackedRecord record) throws RecordFault {
        problems.repair(
                "charset-mixed",
                "some of the text is UTF-8 and some is " + charset + "; each value is read in its own charset.");
        return new RecordCharsets.Decoded(new MixedDecoder(charset.decoder(problems)).transcode(record), charset);
    }

    private void noteDeparture(Declaration declaration, MarcCharset found) {
        if (declaration.allows(found)) {
            return;
        }
        if (declaration.wording() != null) {
            problems.repair(
                    "charset-declaration", declaration.wording() + ", but the text is " + found + "; it is read so.");
        } else if (!found.isUtf8()) {
            problems.warn(
                    "charset-guessed", "the record declares no charset; by its bytes it is read as " + found + ".");
        }
    }
}
