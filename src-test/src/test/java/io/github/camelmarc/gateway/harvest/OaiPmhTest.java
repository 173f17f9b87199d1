package io.github.camelmarc.gateway.harvest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OaiPmhTest {

    private final OaiRepository repository = new OaiRepository();
    private final String url = repository.url();
    private Rig rig;

    @BeforeEach
    void fill(@TempDir Path dir) {
        rig = new Rig(dir);
        repository.add("a", "b", "c", "d", "e");
    }

    @AfterEach
    void close() throws IOException {
        rig.close();
        repository.close();
    }

    @Test
    void followsTokensThatNeedEscaping() throws Exception {
        assertThat(rig.open(url).finish()).containsExactly("a", "b", "c", "d", "e");
        assertThat(repository.asked("resumptionToken")).containsExactly("a&b=c/d+e f%2F#é<1", "a&b=c/d+e f%2F#é<2");
    }

    @Test
    void readsPrefixedEnvelopesAndTokensInCdata() throws Exception {
        repository.rewrite = xml -> xml.replaceAll("(</?)(OAI-PMH|ListRecords|resumptionToken)\\b", "$1o:$2")
                .replace("<o:OAI-PMH ", "<o:OAI-PMH xmlns:o='http://www.openarchives.org/OAI/2.0/' ")
                .replace("<o:ListRecords>", "<o:ListRecords><!-- <resumptionToken>no</resumptionToken> -->")
                .replaceAll("a&amp;(b=.*)é&lt;(\\d)", "\n <![CDATA[a&$1]]>&#xE9;&#60;$2\n");
        assertThat(rig.open(url).finish()).containsExactly("a", "b", "c", "d", "e");
    }

    @Test
    void afterARestartAsksOnlyForWhatChangedByTheRepositorysClock() throws Exception {
        repository.pass(Duration.ofHours(1));
        rig.open(url).finish();
        repository.put("b", "b mended");
        repository.pass(Duration.ofHours(1));
        repository.delete("d");

        assertThat(rig.open(url).finish()).containsExactly("b mended", "deleted oai:test:d");
        assertThat(repository.asked("from")).containsExactly("2020-03-10T12:50:00Z");
    }

    @Test
    void missesNothingThatChangesDuringALongHarvest() throws Exception {
        rig.open(url, "overlap=0").turn();
        repository.pass(Duration.ofHours(1));
        repository.put("a", "a mended");
        repository.pass(Duration.ofHours(1));
        assertThat(rig.finish()).containsExactly("a", "b", "c", "d", "e");

        assertThat(rig.open(url, "overlap=0").finish()).containsExactly("a mended");
        assertThat(repository.asked("from")).containsExactly("2020-03-10T11:59:59Z");
    }

    @Test
    void withDatesAloneGetsEachChangeOfTheDayOnce() throws Exception {
        repository.knowsSeconds = false;
        rig.open(url).finish();

        assertThat(rig.open(url).finish()).isEmpty();
        repository.put("c", "c mended");
        assertThat(rig.open(url).finish()).containsExactly("c mended");
        repository.put("c", "c");
        assertThat(rig.open(url).finish()).containsExactly("c");
        assertThat(repository.asked("from")).containsOnly("2020-03-09");
        assertThat(rig.log()).contains("1 records saved; 4 came again unchanged");
    }

    @Test
    void repeatsWhatItNoLongerRemembersAndLosesNothing() throws Exception {
        rig.open(url, "remember=2").finish();
        assertThat(rig.open(url, "remember=2").finish()).containsExactly("a", "b", "c", "d", "e");
        rig.open(url, "remember=5").finish();
        for (int harvest = 0; harvest < 3; harvest++) {
            assertThat(rig.open(url, "remember=5").finish()).isEmpty();
        }
        assertThat(rig.open(url, "remember=0").finish()).hasSize(5);
    }

    @Test
    void distrustsAResponseDateThatIsAheadOfTheHttpDate() throws Exception {
        repository.now = Instant.parse("2999-01-01T00:00:00Z");
        rig.open(url).finish();
        rig.open(url).finish();
        assertThat(Instant.parse(repository.asked("from").get(0))).isBefore(Instant.now());
    }

    @ParameterizedTest
    @CsvSource({
        "true, auto, 2020-03-11, 2020-03-11T00:00:00Z",
        "false, auto, 2020-03-11T01:30:00.5+01:00, 2020-03-11",
        "true, day, 2020-03-11T10:00:00Z, 2020-03-11"
    })
    void givesTheFirstDateInTheRepositorysGranularity(boolean seconds, String granularity, String from, String sent)
            throws Exception {
        repository.knowsSeconds = seconds;
        repository.pass(Duration.ofDays(1));
        repository.add("f");
        assertThat(rig.open(url, "from=" + from, "granularity=" + granularity).finish())
                .containsExactly("f");
        assertThat(repository.asked("from")).containsExactly(sent);
    }

    @Test
    void harvestsSeveralSetsAndTheirCommonRecordsOnce() throws Exception {
        repository.put("a", "a", "maps:old");
        repository.put("b", "b", "maps", "music");
        repository.put("c", "c", "music");
        assertThat(rig.open(url, "set=maps, empty, music").finish()).containsExactly("a", "b", "c");
    }

    @Test
    void startsAfreshWhenOtherRecordsAreAskedFor() throws Exception {
        repository.put("a", "a", "maps");
        repository.pass(Duration.ofDays(9));
        rig.open(url, "set=maps").finish();
        assertThat(rig.open(url).finish()).containsExactly("a", "b", "c", "d", "e");
    }

    @ParameterizedTest
    @ValueSource(ints = {200, 404})
    void takesNoRecordsMatchForAnEmptyHarvest(int status) throws Exception {
        repository.mishaps.add(TestServer.reply(status, repository.envelope(OaiRepository.error("noRecordsMatch"))));
        assertThat(rig.open(url, "granularity=second").finish()).isEmpty();
        rig.open(url).finish();
        assertThat(repository.asked("from")).containsExactly("2020-03-10T11:50:00Z");
    }

    @Test
    void startsTheListAgainAfterAnExpiredTokenWithoutRepeatingRecords() throws Exception {
        rig.open(url).turn().turn();
        repository.expireTokens();
        assertThat(rig.open(url).finish()).containsExactly("a", "b", "c", "d", "e");
        assertThat(rig.log()).contains("badResumptionToken", "The list starts again");
    }

    @Test
    void startsTheListAgainWhenATokenGetsABareHttpError() throws Exception {
        rig.open(url).turn();
        repository.mishaps.add(TestServer.reply(410, "Gone"));
        assertThat(rig.finish()).containsExactly("a", "b", "c", "d", "e");
    }

    @Test
    void staysHeldUpWhileTokensNeverWork() throws Exception {
        repository.rewrite = xml -> xml.replace("é", "");
        assertThat(rig.open(url).fail()).contains("badResumptionToken");
        for (int turn = 0; turn < 4; turn++) {
            assertThat(rig.turn().trouble()).contains("badResumptionToken");
        }
        repository.rewrite = xml -> xml;
        assertThat(rig.turn().turn().finish()).containsExactly("a", "b", "c", "d", "e");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 20})
    void noticesAListThatGoesInACircle(int pages) throws Exception {
        repository.pageSize = 1;
        IntStream.range(0, pages).forEach(number -> repository.add("x" + number));
        repository.rewrite =
                xml -> xml.contains("cursor='" + pages + "'") ? xml.replaceAll("&lt;\\d+<", "&lt;1<") : xml;
        rig.open(url);
        assertThat(rig.fail()).contains("goes in a circle");
        assertThat(rig.turn().trouble()).contains("goes in a circle");
        assertThat(rig.collect()).hasSize(pages + 1).doesNotHaveDuplicates();
    }

    @Test
    void goesOnPastEmptyPagesAndATokenThatNeverChanges() throws Exception {
        rig.open(url, "granularity=second");
        for (String title : List.of("x", "", "y")) {
            String record = title.isEmpty()
                    ? ""
                    : "<record><metadata>" + TestServer.marc(title, title) + "</metadata></record>";
            repository.mishaps.add(TestServer.reply(
                    200,
                    repository.envelope("<ListRecords>" + record
                            + "<resumptionToken completeListSize='3'>same</resumptionToken></ListRecords>")));
        }
        repository.mishaps.add(
                TestServer.reply(200, repository.envelope("<ListRecords><resumptionToken/></ListRecords>")));
        assertThat(rig.finish()).containsExactly("x", "y");
        assertThat(rig.log()).contains("announced 3 records, but its list ended after 2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a \u0001 & < b", "<i>open", "</record>", "<x y=\"", "<record>"})
    void aDamagedRecordHidesNeitherItsNeighboursNorTheNextPage(String title) throws Exception {
        repository.put("a", title);
        repository.put("d", title);
        assertThat(rig.open(url).finish()).containsSubsequence("b", "c", "e");
        repository.put("b", "b mended");
        assertThat(rig.open(url).finish()).contains("b mended");
    }

    @Test
    void namesTheFormatsOfARepositoryThatLacksTheWantedOne() throws Exception {
        assertThat(rig.open(url, "metadataPrefix=marcxml").fail())
                .contains("Harvest h of " + url, "cannotDisseminateFormat (See the specification)", "oai_dc, marc21");
    }
}
