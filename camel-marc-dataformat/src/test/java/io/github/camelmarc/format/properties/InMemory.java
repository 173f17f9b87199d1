package io.github.camelmarc.format.properties;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.MarcReader;
import io.github.camelmarc.format.MarcWriter;
import io.github.camelmarc.record.MarcEntry;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Problem;
import io.github.camelmarc.record.Rejection;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** Reads and writes collections as byte arrays. Options are given as alternating names and values. */
public final class InMemory {

    /** A collection, and the codes of what its writer reported. */
    public record Written(byte[] bytes, List<String> codes) {

        public String text() {
            return new String(bytes, UTF_8);
        }
    }

    private InMemory() {}

    public static MarcOptions options(String... namesAndValues) {
        MarcOptions options = MarcOptions.defaults();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            options = options.with(namesAndValues[i], namesAndValues[i + 1]);
        }
        return options;
    }

    public static List<MarcEntry> entries(InputStream in, String... options) {
        try (MarcReader reader = MarcReader.open(in, "test", options(options))) {
            return reader.stream().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static List<MarcEntry> entries(byte[] input, String... options) {
        return entries(new ByteArrayInputStream(input), options);
    }

    public static List<MarcEntry> entries(String input, String... options) {
        return entries(input.getBytes(UTF_8), options);
    }

    public static List<MarcRecord> records(byte[] input, String... options) {
        return entries(input, options).stream().map(MarcEntry::record).toList();
    }

    public static List<MarcRecord> records(String input, String... options) {
        return records(input.getBytes(UTF_8), options);
    }

    public static MarcRecord only(String input, String... options) {
        List<MarcRecord> records = records(input, options);
        assertThat(records).hasSize(1);
        return records.get(0);
    }

    /** Returns each entry's field 001, or for a rejection its code after an exclamation mark. */
    public static List<String> outcomes(List<MarcEntry> entries) {
        return entries.stream()
                .map(entry -> entry instanceof Rejection rejection
                        ? "!" + rejection.code()
                        : entry.record().controlNumber().orElse("?"))
                .toList();
    }

    public static List<String> codes(MarcRecord record) {
        return record.problems().stream().map(Problem::code).toList();
    }

    public static Written write(List<MarcRecord> records, String format, String... options) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        List<String> codes = new ArrayList<>();
        try (MarcWriter writer = MarcWriter.open(out, options(options).with("to", format))) {
            for (MarcRecord record : records) {
                writer.write(record).forEach(problem -> codes.add(problem.code()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Written(out.toByteArray(), codes);
    }
}
