package io.github.camelmarc.conformance;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.MarcReader;
import io.github.camelmarc.format.MarcWriter;
import io.github.camelmarc.record.Field;
import io.github.camelmarc.record.Flavour;
import io.github.camelmarc.record.MarcEntry;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Problem;
import io.github.camelmarc.testing.Product;
import io.github.camelmarc.testing.Shared;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The real files of the corpus, read with no options. */
class CorpusTest {

    private static final List<String> CLEAN =
            List.of("loc-books", "pride-and-prejudice", "local-fields", "scripts-1", "scripts-2");
    private static final List<String> CUT_SHORT = List.of("damaged/truncated.mrc", "damaged/truncated-holdings.mrc");

    private static List<MarcEntry> read(byte[] bytes) throws IOException {
        try (MarcReader reader = MarcReader.open(new ByteArrayInputStream(bytes), "", MarcOptions.defaults())) {
            return reader.stream().toList();
        }
    }

    private static List<MarcEntry> read(String name) throws IOException {
        return read(Files.readAllBytes(Shared.corpus(name)));
    }

    private static byte[] write(List<MarcEntry> entries, String format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (MarcWriter writer = MarcWriter.open(out, MarcOptions.defaults().with("to", format))) {
            for (MarcEntry entry : entries) {
                writer.write(entry.record());
            }
        }
        return out.toByteArray();
    }

    /** Lists a document's content with the JDK's parser, so that our own reader has no say. */
    private static List<String> content(byte[] xml) throws Exception {
        NodeList elements = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(xml))
                .getElementsByTagName("*");
        return IntStream.range(0, elements.getLength())
                .mapToObj(index -> (Element) elements.item(index))
                .map(element -> String.join(
                        "|",
                        element.getNamespaceURI(),
                        element.getLocalName(),
                        element.getAttribute("tag") + element.getAttribute("ind1") + element.getAttribute("ind2"),
                        element.getAttribute("code"),
                        element.getElementsByTagName("*").getLength() == 0 ? element.getTextContent() : ""))
                .toList();
    }

    @TestFactory
    Stream<DynamicTest> everyFileYieldsItsRecordsAsMarcXchange() {
        return Shared.manifest().stream()
                .map(file -> dynamicTest(file.name(), () -> {
                    List<MarcEntry> entries = read(file.name());
                    List<MarcEntry> records = entries.stream()
                            .filter(MarcRecord.class::isInstance)
                            .toList();
                    assertThat(entries).hasSize(file.records() + (CUT_SHORT.contains(file.name()) ? 1 : 0));
                    assertThat(read(write(records, "marcxchange")))
                            .hasSize(file.records())
                            .allMatch(MarcRecord.class::isInstance);
                }));
    }

    @TestFactory
    Stream<DynamicTest> cleanFilesGoToMarcXmlAndBackByteForByte() {
        return CLEAN.stream().map(name -> Shared.corpus("iso2709/" + name + ".mrc")).toList().stream()
                .map(file -> dynamicTest(file.getFileName().toString(), () -> {
                    byte[] original = Files.readAllBytes(file);
                    byte[] xml = write(read(original), "marcxml");
                    assertThat(read(original))
                            .allMatch(
                                    entry -> entry.record().problems().stream().noneMatch(Problem::isRepair));
                    assertThat(write(read(xml), "iso2709")).isEqualTo(original);
                    assertThat(content(xml))
                            .isEqualTo(content(Product.tool("yaz-marcdump", "-o", "marcxml", file)
                                    .bytes()));
                }));
    }

    @ParameterizedTest
    @CsvSource({
        "blank-leader, 1, 35",
        "control-characters, 1, 35",
        "length-off-by-one, 1, 15",
        "length-overflow, 1, 1517",
        "one-megabyte-record, 4, 12654",
        "oversize-field, 2, 18",
        "padding-after-record, 1, 25",
        "six-digit-offsets, 1, 989"
    })
    void damagedRecordsKeepAllTheirFieldsAndSayWhatWasMended(String name, int position, int fields) throws IOException {
        MarcRecord record = read("damaged/" + name + ".mrc").get(position - 1).record();
        assertThat(record.fields()).hasSize(fields);
        assertThat(record.problems()).anyMatch(Problem::isRepair);
    }

    @Test
    void reportsTheStrayBackslashes() throws IOException {
        assertThat(read("iso2709/pictures.mrc"))
                .filteredOn(entry -> entry.record().problems().toString().contains("'\\'"))
                .hasSize(11);
    }

    @Test
    void followsTheDirectoryAndNotTheData() throws IOException {
        MarcRecord record = read("iso2709/unordered-directory.mrc").get(0).record();
        byte[] bytes = record.origin().bytes();
        List<String> listed = IntStream.range(0, record.fields().size())
                .mapToObj(entry -> new String(bytes, 24 + 12 * entry, 3, US_ASCII))
                .toList();
        assertThat(record.fields()).extracting(Field::tag).isEqualTo(listed);
        assertThat(record.problems()).isEmpty();
    }

    @Test
    void computesTheLeaderThatIso25577Prints() throws IOException {
        byte[] written = write(read("xml/iso25577-b1-marc21.xml"), "iso2709");
        assertThat(new String(written, 0, 24, US_ASCII)).isEqualTo("01142cam a2200301 a 4500");
    }

    @ParameterizedTest
    @CsvSource({
        "iso2709/unimarc-serials.mrc, UNIMARC",
        "legacy-charsets/double-encoded-unimarc.mrc, UNIMARC",
        "xml/iso25577-b3-unimarc.xml, UNIMARC",
        "xml/rusmarc.xml, UNIMARC",
        "iso2709/three-indicators.mrc, OTHER",
        "damaged/truncated-holdings.mrc, MARC21",
        "damaged/length-overflow.mrc, MARC21",
        "iso2709/loc-books.mrc, MARC21",
        "xml/authority.xml, MARC21"
    })
    void tellsTheFlavourOfEveryRecord(String name, Flavour flavour) throws IOException {
        assertThat(flavours(name)).containsOnlyKeys(flavour);
    }

    @ParameterizedTest
    @ValueSource(strings = {"iso2709/pride-and-prejudice.mrc", "damaged/many-errors.mrc"})
    void findsTheCmarcRecordsAmidMarc21(String name) throws IOException {
        assertThat(flavours(name)).isEqualTo(Map.of(Flavour.MARC21, 366L, Flavour.CMARC, 17L));
    }

    private static Map<Flavour, Long> flavours(String name) throws IOException {
        return read(name).stream()
                .filter(MarcRecord.class::isInstance)
                .collect(Collectors.groupingBy(entry -> entry.record().flavour(), Collectors.counting()));
    }
}
