package io.github.camelmarc.format.internal.xml;

import static io.github.camelmarc.format.internal.xml.XmlSamples.collection;
import static io.github.camelmarc.format.internal.xml.XmlSamples.only;
import static io.github.camelmarc.format.internal.xml.XmlSamples.outline;
import static io.github.camelmarc.format.internal.xml.XmlSamples.read;
import static io.github.camelmarc.format.internal.xml.XmlSamples.record;
import static io.github.camelmarc.format.internal.xml.XmlSamples.standalone;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.camelmarc.record.MarcEntry;
import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.record.MarcRecord;
import java.util.List;
import org.junit.jupiter.api.Test;

class XmlEnvelopeTest {

    private static final String DELETED =
            "<record><header status=\"deleted\"><identifier>oai:a&amp;b:7</identifier><datestamp>2020-01-01</datestamp>"
                    + "</header></record>";
    private static final String DIAGNOSTIC = "<diagnostic xmlns=\"http://www.loc.gov/zing/srw/diagnostic/\">"
            + "<uri>info:srw/diagnostic/1/10</uri><message>Query syntax error</message></diagnostic>";
    private static final String DUBLIN_CORE = "<oai_dc:dc xmlns:oai_dc=\"http://www.openarchives.org/OAI/2.0/oai_dc/\""
            + " xmlns:dc=\"http://purl.org/dc/elements/1.1/\"><dc:title>Sea &amp; sky</dc:title></oai_dc:dc>";

    private static String oai(String content) {
        return "<?xml version=\"1.0\"?><OAI-PMH xmlns=\"http://www.openarchives.org/OAI/2.0/\"><request verb=\"x\">u</request>"
                + content + "</OAI-PMH>";
    }

    private static String list(String... items) {
        return oai("<ListRecords>" + String.join("", items) + "<resumptionToken/></ListRecords>");
    }

    private static String item(String payload) {
        return "<record><header><identifier>oai:1</identifier></header><metadata>" + payload + "</metadata></record>";
    }

    private static String sru(String... payloads) {
        StringBuilder xml =
                new StringBuilder("<s:searchRetrieveResponse xmlns:s=\"http://www.loc.gov/zing/srw/\"><s:records>");
        for (String payload : payloads) {
            xml.append("<s:record><s:recordSchema/><s:recordData>" + payload + "</s:recordData></s:record>");
        }
        return xml + "</s:records></s:searchRetrieveResponse>";
    }

    private static String mets(String... payloads) {
        StringBuilder xml = new StringBuilder("<mets xmlns=\"http://www.loc.gov/METS/\">");
        for (String payload : payloads) {
            xml.append("<dmdSec><mdWrap><xmlData>" + payload + "</xmlData></mdWrap></dmdSec>");
        }
        return xml + "</mets>";
    }

    private static String escaped(String xml) {
        return xml.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    @Test
    void passesADeletedHeaderOnAsARecord() {
        List<MarcEntry> entries = read(list(item(standalone("1")), DELETED, item(standalone("2"))));
        assertThat(outline(entries)).containsExactly("1", "oai:a&b:7", "2");
        assertThat(entries)
                .extracting(entry -> entry.record().leader().status())
                .containsExactly('n', 'd', 'n');
    }

    @Test
    void aDeletedHeaderWithARecordIsOneDeletion() {
        MarcRecord record = only(read(list(item(standalone("1")).replace("<header>", "<header status='deleted'>"))));
        assertThat(record.controlNumber()).contains("1");
        assertThat(record.leader().status()).isEqualTo('d');
    }

    @Test
    void manyBrokenRecordsInAResponseCostOnlyThemselves() {
        String broken = item(standalone("0").replace("</record>", ""));
        List<String> outline = outline(list(broken.repeat(150), item(standalone("1"))));
        assertThat(outline).hasSize(151).endsWith("1").containsOnly("!xml-ill-formed", "1");
    }

    @Test
    void readsSruInXmlAndStringPacking() {
        String special = standalone("2").replace("Tide", "É &amp; &#x416;");
        List<MarcEntry> entries = read(sru(
                standalone("1"),
                escaped("<?xml version='1.0' encoding='UTF-16'?>" + special),
                "\n<![CDATA[" + standalone("3") + "]]>",
                collection(record("4"), record("5"))));
        assertThat(outline(entries)).containsExactly("1", "2", "3", "4", "5");
        assertThat(entries.get(1).record().value("245", "a")).contains("É & Ж tables");
    }

    @Test
    void readsRecordsInAnyWrapperAndUnderAnyName() {
        String renamed = standalone("2").replace("record", "bib");
        assertThat(outline("<a><record><id>9</id><b>" + standalone("1") + "</b></record>" + renamed + "<c>"
                        + escaped(standalone("3")) + "</c></a>"))
                .containsExactly("1", "2", "3");
    }

    @Test
    void readsADocumentThatWasPastedIntoAResponse() {
        assertThat(outline(list(item("<?xml version='1.0'?>" + standalone("1")), item(standalone("2")))))
                .containsExactly("1 xml-declaration-misplaced", "2");
    }

    @Test
    void anErrorResponseIsAnError() {
        assertThatThrownBy(() -> read(oai("<error code=\"badResumptionToken\">It has expired</error>")))
                .isInstanceOf(MarcException.class)
                .hasMessageContaining("badResumptionToken It has expired");
        assertThatThrownBy(() -> read(
                        sru().replace("<s:records>", "<s:diagnostics>" + DIAGNOSTIC + "</s:diagnostics><s:records>")))
                .isInstanceOf(MarcException.class)
                .hasMessageContaining("Query syntax error");
    }

    @Test
    void anErrorAmongRecordsIsARejection() {
        assertThat(outline(sru(standalone("1"), DIAGNOSTIC, escaped(DIAGNOSTIC), standalone("2"))))
                .containsExactly("1", "!error-response", "!error-response", "2");
        assertThat(outline(oai("<error code='badVerb'/>") + list(item(standalone("1")))))
                .containsExactly("!error-response", "1 xml-several-documents");
    }

    @Test
    void anItemWithoutMarcIsCounted() {
        assertThat(outline(list(item("<mods/>"), item(standalone("1")), item(""))))
                .containsExactly("!xml-no-marc", "1", "!xml-no-marc");
    }

    @Test
    void noMatchAndAnEmptyCollectionAreZeroRecords() {
        assertThat(List.of(
                        oai("<error code='noRecordsMatch'>None</error>"), sru(), list(), collection(), "<collection/>"))
                .allSatisfy(xml -> assertThat(read(xml)).isEmpty());
    }

    @Test
    void xmlWithoutMarcIsAnError() {
        assertThat(List.of(
                        "<team><leader>Ada</leader></team>",
                        "<collection><record><title>Not MARC</title></record></collection>",
                        "<record xmlns='info:srw/schema/5/picaXML-v1.0'><datafield tag='003@'/></record>",
                        list(item("<mods/>"), item("<mods/>"))))
                .allSatisfy(xml -> assertThatThrownBy(() -> read(xml)).hasMessageContaining("holds no MARC record"));
        assertThatThrownBy(
                        () -> read("<!DOCTYPE html><html><head><title>503 Busy</title></head><body><br></body></html>"))
                .hasMessageContaining("503 Busy");
    }

    @Test
    void readsDublinCoreAloneAndInResponses() {
        assertThat(List.of(DUBLIN_CORE, mets(DUBLIN_CORE), list(item(DUBLIN_CORE)), sru(escaped(DUBLIN_CORE))))
                .allSatisfy(xml -> {
                    assertThat(only(read(xml)).value("245", "a").orElseThrow()).startsWith("Sea & sky");
                    assertThat(only(read(xml)).origin().format()).isEqualTo("dc");
                });
    }

    @Test
    void aWrapperWithBothYieldsItsMarcUnlessDublinCoreIsAskedFor() {
        String both = mets(DUBLIN_CORE, standalone("1"), DUBLIN_CORE);
        assertThat(outline(both)).containsExactly("1");
        assertThat(read(both, "from", "dc"))
                .extracting(entry -> entry.origin().format())
                .containsExactly("dc", "dc");
    }
}
