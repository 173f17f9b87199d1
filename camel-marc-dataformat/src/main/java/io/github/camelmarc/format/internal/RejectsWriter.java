package io.github.camelmarc.format.internal;

import io.github.camelmarc.format.internal.xml.XmlOrigins;
import io.github.camelmarc.record.Rejection;
import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.record.internal.RecordAccess;

/** Lays out a rejects file: the original bytes of each record, so that the file can be mended and read again. */
public final class RejectsWriter {

    private RejectsWriter() {}

    /** Appends one rejection. Any run of these is a whole file, so it needs no end and can be resumed. */
    public static void append(Rejection rejection, ByteSink out) {
        byte[] bytes = RecordAccess.get().bytes(rejection.origin());
        if (bytes.length > 0 && XmlOrigins.isXml(rejection.origin())) {
            XmlOrigins.appendAsDocument(rejection.origin(), out);
            return;
        }
        out.put(bytes);
        if (bytes.length > 0 && !rejection.origin().format().equals(Format.ISO2709.toString())) {
            out.put(bytes[bytes.length - 1] == '\n' ? "" : "\n");
            boolean paragraphs = switch (rejection.origin().format()) {
                case "mrk", "line" -> true;
                default -> false;
            };
            out.put(paragraphs ? "\n" : "");
        }
    }
}
