package io.github.camelmarc.gateway.harvest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SruTest {

    private final SruDatabase database = new SruDatabase();
    private Rig rig;

    @BeforeEach
    void fill(@TempDir Path dir) {
        rig = new Rig(dir);
        database.titles.addAll(List.of("a", "b", "c", "d", "e"));
    }

    @AfterEach
    void close() throws IOException {
        rig.close();
        database.close();
    }

    private Rig open(String... settings) throws IOException {
        Stream<String> usual = Stream.of("protocol=sru", "query=" + SruDatabase.QUERY);
        return rig.open(
                database.url(), Stream.concat(usual, Stream.of(settings)).toArray(String[]::new));
    }

    @ParameterizedTest
    @CsvSource({"1.1, xml", "1.1, string", "1.2, xml", "1.2, string", "2.0, xml", "2.0, string"})
    void pagesThroughAServerThatGivesFewerRecordsThanAskedFor(String version, String packing) throws Exception {
        assertThat(open("version=" + version, "packing=" + packing).finish()).containsExactly("a", "b", "c", "d", "e");
        assertThat(database.asked("startRecord")).containsExactly("1", "3", "5");
        assertThat(database.asked(version.equals("2.0") ? "recordXMLEscaping" : "recordPacking"))
                .containsOnly(packing);
    }

    @ParameterizedTest
    @ValueSource(strings = {"nextRecordPosition", "numberOfRecords", "nextRecordPosition|numberOfRecords"})
    void findsTheEndWithout(String elements) throws Exception {
        database.rewrite = xml -> xml.replaceAll("<s:(" + elements + ")>\\d+</s:\\1>", "");
        assertThat(open().finish()).containsExactly("a", "b", "c", "d", "e");
    }

    @Test
    void followsTheNextPositionPastAnEstimatedCountAndPastTheEnd() throws Exception {
        database.rewrite = xml -> xml.replace("Records>5<", "Records>2<")
                .replace("</s:records></s:s", "</s:records><s:nextRecordPosition>6</s:nextRecordPosition></s:s");
        assertThat(open().finish()).containsExactly("a", "b", "c", "d", "e");
    }

    @Test
    void resumesAfterARestartAndGetsTheWholeResultNextTime() throws Exception {
        open().turn();
        assertThat(open().finish()).containsExactly("a", "b", "c", "d", "e");
        assertThat(open().finish()).containsExactly("a", "b", "c", "d", "e");
    }

    @Test
    void savesNothingForNoHits() throws Exception {
        database.titles.clear();
        assertThat(open().finish()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.2", "2.0"})
    void isHeldUpByAFatalDiagnostic(String version) throws Exception {
        assertThat(open("version=" + version, "recordSchema=mods").fail())
                .contains("info:srw/diagnostic/1/66 (Unknown schema for retrieval)");
        assertThat(rig.collect()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"xml", "string"})
    void aDiagnosticInARecordsPlaceBecomesARejection(String packing) throws Exception {
        database.titles.set(1, null);
        assertThat(open("packing=" + packing).finish()).containsExactly("a", "error-response", "c", "d", "e");
    }

    @Test
    void logsADiagnosticBesideRecordsAndGoesOn() throws Exception {
        String diagnostics = "<s:diagnostics>" + SruDatabase.diagnostic(80, "Sort not supported", "1.2");
        database.rewrite = xml -> xml.replace("</s:search", diagnostics + "</s:diagnostics></s:search");
        assertThat(open().finish()).hasSize(5);
        assertThat(rig.log()).containsOnlyOnce("Sort not supported");
    }

    @Test
    void doesNotTakeAServersLimitForTheEnd() throws Exception {
        database.lastPositionServed = 4;
        assertThat(open().fail()).contains("counts 5 records, but gives none from position 5", "narrow the query");
    }

    @Test
    void warnsOfAResultThatChangesBetweenPages() throws Exception {
        open().turn();
        database.titles.remove("a");
        rig.finish();
        assertThat(rig.log()).contains("changed from 5 to 4 records");
    }

    @Test
    void noticesAServerThatIgnoresThePosition() throws Exception {
        open().turn();
        String first = database.answer(database.requests.get(0));
        database.rewrite = xml -> first;
        assertThat(rig.fail()).contains("goes in a circle");
        assertThat(rig.collect()).containsExactly("a", "b");
    }
}
