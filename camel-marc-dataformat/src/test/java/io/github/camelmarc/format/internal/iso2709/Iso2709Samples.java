package io.github.camelmarc.format.internal.iso2709;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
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
import java.io.UncheckedIOException;
import java.util.List;

/** Records as strings of bytes, one character each, with $ for the delimiter, so that tests can damage them. */
public final class Iso2709Samples {

    static final String FT = "\u001e";
    static final String RT = "\u001d";

    private Iso2709Samples() {}

    /** Lays out fields, each given as its tag and then its data, without the writer's help. */
    public static String assemble(String... fields) {
        StringBuilder directory = new StringBuilder();
        StringBuilder data = new StringBuilder();
        for (String field : fields) {
            String content =
                    new String(field.substring(3).replace('$', '\u001f').getBytes(UTF_8), ISO_8859_1) + FT;
            directory.append(field, 0, 3).append(String.format("%04d%05d", content.length(), data.length()));
            data.append(content);
        }
        int base = 24 + directory.length() + 1;
        return String.format("%05dnam a22%05d   4500", Math.min(99_999, base + data.length() + 1), base % 100_000)
                + directory
                + FT
                + data
                + RT;
    }

    public static String book(int number) {
        return assemble(
                "001b" + number, "008" + "x".repeat(40), "1001 $aBrontë, Anne", "24510$aBook " + number + "$cby Anne");
    }

    public static List<MarcEntry> read(String bytes) {
        return read(bytes.getBytes(ISO_8859_1), MarcOptions.defaults());
    }

    public static List<MarcEntry> read(byte[] bytes, MarcOptions options) {
        try (MarcReader reader = MarcReader.open(new ByteArrayInputStream(bytes), "test.mrc", options)) {
            return reader.stream().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static MarcRecord readOne(String bytes) {
        List<MarcEntry> entries = read(bytes);
        assertThat(entries).hasSize(1);
        return entries.get(0).record();
    }

    static String write(MarcOptions options, MarcRecord... records) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (MarcWriter writer = MarcWriter.open(out, options.with("to", "iso2709"))) {
            for (MarcRecord record : records) {
                writer.write(record);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString(ISO_8859_1);
    }

    static String overwrite(String bytes, int at, String text) {
        return bytes.substring(0, at) + text + bytes.substring(at + text.length());
    }

    static List<String> codes(MarcEntry entry) {
        return entry instanceof Rejection rejection
                ? List.of(rejection.code())
                : entry.record().problems().stream().map(Problem::code).toList();
    }
}
