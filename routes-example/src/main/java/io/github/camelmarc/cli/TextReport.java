package io.github.camelmarc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.camelmarc.validate.internal.Violation;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** A finding a line, each with its record's place, so that grep and sort keep the two together. */
final class TextReport implements FindingsReport {

    private static final int BUFFER_BYTES = 64 << 10;

    private final OutputStream out;

    TextReport(OutputStream out) {
        this.out = new BufferedOutputStream(out, BUFFER_BYTES);
    }

    @Override
    public void add(Subject subject, List<Violation> findings) throws IOException {
        byte[] place = Console.harmless(subject.place() + ": ").getBytes(UTF_8);
        for (Violation finding : findings) {
            out.write(place);
            out.write(finding.toString().getBytes(UTF_8));
            out.write('\n');
        }
    }

    @Override
    public void finish() throws IOException {
        out.flush();
    }
}
