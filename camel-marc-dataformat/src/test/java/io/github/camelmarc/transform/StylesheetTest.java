package io.github.camelmarc.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.MarcReader;
import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Problem;
import io.github.camelmarc.record.RejectedRecordException;
import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.transform.internal.Pipeline;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.InetSocketAddress;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.jar.JarOutputStream;
import java.util.zip.ZipEntry;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StylesheetTest {

    private static final MarcRecord FIRST = Lines.record("001 a", "245 10$aTides & é", "999 __$ax");
    private static final MarcRecord SECOND = Lines.record("001 b", "245 10$aMoon");
    private static final String IDENTITY = "<xsl:mode on-no-match='shallow-copy'/>";
    private static final String TEXT = "<xsl:output method='text'/>";
    private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

    @TempDir
    Path folder;

    private static String module(String body) {
        return "<xsl:stylesheet version='3.0' expand-text='yes' xmlns:xsl='http://www.w3.org/1999/XSL/Transform'"
                + " xmlns:m='http://www.loc.gov/MARC21/slim' exclude-result-prefixes='m'>\n" + body
                + "</xsl:stylesheet>";
    }

    private static String root(String content) {
        return "<xsl:template match='/'>" + content + "</xsl:template>";
    }

    private Pipeline pipeline(String body, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("my sheet.xsl"), module(body));
        return Pipeline.of(Lines.options(options).with("xslt", file.toString()));
    }

    private static MarcRecord apply(Pipeline pipeline, MarcRecord record) {
        return pipeline.apply(record, name -> null);
    }

    @Test
    void aResultGoesOnAsARecordWithItsOriginAndProblems() throws IOException {
        byte[] json = Lines.bytes(
                Pipeline.of(Lines.options("to", "json")), Lines.record("001 a ", "245 1_$a x\t\r\n", "999 __$ax"));
        MarcRecord read = MarcReader.open(new ByteArrayInputStream(json), "in.json", MarcOptions.defaults())
                .iterator()
                .next()
                .record();
        MarcRecord record = read.toBuilder()
                .format("UNIMARC")
                .problem(Problem.warning("earlier", "noted."))
                .build();
        String body = IDENTITY + "<xsl:output indent='yes' doctype-system='x.dtd' encoding='ISO-8859-1'/>"
                + "<xsl:template match='*[@tag=999]'><xsl:message>gone: {*}</xsl:message></xsl:template>";

        MarcRecord result = apply(pipeline(body, "to", "iso2709"), record);

        assertThat(result).isEqualTo(record.toBuilder().remove("999").build());
        assertThat(result.origin()).isSameAs(read.origin());
        assertThat(result.problems()).extracting(Problem::code).containsExactly("earlier", "xslt-message");
    }

    @ParameterizedTest
    @ValueSource(strings = {"m:record", "/m:collection/m:record", "/*:collection/*"})
    void anEmptyResultFiltersTheRecord(String pattern) throws IOException {
        Pipeline pipeline = pipeline(IDENTITY + "<xsl:template match='" + pattern + "[*/@tag=999]'/>", "to", "json");
        assertThat(apply(pipeline, FIRST)).isNull();
        assertThat(apply(pipeline, SECOND)).isEqualTo(SECOND);
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = "->",
            quoteCharacter = '`',
            value = {
                "<html><p>x</p></html> -> does not give MARCXML",
                "words -> does not give MARCXML",
                "<dc xmlns='http://www.openarchives.org/OAI/2.0/oai_dc/'><title xmlns='http://purl.org/dc/elements/1.1/'>x</title></dc> -> does not give MARCXML",
                "<xsl:copy-of select='., .'/> -> several records",
                "<xsl:message terminate='yes'>no title</xsl:message> -> stopped: no title",
                "{1 idiv (count(*) - 1)} -> line 2: Integer division by zero",
                "<xsl:result-document href='x.xml'><x/></xsl:result-document> -> cannot write files"
            })
    void rejectsARecordWhoseResultIsNotOneRecord(String content, String reason) throws IOException {
        Pipeline pipeline = pipeline(root(content), "to", "json");
        assertThatThrownBy(() -> apply(pipeline, FIRST))
                .isInstanceOf(RejectedRecordException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void rejectsARecordOnWhichTheStylesheetNeverStopsCallingItself() throws IOException {
        Pipeline pipeline = pipeline(root("<xsl:apply-templates select='.'/>x"), "to", "json");
        assertThatThrownBy(() -> apply(pipeline, FIRST)).isInstanceOf(RejectedRecordException.class);
    }

    @Test
    void keepsTheOrderOfFieldsAndRejectsWhatMarcXmlCannotHold() throws IOException {
        Pipeline pipeline = pipeline(IDENTITY, "to", "marcxchange");
        MarcRecord unordered = Lines.record("001 b", "245 10$aMoon", "100 1 $aVerne, Jules");
        MarcRecord threeIndicators =
                MarcRecord.builder().data("245", "123", "a", "Moon").build();

        assertThat(apply(pipeline, unordered)).isEqualTo(unordered);
        assertThat(apply(pipeline, unordered).problems()).isEmpty();
        assertThatThrownBy(() -> apply(pipeline, threeIndicators))
                .hasMessageContaining("3 indicators")
                .hasMessageContaining("A stylesheet needs MARCXML");
    }

    @Test
    void refusesAWrongStylesheetAtStartUp() {
        assertThatThrownBy(() -> pipeline("\n" + root("{1 +}")))
                .isInstanceOf(MarcException.class)
                .hasMessageContaining("my sheet.xsl, line 3");
        assertThatThrownBy(() -> pipeline("\n\n<a>"))
                .isInstanceOf(MarcException.class)
                .hasMessageContaining("line 4");
        assertThatThrownBy(() -> pipeline(TEXT, "to", "json")).hasMessageContaining("writes text, not MARCXML");
        assertThatThrownBy(() -> Pipeline.of(Lines.options("xslt", "absent.xsl")))
                .hasMessageContaining("There is no stylesheet 'absent.xsl'");
    }

    @Test
    void xmlResultsMakeOneDocument() throws IOException {
        Pipeline pipeline = pipeline(
                "<xsl:output doctype-system='t.dtd' standalone='yes'/>" + root("<t>{m:record/*[@tag=245]/*}</t>"));

        assertThat(Lines.text(pipeline, FIRST, SECOND))
                .isEqualTo(DECLARATION + "<collection>\n<t>Tides &amp; é</t>\n<t>Moon</t>\n</collection>\n");
        assertThat(Lines.text(pipeline)).isEqualTo(DECLARATION + "<collection>\n</collection>\n");
        assertThat(pipeline.extension()).isEqualTo("xml");
        ByteSink alone = new ByteSink(16);
        pipeline.output().appendAlone(SECOND, alone);
        assertThat(new String(alone.toByteArray(), StandardCharsets.UTF_8))
                .startsWith(DECLARATION + "<!DOCTYPE t")
                .endsWith("<t>Moon</t>\n");
    }

    @Test
    void aStylesheetsOwnCollectionIsWrittenOnce() throws IOException {
        Pipeline pipeline = pipeline(root("<tCollection xmlns='urn:t'><xsl:for-each select='m:collection/m:record'>"
                + "<t>{*[@tag=1]}</t></xsl:for-each></tCollection>"));

        assertThat(Lines.text(pipeline, FIRST, SECOND))
                .isEqualTo(DECLARATION + "<tCollection xmlns=\"urn:t\">\n<t>a</t>\n<t>b</t>\n</tCollection>\n");
    }

    @Test
    void marcResultsMakeAMarcCollectionInWhichOthersKeepTheirNamespace() throws IOException {
        Pipeline pipeline = pipeline(IDENTITY + "<xsl:template match='m:record[*/@tag=999]'><local/></xsl:template>");

        assertThat(Lines.text(pipeline, FIRST, SECOND))
                .startsWith(DECLARATION
                        + "<collection xmlns=\"http://www.loc.gov/MARC21/slim\">\n<local xmlns=\"\"/>\n<record");
    }

    @Test
    void textJsonAndHtmlKeepTheirOwnForm() throws IOException {
        Pipeline text = pipeline(TEXT + root("{//*[@tag=245]/*};"), "toCharset", "ISO-8859-1");
        assertThat(Lines.bytes(text, FIRST, SECOND)).isEqualTo("Tides & é;Moon;".getBytes(StandardCharsets.ISO_8859_1));
        assertThat(text.extension()).isEqualTo("txt");

        Pipeline json =
                pipeline("<xsl:output method='json'/>" + root("<xsl:sequence select='map{1: string(//*[@tag=1])}'/>"));
        assertThat(Lines.text(json, FIRST, SECOND)).isEqualToIgnoringWhitespace("[{\"1\":\"a\"},{\"1\":\"b\"}]");

        Pipeline html = pipeline(root("<html><br/></html>"));
        assertThat(Lines.text(html, FIRST)).contains("<br>").doesNotContain("<?xml");
        assertThat(html.mediaType()).isEqualTo("text/html");
    }

    @Test
    void aResultDocumentWithNoNameIsTheMainOutput() throws IOException {
        Pipeline pipeline = pipeline(root("<xsl:result-document><t/></xsl:result-document>"));
        assertThat(Lines.text(pipeline, FIRST)).isEqualTo(DECLARATION + "<collection>\n<t/>\n</collection>\n");
    }

    @Test
    void warnsOfARecordWithNoOutput() throws IOException {
        assertThat(pipeline(root("")).output().appendBare(FIRST, new ByteSink(16)))
                .extracting(Problem::code)
                .containsExactly("xslt-no-output");
    }

    @Test
    void readsALookupTableOnce() throws IOException {
        Path table = Files.writeString(folder.resolve("table.xml"), "<t> <e id='a'>A</e> <e id='b'>B</e></t>");
        Pipeline pipeline = pipeline(
                TEXT + "<xsl:strip-space elements='t'/><xsl:key name='e' match='e' use='@id'/>"
                        + root(
                                "{key('e', //*[@tag=1], doc('table.xml'))}{count(doc('table.xml')/t/node())}{doc-available('no.xml')}"));
        Files.delete(table);

        assertThat(Lines.text(pipeline, FIRST, SECOND)).isEqualTo("A2falseB2false");
    }

    @Test
    void stagesRunInOrderAndComeFromAJarOnTheClassPath() throws IOException {
        Path jar = folder.resolve("routes.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            Map<String, String> entries = Map.of(
                    "x/a.rules",
                    "move 999$a to 001",
                    "x/a.xsl",
                    module("<xsl:import href='b.xsl'/>" + TEXT),
                    "x/b.xsl",
                    module(root("{//*[@tag=1]}{doc('c.xml')}")),
                    "x/c.xml",
                    "<c>!</c>");
            for (Map.Entry<String, String> entry : entries.entrySet()) {
                out.putNextEntry(new ZipEntry(entry.getKey()));
                out.write(entry.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        ClassLoader usual = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, usual)) {
            Thread.currentThread().setContextClassLoader(loader);
            MarcOptions options =
                    Lines.options("where", "999", "edit", "classpath:x/a.rules", "xslt", "classpath:/x/a.xsl");
            Pipeline pipeline = Pipeline.of(options);
            Source given = new StreamSource(loader.getResourceAsStream("x/a.xsl"), "classpath:x/a.xsl");

            assertThat(Lines.text(pipeline, FIRST)).isEqualTo("x!");
            assertThat(apply(pipeline, SECOND)).isNull();
            assertThat(Lines.text(Pipeline.of(options, EditRules.parse("set 001 'y'"), given), FIRST))
                    .isEqualTo("y!");
        } finally {
            Thread.currentThread().setContextClassLoader(usual);
        }
    }

    /** A server of the test's own, which answers everything with a stylesheet module. */
    private static final class Server implements AutoCloseable {

        final AtomicInteger requests = new AtomicInteger();
        final HttpServer http = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        final String url = "http://127.0.0.1:" + http.getAddress().getPort() + "/standards/utils.xsl";

        Server() throws IOException {
            http.createContext("/", exchange -> {
                requests.incrementAndGet();
                exchange.sendResponseHeaders(200, 0);
                exchange.getResponseBody().write(module(root("remote")).getBytes(StandardCharsets.UTF_8));
                exchange.close();
            });
            http.start();
        }

        @Override
        public void close() {
            http.stop(0);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{doc('URL')}",
                "{document('URL')}",
                "{doc('jar:URL!/a.xml')}",
                "{unparsed-text('URL')}",
                "{json-doc('URL')}",
                "{collection('URL')}",
                "{collection('catalog.xml') ! string()}",
                "{doc('entity.xml')}",
                "{parse-xml(unparsed-text('entity.xml'))}",
                "{transform(map{'stylesheet-location': 'URL', 'source-node': .})?output}",
                "<xsl:source-document href='URL'>{.}</xsl:source-document>"
            })
    void doesNotReachTheNetworkByDefault(String content) throws IOException {
        try (Server server = new Server()) {
            Files.writeString(
                    folder.resolve("entity.xml"), "<!DOCTYPE a [<!ENTITY e SYSTEM '" + server.url + "'>]><a>&e;</a>");
            Files.writeString(
                    folder.resolve("catalog.xml"), "<collection><doc href='" + server.url + "'/></collection>");
            Pipeline pipeline = pipeline(TEXT + root(content.replace("URL", server.url)));

            assertThatThrownBy(() -> Lines.text(pipeline, FIRST))
                    .isInstanceOf(RejectedRecordException.class)
                    .hasMessageContaining("xsltNetwork");
            assertThat(server.requests).hasValue(0);
        }
    }

    @Test
    void fetchesNoDtdOrOutputParameters() throws IOException {
        try (Server server = new Server()) {
            Path file =
                    Files.writeString(folder.resolve("a.xsl"), "<!DOCTYPE a SYSTEM '" + server.url + "'>" + module(""));

            assertThatThrownBy(() -> Pipeline.of(Lines.options("xslt", "file:" + file)))
                    .hasMessageContaining("xsltNetwork");
            Pipeline pipeline = pipeline("<xsl:output parameter-document='" + server.url + "'/>" + root("<t/>"));
            assertThatThrownBy(() -> Lines.text(pipeline, FIRST)).hasMessageContaining("xsltNetwork");
            assertThat(server.requests).hasValue(0);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"import", "include"})
    void anImportByUrlComesFromBesideTheStylesheetOrWithLeaveFromTheNetwork(String instruction) throws IOException {
        try (Server server = new Server()) {
            String body = "<xsl:" + instruction + " href='" + server.url + "'/>" + TEXT;
            assertThatThrownBy(() -> pipeline(body))
                    .hasMessageContaining("Put a copy of utils.xsl beside the stylesheet");
            assertThat(Lines.text(pipeline(body, "xsltNetwork", "true"), FIRST)).isEqualTo("remote");

            Files.writeString(folder.resolve("utils.xsl"), module(root("local")));

            assertThat(Lines.text(pipeline(body), FIRST)).isEqualTo("local");
            assertThat(server.requests).hasValue(1);
        }
    }

    @Test
    void needsSaxonOnlyForAStylesheet() throws Exception {
        URL library = Pipeline.class.getProtectionDomain().getCodeSource().getLocation();
        try (URLClassLoader alone = new URLClassLoader(new URL[] {library}, ClassLoader.getPlatformClassLoader())) {
            Class<?> type = alone.loadClass(MarcOptions.class.getName());
            Method with = type.getMethod("with", String.class, String.class);
            Method of = alone.loadClass(Pipeline.class.getName()).getMethod("of", type);
            Object options = with.invoke(type.getMethod("defaults").invoke(null), "where", "245");

            assertThat(of.invoke(null, options)).isNotNull();
            assertThatThrownBy(() -> of.invoke(null, with.invoke(options, "xslt", "a.xsl")))
                    .cause()
                    .hasMessageContaining("net.sf.saxon:Saxon-HE");
        }
    }
}
