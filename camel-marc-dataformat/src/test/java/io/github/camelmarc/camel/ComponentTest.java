package io.github.camelmarc.camel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.list;

import io.github.camelmarc.record.Flavour;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.RejectedRecordException;
import io.github.camelmarc.validate.Finding;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ComponentTest extends RouteFixture {

    private static final MarcRecord TWO_TITLES =
            book(2).toBuilder().data("245", "00", "a", "Again.").build();

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private void startSplitThrough(String uri) throws Exception {
        start(r -> {
            r.errorHandler(r.deadLetterChannel("direct:dead"));
            r.from("direct:in")
                    .unmarshal("marc")
                    .split(r.body())
                    .streaming()
                    .to(uri)
                    .to("direct:out");
        });
    }

    @Test
    void putsFindingsOnTheMessageAndByDefaultFailsNothing() throws Exception {
        startSplitThrough("marc:validate?level=tagging");

        send(iso(book(1), TWO_TITLES));

        assertThat(headers(delivered, "MarcSeverity")).containsExactly("none", "error");
        assertThat(delivered.get(1).header("MarcFindings"))
                .asInstanceOf(list(Finding.class))
                .anyMatch(finding -> finding.rule().equals("nonrepeatableField"));
    }

    @Test
    void rejectsARecordWithAFindingOfTheChosenSeverity() throws Exception {
        startSplitThrough("marc:validate?level=tagging&failOn=error");

        send(iso(book(1), TWO_TITLES, book(3)));

        assertThat(headers(delivered, "MarcControlNumber")).containsExactly("b1", "b3");
        assertThat(dead.get(0).bytes()).isEqualTo(iso(TWO_TITLES));
        assertThat(dead.get(0).headers()).containsEntry("MarcSeverity", "error").containsKey("MarcFindings");
        assertThat(dead.get(0).failure())
                .isInstanceOf(RejectedRecordException.class)
                .hasMessageContaining("245");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void validatesAStreamOfOneRecordAndPassesItOn(boolean streamCaching) throws Exception {
        context.setStreamCaching(streamCaching);
        start(r -> r.from("direct:in").to("marc:validate?level=tagging").to("direct:out"));

        send(new ByteArrayInputStream(iso(TWO_TITLES)));

        assertThat(delivered.get(0).bytes()).isEqualTo(iso(TWO_TITLES));
        assertThat(delivered.get(0).header("MarcSeverity")).isEqualTo("error");
    }

    @Test
    void takesAnOverlayFromAJarOnTheClassPath() throws Exception {
        Path jar = folder.resolve("rules.jar");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
            out.putNextEntry(new ZipEntry("local/overlay.json"));
            out.write("{\"fields\": {\"040\": {\"required\": true}}}".getBytes(StandardCharsets.UTF_8));
        }
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, before)) {
            Thread.currentThread().setContextClassLoader(loader);
            context.setApplicationContextClassLoader(loader);
            startSplitThrough("marc:validate?level=tagging&failOn=error&overlay=classpath:local/overlay.json");
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }

        send(iso(book(1)));

        assertThat(dead.get(0).failure()).hasMessageContaining("040");
    }

    @Test
    void refusesToValidateSeveralRecordsWhenTheFindingsWouldGoNowhere() throws Exception {
        start(r -> r.from("direct:in").unmarshal("marc").to("marc:validate"));

        assertThat(send(iso(book(1), book(2))).getException()).hasMessageContaining("split(body())");
        assertThat(send(iso(TWO_TITLES)).getMessage().getHeader("MarcSeverity")).isEqualTo("error");
    }

    @Test
    void editsWithValuesFromHeadersAndKeepsTheHeadersTrue() throws Exception {
        startSplitThrough("marc:edit?edit="
                + file("a.rules", "set 001 \"{header.library}-{001}\"\ndelete 9..\ndrop if 245$a{~\\2}"));

        send(iso(book(1), book(2), book(3)), Map.of("library", "XxHbr"));

        assertThat(headers(delivered, "MarcControlNumber")).containsExactly("XxHbr-b1", "XxHbr-b3");
        assertThat(delivered.get(0).records().get(0).field("999")).isEmpty();
        assertThat(dead).isEmpty();
    }

    @Test
    void validatesAndEditsAWholeInputWithNoSplitAndAccountsForEveryRecord() throws Exception {
        Path rules = file("a.rules", "delete 9..\ndrop if 001{=\\b4}");
        start(r -> {
            r.errorHandler(r.deadLetterChannel("direct:dead"));
            r.from("direct:in")
                    .to("marc:validate?level=tagging&failOn=error")
                    .to("marc:edit?edit=" + rules)
                    .marshal("iso2709")
                    .to("direct:out");
        });

        send(join(iso(book(1), TWO_TITLES), CUT_OFF, iso(book(4))));

        assertThat(delivered.get(0).records())
                .containsExactly(book(1).toBuilder().remove("999").build());
        assertThat(delivered.get(0).headers())
                .containsEntry("MarcDelivered", 1L)
                .containsEntry("MarcFiltered", 1L)
                .containsEntry("MarcRejected", 2L);
        assertThat(dead).extracting(Seen::bytes).containsExactly(iso(TWO_TITLES), CUT_OFF);
    }

    @Test
    void splitsWhatAnEndpointHasRead() throws Exception {
        start(r -> r.from("direct:in")
                .to("marc:convert?where=RAW(001{!=\\b2})")
                .split(r.body())
                .to("direct:out"));

        send(iso(book(1), book(2), book(3)));

        assertThat(headers(delivered, "MarcPosition")).containsExactly(1L, 3L);
    }

    @Test
    void givesTheTextOfAStylesheet() throws Exception {
        startSplitThrough("marc:xslt?xslt=" + file("title.xsl", """
                <stylesheet version="3.0" xmlns="http://www.w3.org/1999/XSL/Transform">
                  <output method="text"/>
                  <template match="/"><value-of select="//*[@tag='245']/*"/></template>
                </stylesheet>"""));

        send(iso(book(1), book(2)));

        assertThat(delivered).extracting(seen -> seen.text().strip()).containsExactly("Θάλασσα 1.", "Θάλασσα 2.");
        assertThat(headers(delivered, "MarcFormat")).containsOnly("xslt");
    }

    @Test
    void writesTheRecordThatAStylesheetGivesInTheChosenFormat() throws Exception {
        startSplitThrough("marc:xslt?to=iso2709&xslt=" + file("strip.xsl", """
                <stylesheet version="3.0" xmlns="http://www.w3.org/1999/XSL/Transform">
                  <mode on-no-match="shallow-copy"/>
                  <template match="*[@tag='999']"/>
                </stylesheet>"""));

        send(iso(book(1)));

        assertThat(delivered.get(0).bytes())
                .isEqualTo(iso(book(1).toBuilder().remove("999").build()));
    }

    @Test
    void convertsThroughACrosswalk() throws Exception {
        startSplitThrough("marc:convert?to=mods");

        send(iso(book(1)));

        assertThat(delivered.get(0).text()).contains("<title>Θάλασσα 1");
        assertThat(delivered.get(0).header("MarcFormat")).isEqualTo("mods");
    }

    @Test
    void convertsToAnotherFlavour() throws Exception {
        startSplitThrough("marc:convert?toFlavour=unimarc");

        send(iso(book(1)));

        MarcRecord converted = delivered.get(0).records().get(0);
        assertThat(converted.flavour()).isEqualTo(Flavour.UNIMARC);
        assertThat(converted.value("200", "a"))
                .hasValueSatisfying(title -> assertThat(title).startsWith("Θάλασσα"));
        assertThat(delivered.get(0).header("MarcFlavour")).isEqualTo("unimarc");
    }

    @Test
    void givesEachOperationOnlyTheComponentDefaultsThatAreItsOwn() throws Exception {
        MarcConfiguration defaults =
                context.getComponent("marc", MarcComponent.class).getConfiguration();
        defaults.setEdit(file("a.rules", "set 001 \"x{001}\"").toString());
        defaults.setLevel("tagging");
        defaults.setFailOn("error");
        start(r -> r.from("direct:in")
                .to("marc:validate?failOn=none", "marc:edit", "marc:convert?to=jsonl", "direct:out"));

        send(TWO_TITLES);

        assertThat(headers(delivered, "MarcControlNumber")).isEqualTo(List.of("xb2"));
    }
}
