package io.github.camelmarc.charset.internal;

import io.github.camelmarc.record.Flavour;
import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordFault;
import org.jspecify.annotations.Nullable;

/** Finds the charset of one record from its bytes and from what it declares, and decodes it. */
final class CharsetDetection {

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

    RecordCharsets.Decoded decode(int signs) throws RecordFault {
        if ((signs & ByteSurvey.NON_ASCII) != 0 && (signs & ByteSurvey.NOT_UTF8) == 0) {
            if ((signs & ByteSurvey.LATIN_PAIR) != 0) {
                DoubleEncoding.warn(raw, problems);
            }
            if (!Declaration.leaderSaysUnicode(raw)) {
                noteDeparture(Declaration.of(raw, flavour), MarcCharset.UTF_8);
            }
            return new RecordCharsets.Decoded(raw, MarcCharset.UTF_8);
        }
        if ((signs & ~ByteSurvey.RETURN_TO_ASCII) == 0) {
            return plainAscii(raw);
        }
        Declaration declaration = Declaration.of(raw, flavour);
        MarcCharset charset = declaration.charset();
        if (charset == null || charset.isUtf8()) {
            if ((signs & ByteSurvey.NOT_UTF8) == 0 && !ByteSurvey.switchesSets(raw.data())) {
                return plainAscii(raw);
            }
            charset = declaration.wording() == null ? MarcCharset.named("ISO-8859-1") : MarcCharset.MARC_8;
        }
        noteDeparture(declaration, charset);
        return new RecordCharsets.Decoded(charset.decoder(problems).transcode(raw), charset);
    }

    private void noteDeparture(Declaration declaration, MarcCharset found) {
        if (declaration.wording() != null && !found.equals(declaration.charset())) {
            problems.repair(
                    "charset-declaration", declaration.wording() + ", but the text is " + found + "; it is read so.");
        }
    }
}
