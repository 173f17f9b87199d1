package io.github.camelmarc.e2e;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.MarcWriter;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.testing.Product;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Memory does not grow with the file. {@code -Dmarc.megabytes=1000} runs it on a gigabyte. */
class SmallHeapTest {

    private static final List<String> SMALL_HEAP = List.of("-Xmx64m");

    @TempDir
    Path folder;

    private static byte[] record(String format, int notes) throws IOException {
        MarcRecord.Builder builder = MarcRecord.builder().control("001", "1");
        for (int i = 0; i < notes; i++) {
            builder.data("500", "  ", "a", "Ένα σημείωμα. ".repeat(10));
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (MarcWriter writer = MarcWriter.open(out, MarcOptions.defaults().with("to", format))) {
            writer.write(builder.build());
        }
        return out.toByteArray();
    }

    private Product.Result convert(Path input, String format) throws Exception {
        return Product.run(Product.command(
                SMALL_HEAP, "convert", input, "--to", format, "-o", folder.resolve(format), "--threads", 8));
    }

    @Test
    void convertsAFileLargerThanTheHeapThereAndBack() throws Exception {
        byte[] record = record("iso2709", 5);
        long count = Long.getLong("marc.megabytes", 130) * 1_000_000 / record.length;
        Path input = folder.resolve("input.mrc");
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(input))) {
            for (long i = 0; i < count; i++) {
                out.write(record);
            }
        }

        assertThat(convert(input, "marcxml").err()).contains("delivered " + count + ",");
        assertThat(convert(folder.resolve("marcxml"), "iso2709").status()).isZero();
        assertThat(Files.mismatch(input, folder.resolve("iso2709"))).isEqualTo(-1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"iso2709", "marcxml", "jsonl", "mrk", "line", "aleph"})
    void refusesARecordPastTheLimitAndDeliversTheNext(String format) throws Exception {
        byte[] record = record(format, 1);
        int inNote = new String(record, ISO_8859_1).lastIndexOf(". ");
        Path input = folder.resolve("input");
        try (OutputStream out = Files.newOutputStream(input)) {
            out.write(record);
            out.write(record, 0, inNote);
            out.write("x".repeat(80 << 20).getBytes(US_ASCII));
            out.write(record, inNote, record.length - inNote);
            out.write(record);
        }

        Product.Result result = convert(input, "marcxml");

        assertThat(result.err()).contains("limit of 16 MB", "read 3, delivered 2,");
        assertThat(result.status()).isEqualTo(1);
    }
}
