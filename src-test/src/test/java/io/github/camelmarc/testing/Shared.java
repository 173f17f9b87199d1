package io.github.camelmarc.testing;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The folder of public test files, named by {@code -Dmarc.shared}. A test that asks for it is skipped without it. */
public final class Shared {

    /** A row of the corpus's manifest. */
    public record CorpusFile(String name, int records, String charset, String note) {

        public Path path() {
            return corpus(name);
        }

        @Override
        public String toString() {
            return name;
        }
    }

    private Shared() {}

    public static Path path(String relative) {
        String folder = System.getProperty("marc.shared", "");
        assumeFalse(folder.isBlank(), "needs -Dmarc.shared=DIR");
        return Product.root().resolve(folder).resolve(relative).normalize();
    }

    public static Path corpus(String name) {
        return path("corpus/" + name);
    }

    public static List<CorpusFile> manifest() {
        try {
            return Files.readAllLines(corpus("MANIFEST.tsv")).stream()
                    .skip(1)
                    .map(line -> line.split("\t", -1))
                    .map(cells -> new CorpusFile(cells[0], Integer.parseInt(cells[1]), cells[2], cells[4]))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
