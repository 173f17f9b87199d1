package io.github.camelmarc.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.camelmarc.format.MarcOption;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.MarcReader;
import io.github.camelmarc.format.internal.RecordOutput;
import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.testing.Product;
import io.github.camelmarc.testing.Shared;
import io.github.camelmarc.transform.internal.Pipeline;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Runs the stylesheets that Debian's libyaz-dev installs, record by record, beside xsltproc on the whole file. */
class LibraryOfCongressStylesheetsTest {

    private static final Path STYLESHEETS = Path.of("/usr/share/yaz/etc");

    @ParameterizedTest
    @ValueSource(strings = {"MARC21slim2MODS.xsl", "MARC21slim2DC.xsl", "MARC21slim2RDFDC.xsl"})
    void giveTheSameElementsAndTextAsUnderXsltproc(String name, @TempDir Path folder) throws Exception {
        Path stylesheet = STYLESHEETS.resolve(name);
        assumeTrue(Files.exists(stylesheet) || Boolean.getBoolean("marc.requireTools"), "needs libyaz-dev");
        Path input = Shared.corpus("iso2709/loc-books.mrc");
        Path marcxml = Files.write(folder.resolve("in.xml"), convert(input, MarcOptions.defaults()));
        String peer = Product.tool("xsltproc", stylesheet, marcxml).out().replaceFirst("<\\?xml.*?\\?>", "");
        // Only the MODS stylesheet writes a root of its own.
        String whole = name.contains("MODS") ? peer : "<root>" + peer + "</root>";

        byte[] ours = convert(input, MarcOptions.defaults().with(MarcOption.XSLT, stylesheet.toString()));

        assertThat(content(ours)).hasSizeGreaterThan(500).isEqualTo(content(whole.getBytes(StandardCharsets.UTF_8)));
    }

    private static byte[] convert(Path input, MarcOptions options) throws IOException {
        RecordOutput output = Pipeline.of(options).output();
        ByteSink out = new ByteSink(1 << 16);
        try (MarcReader reader = MarcReader.open(input)) {
            reader.forEach(entry -> output.append(entry.record(), out.size() == 0, out));
        }
        output.finish(false, out);
        return out.toByteArray();
    }

    /** Lists the elements below the root, with the text of those that hold no others. */
    private static List<String> content(byte[] xml) throws Exception {
        NodeList elements = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(xml))
                .getDocumentElement()
                .getElementsByTagName("*");
        return IntStream.range(0, elements.getLength())
                .mapToObj(i -> (Element) elements.item(i))
                .map(element -> element.getNamespaceURI() + " " + element.getLocalName() + " "
                        + (element.getElementsByTagName("*").getLength() == 0 ? element.getTextContent() : ""))
                .toList();
    }
}
