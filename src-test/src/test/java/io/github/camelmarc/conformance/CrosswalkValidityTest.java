package io.github.camelmarc.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.camelmarc.format.MarcOption;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.MarcReader;
import io.github.camelmarc.format.MarcWriter;
import io.github.camelmarc.format.internal.RecordOutput;
import io.github.camelmarc.record.Field;
import io.github.camelmarc.record.Flavour;
import io.github.camelmarc.record.MarcEntry;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Subfield;
import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.testing.Product;
import io.github.camelmarc.testing.Shared;
import io.github.camelmarc.validate.MarcValidator;
import io.github.camelmarc.validate.Severity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** MODS, Dublin Core and TEI against their published schemas, as libxml2 and Jing judge. */
class CrosswalkValidityTest {

    private static final String[] ODD_VALUES = {
        "",
        " ",
        ".",
        "/",
        "[",
        "\u0001",
        "\uFFFE",
        "\u0098",
        "\u0098The \u009C",
        "😀😀😀😀",
        "0000",
        "1999",
        "c1990.",
        "eng",
        "engfreg",
        "a b",
        "<&\"",
        "http://example.org/a b%",
        "http://[",
        "http://a:b:c/",
        "x:#",
        "a:?[",
        "http://é.example/%zz#a#b",
        "://",
        "245-01",
        "880-01",
        "260-01",
        "650-00",
        "(OCoLC)1",
        "doi",
        "editor.",
        "aut",
        "https://example.org:99999999999/",
        "http://u@@h/",
        "mailto:",
        "ים",
        "iso639-3",
        "http://[::1]/",
        "http://-./"
    };

    private static List<MarcRecord> records;

    @TempDir
    Path folder;

    @BeforeAll
    static void readTheCorpus() throws IOException {
        records = new ArrayList<>();
        for (Shared.CorpusFile file : Shared.manifest()) {
            MarcOptions options = MarcOptions.defaults();
            if (file.name().equals("legacy-charsets/windows-1251.mrc")) {
                options = options.with(MarcOption.CHARSET, file.charset());
            }
            try (MarcReader reader = MarcReader.open(file.path(), options)) {
                List<MarcRecord> read = reader.stream()
                        .filter(MarcRecord.class::isInstance)
                        .map(MarcEntry::record)
                        .toList();
                assertThat(read).as(file.name()).hasSize(file.records());
                read.stream()
                        .filter(record -> "uvxyz".indexOf(record.leader().type()) < 0)
                        .forEach(records::add);
            }
        }
        assertThat(records).hasSizeGreaterThan(4_000);
        Random random = new Random(5);
        for (int i = 0; i < 150; i++) {
            records.add(oddRecord(random));
        }
        records.add(MarcRecord.builder().build());
    }

    /** Half of all tags, with any indicators and subfields, and the values that a schema is likeliest to refuse. */
    private static MarcRecord oddRecord(Random random) {
        MarcRecord.Builder record = MarcRecord.builder()
                .flavour(Flavour.MARC21)
                .leader("00000n" + pick("acdefgijkmoprt ", random) + pick("abcims ", random) + " a2200000 a 4500");
        for (int number = 1; number < 890; number += 1 + random.nextInt(3)) {
            String tag = String.format(Locale.ROOT, "%03d", number);
            if (number < 10) {
                record.control(
                        tag,
                        Stream.generate(() -> pick("0019 |acmqstu😀", random))
                                .limit(random.nextInt(60))
                                .collect(Collectors.joining()));
            } else {
                record.add(Field.data(
                        tag,
                        pick(" 01237|", random) + pick(" 012347x", random),
                        Stream.generate(() -> Subfield.of(
                                        pick("aaabbcdehnptuuvxz012346A", random),
                                        ODD_VALUES[random.nextInt(ODD_VALUES.length)]))
                                .limit(random.nextInt(5))
                                .toList()));
            }
        }
        return record.build();
    }

    private static String pick(String characters, Random random) {
        int[] choices = characters.codePoints().toArray();
        return Character.toString(choices[random.nextInt(choices.length)]);
    }

    private Path collection(String format) throws IOException {
        Path file = folder.resolve(format + ".xml");
        try (MarcWriter writer = MarcWriter.open(
                Files.newOutputStream(file), MarcOptions.defaults().with(MarcOption.TO, format))) {
            for (MarcRecord record : records) {
                writer.write(record);
            }
        }
        return file;
    }

    private Path alone(String format) throws IOException {
        ByteSink out = new ByteSink(1024);
        RecordOutput.of(MarcOptions.defaults().with(MarcOption.TO, format)).appendAlone(records.get(0), out);
        return Files.write(folder.resolve(format + "-alone.xml"), out.toByteArray());
    }

    private static void xmllint(Path schema, Path document) throws Exception {
        ProcessBuilder command = new ProcessBuilder(
                Product.require("xmllint").toString(),
                "--noout",
                "--nonet",
                "--stream",
                "--schema",
                schema.toString(),
                document.toString());
        command.environment()
                .put(
                        "XML_CATALOG_FILES",
                        Shared.path("reference/xsd/catalog.xml").toString());
        Product.Result result = Product.run(command);
        assertThat(result.err().lines().limit(20)).containsExactly(document + " validates");
    }

    @Test
    void modsIsValidForEveryBibliographicRecord() throws Exception {
        xmllint(Shared.path("reference/xsd/mods-3-7.xsd"), collection("mods"));
        xmllint(Shared.path("reference/xsd/mods-3-7.xsd"), alone("mods"));
    }

    @Test
    void dublinCoreIsValidForEveryBibliographicRecord() throws Exception {
        Path published = Shared.path("reference/xsd/oai_dc.xsd");
        Path wrapper = Files.writeString(folder.resolve("records.xsd"), """
                <xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:o="http://www.openarchives.org/OAI/2.0/oai_dc/">
                  <xs:import namespace="http://www.openarchives.org/OAI/2.0/oai_dc/" schemaLocation="%s"/>
                  <xs:element name="records"><xs:complexType><xs:sequence>
                    <xs:element ref="o:dc" maxOccurs="unbounded"/>
                  </xs:sequence></xs:complexType></xs:element>
                </xs:schema>
                """.formatted(published.toUri()));
        xmllint(wrapper, collection("dc"));
        xmllint(published, alone("dc"));
    }

    @Test
    void teiIsValidForEveryBibliographicRecord() throws Exception {
        Product.Result result =
                Product.tool("jing", Shared.path("reference/xsd/tei_all.rng"), collection("tei"), alone("tei"));
        assertThat(result.out().lines().limit(20)).isEmpty();
        assertThat(result.status()).isZero();
    }

    @Test
    void htmlIsWellFormedForEveryBibliographicRecord() throws Exception {
        Product.Result result = Product.tool("xmllint", "--noout", "--stream", collection("html"));
        assertThat(result.err()).isEmpty();
        assertThat(result.status()).isZero();
    }

    @Test
    void dublinCoreComesBackAsValidMarc21() throws IOException {
        MarcValidator validator = MarcValidator.of(MarcOptions.defaults());
        try (MarcReader reader = MarcReader.open(collection("dc"))) {
            List<MarcRecord> back = reader.stream().map(MarcEntry::record).toList();
            assertThat(back).hasSameSizeAs(records);
            assertThat(back.stream()
                            .flatMap(record -> validator.validate(record).stream())
                            .filter(finding -> finding.severity() == Severity.ERROR)
                            .limit(20))
                    .isEmpty();
        }
    }
}
