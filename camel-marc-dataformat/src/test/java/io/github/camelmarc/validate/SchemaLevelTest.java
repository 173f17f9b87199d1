package io.github.camelmarc.validate;

import static io.github.camelmarc.validate.Samples.BOOK;
import static io.github.camelmarc.validate.Samples.brief;
import static io.github.camelmarc.validate.Samples.read;
import static io.github.camelmarc.validate.Samples.validator;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.camelmarc.record.MarcEntry;
import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.record.Problem;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SchemaLevelTest {

    private static final String[] SCHEMA = {"level", "schema"};
    private static final String ISO_2709 = "00041nam a2200037   4500001000300000\u001eb1\u001e\u001d";

    private static final String TAG_NAMED = """
            <collection><record>
              <leader>00000nam0 2200000   450 </leader>
              <controlfield><tag001>c1</tag001></controlfield>
              <datafield>
                <tag200 ind1="1" ind2=" "><_f>林海</_f><_a>潮汐</_a></tag200>
                <tag999 ind1=" " ind2=" "><_a>x</_a></tag999>
              </datafield>
            </record></collection>
            """;

    @TempDir
    Path folder;

    private static String collection(String namespace, String... fields) {
        StringBuilder xml = new StringBuilder("<m:collection xmlns:m='" + namespace + "'>\n");
        for (String field : fields) {
            xml.append("<m:record>\n<m:leader>00000nam a2200000   4500</m:leader>\n" + field + "\n</m:record>\n");
        }
        return xml + "</m:collection>";
    }

    private static String title(String attributes) {
        return "<m:datafield tag='245' " + attributes + "><m:subfield code='a'>Tides</m:subfield></m:datafield>";
    }

    @Test
    void reportsWhatTheReaderMendedOrRejected() throws IOException {
        List<MarcEntry> entries = read(ISO_2709 + ISO_2709.replace("00041", "00042") + ISO_2709.substring(0, 38));

        assertThat(entries.stream().map(entry -> brief(entry, SCHEMA)))
                .containsExactly(List.of(), List.of("invalidStructure LDR"), List.of("unreadableRecord LDR"));
    }

    @Test
    void pointsAWarningAtTheFieldThatItNames() {
        MarcEntry warned = BOOK.record().toBuilder()
                .problem(Problem.warning("odd", "field 245 looks odd."))
                .build();

        assertThat(brief(warned, SCHEMA)).containsExactly("recordWarning 245");
    }

    @Test
    void givesEachRecordItsOwnComplaintsWithTheirLines() throws IOException {
        String good = title("ind1='1' ind2='0'");
        List<MarcEntry> entries =
                read(collection("http://www.loc.gov/MARC21/slim", good, title("ind1='1' ind2='-'"), good));
        MarcValidator validator = validator(SCHEMA);

        assertThat(validator.validate(entries.get(0))).isEmpty();
        assertThat(validator.validate(entries.get(1))).singleElement().satisfies(finding -> {
            assertThat(List.of(finding.rule(), finding.path(), finding.value()))
                    .containsExactly("invalidXml", "245^2", "-");
            assertThat(finding.message())
                    .startsWith("line 8, field 245 (Title Statement), indicator 2: the attribute ind2='-'");
        });
        assertThat(validator.validate(entries.get(2))).isEmpty();
    }

    @Test
    void choosesTheXsdByTheNamespace() throws IOException {
        String threeIndicators = title("ind1='1' ind2='0' ind3='0'");

        assertThat(brief(
                        read(collection("http://www.loc.gov/MARC21/slim", threeIndicators))
                                .get(0),
                        SCHEMA))
                .contains("invalidXml 245");
        assertThat(brief(
                        read(collection("info:lc/xmlns/marcxchange-v1", threeIndicators))
                                .get(0),
                        SCHEMA))
                .isEmpty();
        assertThat(brief(
                        read(collection("info:lc/xmlns/marcxchange-v2", threeIndicators))
                                .get(0),
                        SCHEMA))
                .isEmpty();
    }

    @Test
    void reportsAWrongNamespaceOnceAndStillChecksTheRest() throws IOException {
        MarcEntry entry =
                read(collection("urn:example", title("ind1='1' ind2='-'"))).get(0);

        assertThat(brief(entry, SCHEMA)).containsExactly("invalidStructure LDR", "invalidXml 245^2");
    }

    @Test
    void checksTagNamedXml() throws IOException {
        assertThat(brief(read(TAG_NAMED).get(0), SCHEMA)).isEmpty();
        assertThat(brief(read(TAG_NAMED.replace("ind1=\"1\"", "")).get(0), SCHEMA))
                .contains("invalidXml 200^1");
    }

    @Test
    void usesAnXsdThatDeclaresRecordsOnlyInsideTheCollection() throws IOException {
        String xsd = Files.writeString(folder.resolve("own.xsd"), """
                <xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">
                  <xs:element name="collection"><xs:complexType><xs:sequence>
                    <xs:element name="record"><xs:complexType>
                      <xs:sequence><xs:any processContents="skip" maxOccurs="unbounded"/></xs:sequence>
                      <xs:attribute name="id" use="required"/>
                    </xs:complexType></xs:element>
                  </xs:sequence></xs:complexType></xs:element>
                </xs:schema>
                """).toString();
        MarcValidator validator = validator("level", "schema", "xsd", xsd);

        assertThat(validator.validate(
                        read(TAG_NAMED.replace("<record>", "<record id='r'>")).get(0)))
                .isEmpty();
        assertThat(validator.validate(read(TAG_NAMED).get(0)))
                .extracting(Finding::message)
                .containsExactly("line 1: Attribute 'id' must appear on element 'record'.");
    }

    @Test
    void refusesAnXsdThatReachesForTheNetwork() throws IOException {
        try (ServerSocket own = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Path xsd = Files.writeString(
                    folder.resolve("own.xsd"),
                    "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema'>"
                            + "<xs:include schemaLocation='http://localhost:" + own.getLocalPort()
                            + "/more.xsd'/></xs:schema>");

            assertThatThrownBy(() -> validator("xsd", xsd.toString()))
                    .isInstanceOf(MarcException.class)
                    .hasMessageContaining("'http' access is not allowed");
        }
    }
}
