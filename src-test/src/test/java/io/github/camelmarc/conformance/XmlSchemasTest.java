package io.github.camelmarc.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.MarcReader;
import io.github.camelmarc.format.MarcWriter;
import io.github.camelmarc.record.Field;
import io.github.camelmarc.record.MarcEntry;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.testing.Product;
import io.github.camelmarc.testing.Shared;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.marc4j.MarcXmlReader;
import org.xml.sax.SAXException;

/** Our XML against the published schemas and the peers, and our schemas against the published ones. */
class XmlSchemasTest {

    private static final String SLIM = "http://www.loc.gov/MARC21/slim";
    private static final String VERSION_1 = "info:lc/xmlns/marcxchange-v1";
    private static final String VERSION_2 = "info:lc/xmlns/marcxchange-v2";
    private static final String SCHEMA_PAIRS = "marcxml.xsd, MARC21slim.xsd, " + SLIM + "\n"
            + "marcxchange-1.1.xsd, marcxchange-1-1.xsd, " + VERSION_1 + "\n"
            + "marcxchange-2.0.xsd, marcxchange-2-0.xsd, " + VERSION_2;

    private static final int RECORDS_A_FILE = 40;
    private static final String LEADER = "01234nam a2200123 a 4500";
    private static final String SUBFIELD = "<subfield code='a'>x</subfield>";
    private static final String CONTROL = "<controlfield tag='001'>1</controlfield>";
    private static final String DATA = "<datafield tag='245' ind1='1' ind2='0'>" + SUBFIELD + "</datafield>";
    private static final String RECORD = "<record><leader>" + LEADER + "</leader>" + CONTROL + DATA + "</record>";

    private static Validator validator(Path schema) throws SAXException {
        return SchemaFactory.newDefaultInstance().newSchema(schema.toFile()).newValidator();
    }

    private static Validator published(String name) throws SAXException {
        return validator(Shared.path("reference/xsd/" + name));
    }

    private static boolean accepts(Validator validator, byte[] xml) throws IOException {
        try {
            validator.validate(new StreamSource(new ByteArrayInputStream(xml)));
            return true;
        } catch (SAXException e) {
            return false;
        }
    }

    private static List<MarcRecord> records(Path file) throws IOException {
        try (MarcReader reader = MarcReader.open(file)) {
            return reader.stream()
                    .filter(MarcRecord.class::isInstance)
                    .map(MarcEntry::record)
                    .toList();
        }
    }

    private static byte[] write(List<MarcRecord> records, MarcOptions options) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (MarcWriter writer = MarcWriter.open(out, options)) {
            for (MarcRecord record : records) {
                writer.write(record);
            }
        }
        return out.toByteArray();
    }

    private static MarcOptions marcXchange(String version) {
        return MarcOptions.defaults().with("to", "marcxchange").with("marcxchangeVersion", version);
    }

    /** The faults that a writer could mend only by changing the record: its tags and codes, an empty field. */
    private static boolean valuesFitMarcXchange(MarcRecord record) {

        for (Field field : record.fields()) {
            boolean fits = field.tag().matches("(?!000)\\p{Alnum}{3}")
                    && (field.isControl() || !field.subfields().isEmpty())
                    && field.subfields().stream()
                            .allMatch(subfield -> subfield.code().matches("[ -\\xFF]*"));
            if (!fits) {
                return false;
            }
        }
        return true;
    }

    @TestFactory
    Stream<DynamicTest> theMarcXchangeOfEveryFileIsValidWhereItsValuesAllow() throws SAXException {
        Validator first = published("marcxchange-1-1.xsd");
        Validator second = published("marcxchange-2-0.xsd");
        return Shared.manifest().stream()
                .map(file -> dynamicTest(file.name(), () -> {
                    List<MarcRecord> fitting = records(file.path()).stream()
                            .filter(XmlSchemasTest::valuesFitMarcXchange)
                            .toList();
                    first.validate(new StreamSource(new ByteArrayInputStream(write(fitting, marcXchange("auto")))));
                    second.validate(new StreamSource(new ByteArrayInputStream(write(fitting, marcXchange("2")))));
                }));
    }

    @Test
    void embeddedDataAndCleanMarcXmlAreValid() throws Exception {
        List<MarcRecord> books = records(Shared.corpus("iso2709/loc-books.mrc"));
        MarcRecord linked = MarcRecord.builder()
                .add(Field.embedding("461", " 1", books.subList(0, 2)))
                .build();
        assertThat(accepts(published("marcxchange-2-0.xsd"), write(List.of(linked, books.get(0)), marcXchange("auto"))))
                .isTrue();
        assertThat(accepts(
                        published("MARC21slim.xsd"),
                        write(books, MarcOptions.defaults().with("prefix", "m"))))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"marcxml", "marcxchange", "cmarcxml"})
    void yazAndMarc4jReadBackWhatWeWrite(String format, @TempDir Path folder) throws Exception {
        Path original = Shared.corpus("iso2709/scripts-1.mrc");
        byte[] xml = write(records(original), MarcOptions.defaults().with("to", format));
        Path file = Files.write(folder.resolve("ours.xml"), xml);
        assertThat(Product.tool("yaz-marcdump", "-i", "marcxml", "-o", "marc", file)
                        .bytes())
                .isEqualTo(Files.readAllBytes(original));

        ByteArrayOutputStream again = new ByteArrayOutputStream();
        org.marc4j.MarcWriter writer = new org.marc4j.MarcStreamWriter(again, "UTF-8");
        for (MarcXmlReader reader = new MarcXmlReader(new ByteArrayInputStream(xml)); reader.hasNext(); ) {
            writer.write(reader.next());
        }
        writer.close();
        assertThat(again.toByteArray()).isEqualTo(Files.readAllBytes(original));
    }

    @ParameterizedTest
    @CsvSource(textBlock = SCHEMA_PAIRS)
    void ourSchemaGivesThePublishedVerdictOnTheCorpus(String ours, String theirs, String namespace) throws Exception {
        List<byte[]> documents = new ArrayList<>();
        for (Shared.CorpusFile file : Shared.manifest()) {
            if (file.name().startsWith("xml/")) {
                documents.add(Files.readAllBytes(file.path()));
            }
            for (MarcRecord record :
                    records(file.path()).stream().limit(RECORDS_A_FILE).toList()) {
                String xml = new String(write(List.of(record), marcXchange("1")), UTF_8);
                documents.add(xml.replace(VERSION_1, namespace).getBytes(UTF_8));
            }
        }
        assertSameVerdicts(ours, theirs, documents);
    }

    @ParameterizedTest
    @CsvSource(textBlock = SCHEMA_PAIRS)
    void ourSchemaGivesThePublishedVerdictOnNearMisses(String ours, String theirs, String namespace) throws Exception {
        String root = "<collection xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xmlns='" + namespace + "'>";
        List<byte[]> documents = Stream.concat(otherValues().stream(), otherStructures().stream())
                .map(record -> (root + record + "</collection>").getBytes(UTF_8))
                .toList();
        assertSameVerdicts(ours, theirs, documents);
    }

    private static void assertSameVerdicts(String ours, String theirs, List<byte[]> documents) throws Exception {
        Validator ourValidator = validator(Product.root().resolve("schemas/xsd/" + ours));
        Validator theirValidator = published(theirs);
        List<Boolean> verdicts = new ArrayList<>();
        for (byte[] document : documents) {
            boolean verdict = accepts(theirValidator, document);
            assertThat(accepts(ourValidator, document))
                    .as(() -> new String(document, UTF_8))
                    .isEqualTo(verdict);
            verdicts.add(verdict);
        }
        assertThat(verdicts).contains(true, false);
    }

    private static List<String> otherValues() {
        List<String> records = new ArrayList<>();
        List<String> marks = new ArrayList<>(List.of("", "&#9;", "ab", "12345678", "123456789", "é", "Ā", "٣"));
        IntStream.rangeClosed(' ', 0x80).forEach(character -> marks.add("&#" + character + ";"));
        for (String mark : marks) {
            records.add(RECORD.replace("code='a'", "code='" + mark + "'"));
            records.add(RECORD.replace("ind1='1'", "ind1='" + mark + "'"));
            for (int at = 0; at < LEADER.length(); at++) {
                records.add(RECORD.replace(LEADER, LEADER.substring(0, at) + mark + LEADER.substring(at + 1)));
            }
        }
        String[] parts = {"0", "1", "9", "a", "Z", " ", ""};
        for (int i = 0; i < parts.length * parts.length * parts.length; i++) {
            String tag = parts[i % parts.length]
                    + parts[i / parts.length % parts.length]
                    + parts[i / parts.length / parts.length];
            records.add(RECORD.replace("'245'", "'" + tag + "'"));
            records.add(RECORD.replace("'001'", "'" + tag + "'"));
        }
        records.add(RECORD.replace("4500", "    "));
        return records;
    }

    private static List<String> otherStructures() {
        List<String> records = new ArrayList<>();
        String leader = "<leader>" + LEADER + "</leader>";
        String embedded = "<embeddeddata>" + CONTROL + "</embeddeddata>";
        List<String> parts = List.of("", leader, CONTROL, DATA, SUBFIELD, embedded, "text", "<other/>");
        for (String first : parts) {
            for (String second : parts) {
                records.add(RECORD.replace(SUBFIELD, first + second));
                records.add(first + RECORD + second);
                parts.forEach(third -> records.add("<record>" + first + second + third + "</record>"));
            }
        }
        for (String attribute : List.of(
                "id='a'",
                "id='1'",
                "type='Holdings'",
                "type=' Authority '",
                "type='holdings'",
                "type='a b'",
                "format='UNIMARC'",
                "format=''",
                "ind3='1'",
                "ind9='1'",
                "ind10='1'",
                "xsi:nil='true'",
                "xsi:type='recordType'",
                "xml:lang='en'")) {
            for (String element : List.of("<record", "<leader", "<controlfield", "<datafield", "<subfield")) {
                records.add(RECORD.replace(element, element + " " + attribute));
            }
            records.add(("<record " + attribute + "/>").repeat(2));
        }
        for (String attribute : List.of(" tag='001'", " tag='245'", " ind1='1'", " ind2='0'", " code='a'")) {
            records.add(RECORD.replace(attribute, ""));
        }
        return records;
    }
}
