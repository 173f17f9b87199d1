package io.github.camelmarc.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.camelmarc.format.MarcOption;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.MarcReader;
import io.github.camelmarc.format.MarcWriter;
import io.github.camelmarc.record.MarcEntry;
import io.github.camelmarc.testing.Shared;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/** Compares our MODS and Dublin Core with what the Library of Congress's stylesheets make of the same records. */
class CrosswalkAgreementTest {

    @ParameterizedTest
    @ValueSource(strings = {"mods", "dc"})
    void holdsAtLeast95PercentOfTheStylesheetsValues(String format) throws Exception {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (MarcReader reader = MarcReader.open(Shared.corpus("iso2709/loc-books.mrc"));
                MarcWriter writer = MarcWriter.open(out, MarcOptions.defaults().with(MarcOption.TO, format))) {
            for (MarcEntry entry : reader) {
                writer.write(entry.record());
            }
        }
        List<List<String>> ours = values(out.toByteArray());
        List<List<String>> theirs = values(Files.readAllBytes(Shared.path("expected/loc-books." + format + ".xml")));
        assertThat(ours).hasSize(100).hasSameSizeAs(theirs);
        int total = 0;
        int found = 0;
        for (int record = 0; record < theirs.size(); record++) {
            for (String value : theirs.get(record)) {
                total++;
                found += ours.get(record).contains(value) ? 1 : 0;
            }
        }
        System.out.printf(Locale.ROOT, "%s: %d of %d values, %.1f%%%n", format, found, total, 100.0 * found / total);
        assertThat((double) found / total).isGreaterThanOrEqualTo(0.95);
    }

    /** Returns for each record its values, each after the path of its element. */
    private static List<List<String>> values(byte[] xml) throws Exception {
        Document document = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(xml));
        return children(document.getDocumentElement()).stream()
                .map(record -> children(record).stream()
                        .flatMap(child -> values(child, ""))
                        .toList())
                .toList();
    }

    private static Stream<String> values(Node element, String parentPath) {
        String path = parentPath + "/" + element.getLocalName();
        List<Node> children = children(element);
        if (!children.isEmpty()) {
            return children.stream().flatMap(child -> values(child, path));
        }
        String text = element.getTextContent().strip().replaceAll("\\s+", " ").replaceAll("[ .,;:/]+$", "");
        return text.isEmpty() ? Stream.empty() : Stream.of(path + " " + text);
    }

    private static List<Node> children(Node parent) {
        NodeList nodes = parent.getChildNodes();
        return IntStream.range(0, nodes.getLength())
                .mapToObj(nodes::item)
                .filter(node -> node.getNodeType() == Node.ELEMENT_NODE)
                .toList();
    }
}
