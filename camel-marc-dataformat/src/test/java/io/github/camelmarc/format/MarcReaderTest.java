package io.github.camelmarc.format;

import static io.github.camelmarc.format.internal.iso2709.Iso2709Samples.read;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.camelmarc.format.internal.Format;
import io.github.camelmarc.format.internal.Frame;
import io.github.camelmarc.format.internal.Limits;
import io.github.camelmarc.format.internal.ParseContext;
import io.github.camelmarc.format.internal.iso2709.Iso2709Samples;
import io.github.camelmarc.record.MarcEntry;
import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Rejection;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarcReaderTest {

    private static final MarcOptions PLAIN = MarcOptions.defaults();

    private static byte[] books(int count) {
        return IntStream.range(0, count)
                .mapToObj(Iso2709Samples::book)
                .collect(Collectors.joining())
                .getBytes(ISO_8859_1);
    }

    private static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (OutputStream compressing = new GZIPOutputStream(out)) {
            compressing.write(content);
        }
        return out.toByteArray();
    }

    private static byte[] zip(Map<String, byte[]> entries) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream archive = new ZipOutputStream(out)) {
            for (Map.Entry<String, byte[]> entry : new TreeMap<>(entries).entrySet()) {
                archive.putNextEntry(new ZipEntry(entry.getKey()));
                archive.write(entry.getValue());
            }
        }
        return out.toByteArray();
    }

    @Test
    void keepsTheOrderOnSeveralThreads() {
        byte[] file = books(5000);
        List<MarcEntry> entries = read(file, PLAIN.with("threads", "4"));
        assertThat(entries).isEqualTo(read(file, PLAIN));
        assertThat(entries.get(4999).origin().position()).isEqualTo(5000);
    }

    @Test
    void readsEveryMemberOfAGzipFile() throws IOException {
        ByteArrayOutputStream both = new ByteArrayOutputStream();
        both.write(gzip(books(3)));
        both.write(gzip(books(2)));
        assertThat(read(both.toByteArray(), PLAIN)).hasSize(5).allMatch(MarcRecord.class::isInstance);
    }

    @Test
    void readsEveryMarcEntryOfAZipAndNamesTheOthers() throws IOException {
        byte[] archive = zip(Map.of(
                "a.mrc", books(2), "b/c.gz", gzip(books(1)), "b/", new byte[0], "a.txt", "Hello".getBytes(UTF_8)));
        try (MarcReader reader = MarcReader.open(new ByteArrayInputStream(archive), "v.zip", PLAIN)) {
            assertThat(reader.stream().map(entry -> entry.origin().source()))
                    .containsExactly("v.zip!a.mrc", "v.zip!a.mrc", "v.zip!b/c.gz");
            assertThat(reader.problems()).singleElement().asString().contains("a.txt");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {60, 5000})
    void deliversWhatComesBeforeTheCutInAGzipFileAndThenSaysSo(int count) throws IOException {
        byte[] whole = gzip(books(count));
        List<MarcEntry> entries = read(Arrays.copyOf(whole, whole.length * 2 / 3), PLAIN);
        assertThat(entries.stream().filter(MarcRecord.class::isInstance)).hasSizeGreaterThan(count / 3);
        assertThat(entries.get(entries.size() - 1))
                .isInstanceOf(Rejection.class)
                .asString()
                .contains("cut short");
    }

    @Test
    void refusesInputThatExpandsPastTheLimit() throws IOException {
        byte[] content = Arrays.copyOf(books(1), 2 * Limits.EXPANSION_FREE_BYTES);
        Arrays.fill(content, books(1).length, content.length, (byte) '\n');
        List<MarcEntry> entries = read(gzip(gzip(content)), PLAIN);
        assertThat(entries).hasSize(2).last().asString().contains("expands to more than");
    }

    @Test
    void refusesArchivesNestedPastTheLimit() throws IOException {
        byte[] nested = gzip(gzip(gzip(gzip(books(1)))));
        assertThatThrownBy(() -> read(nested, PLAIN))
                .isInstanceOf(MarcException.class)
                .hasMessageContaining("nested");
    }

    @Test
    void saysWhyAnInputCannotBeReadAtAll() throws IOException {
        byte[] noMarc = zip(Map.of("a.txt", "Hello".getBytes(UTF_8)));
        assertThatThrownBy(() -> read(new byte[0], PLAIN)).hasMessage("test.mrc: the input is empty.");
        assertThatThrownBy(() -> read("%PDF-1.7".getBytes(UTF_8), PLAIN)).hasMessageContainingAll("not MARC", "%PDF");
        assertThatThrownBy(() -> read(noMarc, PLAIN)).hasMessageContaining("holds no MARC");
        assertThatThrownBy(() -> read(books(1), PLAIN.with("from", "marcxml")))
                .hasMessageContaining("looks like iso2709");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "3"})
    void doesNotTakeAFailingStreamForTheEnd(String threads) throws IOException {
        InputStream closed = InputStream.nullInputStream();
        closed.close();
        InputStream failing = new SequenceInputStream(new ByteArrayInputStream(books(3000)), closed);
        try (MarcReader reader = MarcReader.open(failing, "x", PLAIN.with("threads", threads))) {
            assertThatThrownBy(() -> reader.stream().toList()).isInstanceOf(UncheckedIOException.class);
        }
    }

    @Test
    void letsADefectInAParserCostOneRecordAlone() {
        Frame frame = new Frame(Format.ISO2709, books(1), 0, 0, (bytes, context) -> {
            throw new IllegalStateException("a defect");
        });
        MarcEntry entry = new ParseContext(PLAIN).read(frame);
        assertThat(entry).isInstanceOf(Rejection.class).asString().contains("a defect");
        assertThat(entry.origin().bytes()).isEqualTo(books(1));
    }

    @Test
    void namesTheNearestOptionAndTheValuesAllowed() {
        assertThatThrownBy(() -> PLAIN.with("toCharst", "x")).hasMessageContaining("'toCharset'");
        assertThatThrownBy(() -> PLAIN.with("oversize", "trim")).hasMessageContaining("reject, split");
        assertThatThrownBy(() -> PLAIN.with("from", "mods")).hasMessageContaining("iso2709");
        assertThat(PLAIN.with("to-flavour", "UNIMARC").get(MarcOption.TO_FLAVOUR))
                .contains("unimarc");
    }
}
