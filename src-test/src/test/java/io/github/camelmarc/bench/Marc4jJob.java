package io.github.camelmarc.bench;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.marc4j.MarcReader;
import org.marc4j.MarcStreamReader;
import org.marc4j.MarcStreamWriter;
import org.marc4j.MarcWriter;
import org.marc4j.MarcXmlReader;
import org.marc4j.MarcXmlWriter;

/** Converts a file with marc4j, to standard output: {@code to-xml FILE} or {@code to-iso2709 FILE}. */
public final class Marc4jJob {

    private static final int BUFFER_SIZE = 1 << 16;

    private Marc4jJob() {}

    public static void main(String[] arguments) throws IOException {
        boolean toXml = arguments[0].equals("to-xml");
        try (InputStream in = new BufferedInputStream(new FileInputStream(arguments[1]), BUFFER_SIZE);
                OutputStream out = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), BUFFER_SIZE)) {
            MarcReader reader = toXml ? new MarcStreamReader(in, "UTF-8") : new MarcXmlReader(in);
            MarcWriter writer = toXml ? new MarcXmlWriter(out, "UTF-8", true) : new MarcStreamWriter(out, "UTF-8");
            while (reader.hasNext()) {
                writer.write(reader.next());
            }
            writer.close();
        }
    }
}
