package io.github.camelmarc.format.internal.iso2709;

import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.internal.ByteWindow;
import io.github.camelmarc.format.internal.Framer;
import io.github.camelmarc.format.internal.InputFormat;
import io.github.camelmarc.record.internal.Bytes;
import java.io.InputStream;

/** Reads ISO 2709. */
public final class Iso2709Input implements InputFormat {

    @Override
    public boolean recognises(byte[] head) {
        if (RecordStart.isAt(head, 0, head.length)) {
            return true;
        }
        int terminator = Bytes.indexOf(head, 0, head.length, Syntax.FIELD_TERMINATOR);
        for (int at = 1; at < head.length; at++) {
            // Without a field terminator, a leader after other text is one that a document quotes.
            if (terminator == head.length && head[at - 1] >= 0 && !Syntax.isPadding(head[at - 1])) {
                return false;
            }
            if (RecordStart.isAt(head, at, head.length)) {
                return true;
            }
        }
        return endsDirectory(head, terminator);
    }

    /** A record with a ruined leader still has a directory, and subfields after it. */
    private static boolean endsDirectory(byte[] head, int terminator) {
        int numbers = Syntax.USUAL_LENGTH_WIDTH + Syntax.USUAL_OFFSET_WIDTH;
        return terminator >= Syntax.USUAL_ENTRY_WIDTH
                && terminator < head.length
                && Syntax.number(head, terminator - numbers, numbers) >= 0
                && Bytes.indexOf(head, terminator + 1, head.length, Syntax.FIELD_TERMINATOR) < head.length;
    }

    @Override
    public Framer open(InputStream in, MarcOptions options) {
        return new Iso2709Framer(new ByteWindow(in));
    }
}
