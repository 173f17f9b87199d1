package io.github.camelmarc.e2e.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.camelmarc.format.MarcOption;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.MarcReader;
import io.github.camelmarc.format.MarcWriter;
import io.github.camelmarc.gateway.store.DurableFiles;
import io.github.camelmarc.record.MarcRecord;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Numbered records for the gateway's tests. The number is in 500 $a; field 001 repeats, as it does in updates. */
final class Records {

    static final int KEYS = 97;

    private Records() {}

    static MarcRecord numbered(int number) {
        return MarcRecord.builder()
                .leader("00000nam a2200000 a 4500")
                .control("001", "key" + number % KEYS)
                .control("003", "XxTest")
                .data("245", "00", "a", "Tide tables of the Gr\u00f8nsund, part " + number + ".")
                .data("500", "  ", "a", String.valueOf(number))
                .data("520", "  ", "a", "High and low water for each day of the year. ".repeat(12))
                .build();
    }

    static byte[] bytes(String format, MarcRecord... records) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (MarcWriter writer = MarcWriter.open(out, MarcOptions.defaults().with(MarcOption.TO, format))) {
            for (MarcRecord record : records) {
                writer.write(record);
            }
        }
        return out.toByteArray();
    }

    /** Writes the records {@code from} to {@code to - 1} as ISO 2709. */
    static Path write(Path file, int from, int to) throws IOException {
        Files.createDirectories(file.getParent());
        MarcOptions options = MarcOptions.defaults().with(MarcOption.TO, "iso2709");
        try (MarcWriter writer = MarcWriter.open(Files.newOutputStream(file), options)) {
            for (int number = from; number < to; number++) {
                writer.write(numbered(number));
            }
        }
        return file;
    }

    static List<Integer> range(int from, int to) {
        return IntStream.range(from, to).boxed().toList();
    }

    static int numberOf(MarcRecord record) {
        return Integer.parseInt(record.value("500", "a").orElseThrow());
    }

    /** Reads strictly, so that a half-written file fails. */
    static void read(InputStream in, Consumer<MarcRecord> each) throws IOException {
        try (MarcReader reader =
                MarcReader.open(in, "output", MarcOptions.defaults().with(MarcOption.STRICT, "true"))) {
            reader.forEach(entry -> each.accept(entry.record()));
        }
    }

    static List<MarcRecord> in(byte[] bytes) throws IOException {
        List<MarcRecord> records = new ArrayList<>();
        read(new ByteArrayInputStream(bytes), records::add);
        return records;
    }

    /** Returns the records of a file, or of a folder's visible files in the order of their names. */
    static List<MarcRecord> in(Path path) throws IOException {
        List<MarcRecord> records = new ArrayList<>();
        for (Path file : visible(path)) {
            read(Files.newInputStream(file), records::add);
        }
        return records;
    }

    static List<Integer> numbersIn(Path path) throws IOException {
        List<Integer> numbers = new ArrayList<>();
        for (Path file : visible(path)) {
            read(Files.newInputStream(file), record -> numbers.add(numberOf(record)));
        }
        return numbers;
    }

    static List<Path> visible(Path path) throws IOException {
        return Files.isRegularFile(path)
                ? List.of(path)
                : DurableFiles.list(path, "[!.]*").stream().sorted().toList();
    }

    static List<String> namesIn(Path folder) throws IOException {
        return DurableFiles.list(folder, "*").stream()
                .map(file -> file.getFileName().toString())
                .sorted()
                .toList();
    }

    /** Compares long lists, and names the first difference. */
    static void assertSameNumbers(String where, List<Integer> found, List<Integer> expected) {
        for (int i = 0; i < Math.min(found.size(), expected.size()); i++) {
            if (!found.get(i).equals(expected.get(i))) {
                assertThat(found.get(i)).as("record %d of %s", i, where).isEqualTo(expected.get(i));
            }
        }
        assertThat(found.size()).as("records in %s", where).isEqualTo(expected.size());
    }
}
