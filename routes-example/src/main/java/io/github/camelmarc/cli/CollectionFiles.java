package io.github.camelmarc.cli;

import io.github.camelmarc.format.internal.RecordEncoder;
import io.github.camelmarc.record.internal.ByteSink;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Where converted records go: one collection, or a numbered file for every so many records. */
final class CollectionFiles implements Closeable {

    private final RecordEncoder encoder;
    private final @Nullable Path target;
    private final long recordsPerFile;
    private final Inputs inputs;
    private final ByteSink markup = new ByteSink(256);

    private OutputFile file;
    private int fileNumber;
    private long inFile;

    /** With no target the records go to {@code standardOutput}; {@code recordsPerFile} is 0 for one file. */
    CollectionFiles(
            RecordEncoder encoder,
            @Nullable Path target,
            int recordsPerFile,
            Inputs inputs,
            OutputStream standardOutput)
            throws IOException {
        this.encoder = encoder;
        this.target = target;
        this.recordsPerFile = recordsPerFile == 0 ? Long.MAX_VALUE : recordsPerFile;
        this.inputs = inputs;
        file = target == null ? OutputFile.of(standardOutput) : openNext(target);
    }

    boolean isSplit() {
        return recordsPerFile != Long.MAX_VALUE;
    }

    void write(EncodedRecords records) throws IOException {
        for (int first = 0; first < records.count(); ) {
            if (inFile == recordsPerFile && target != null) {
                finish();
                file = openNext(target);
                inFile = 0;
            }
            if (inFile == 0) {
                encoder.begin(records.record(first), markup);
            } else {
                encoder.separate(markup);
            }
            writeMarkup();
            int count = (int) Math.min(records.count() - first, recordsPerFile - inFile);
            records.writeTo(file.stream(), first, first + count);
            first += count;
            inFile += count;
        }
    }

    /** Ends the collection at hand, and gives its file its name. */
    void finish() throws IOException {
        if (inFile == 0) {
            encoder.begin(null, markup);
        }
        encoder.end(markup);
        writeMarkup();
        file.commit();
    }

    private void writeMarkup() throws IOException {
        markup.writeTo(file.stream());
        markup.setSize(0);
    }

    private OutputFile openNext(Path named) throws IOException {
        if (!isSplit()) {
            return OutputFile.create(named);
        }
        String name = String.valueOf(named.getFileName());
        int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
        Path numbered = named.resolveSibling(
                String.format(Locale.ROOT, "%s-%05d%s", name.substring(0, dot), ++fileNumber, name.substring(dot)));
        if (inputs.includes(numbered)) {
            throw new IOException(numbered + " is an input too. Write to another file.");
        }
        return OutputFile.create(numbered);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
