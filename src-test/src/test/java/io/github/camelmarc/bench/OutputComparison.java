package io.github.camelmarc.bench;

import io.github.camelmarc.format.MarcReader;
import io.github.camelmarc.record.MarcEntry;
import io.github.camelmarc.record.MarcRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;

/** Compares the records of two outputs field by field, so that layout does not count. */
final class OutputComparison {

    private OutputComparison() {}

    static String describe(Path ours, Path peers) throws IOException {
        long records = 0;
        long different = 0;
        try (MarcReader ourReader = MarcReader.open(ours);
                MarcReader peerReader = MarcReader.open(peers)) {
            Iterator<MarcEntry> theirs = peerReader.iterator();
            for (MarcEntry entry : ourReader) {
                records++;
                boolean same = theirs.hasNext()
                        && theirs.next() instanceof MarcRecord peer
                        && peer.fields().equals(entry.record().fields());
                different += same ? 0 : 1;
            }
            if (theirs.hasNext()) {
                return "the peer wrote more records";
            }
        }
        return different == 0 ? "equal" : different + " of " + records + " records differ";
    }
}
