package io.github.camelmarc.transform.internal.crosswalk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.camelmarc.format.MarcOption;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.RejectedRecordException;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CrosswalkOutputsTest {

    private static final MarcRecord BOOK = Written.record(
            "001 r1",
            "008 900101s1990    enk           000 0 wel d",
            "020   $a0-306-40615-2 (pbk.)",
            "100 1 $aMarsh, Ada,$d1901-1990.",
            "245 10$aLlanw :$ba study /$cAda Marsh.",
            "250   $a2nd ed.",
            "260   $aHull :$bReed,$cc1990.",
            "300   $a20 p.",
            "490 0 $aSea papers ;$v7",
            "500   $aMaps <folded> & loose.",
            "540   $aFree to copy.",
            "650  0$aTides$zWales.",
            "651  0$aWales.",
            "700 1 $aReed, Tom,$eeditor.",
            "700 1 $aLake, Eve.$4trl");

    @Test
    void writesDublinCore() {
        Written dc = Written.of(Written.to("dc"), BOOK);
        assertThat(dc.text()
                        .lines()
                        .map(String::strip)
                        .filter(line -> line.startsWith("<dc:"))
                        .map(line -> line.replaceAll("^<dc:|</.*", "")))
                .containsExactly(
                        "title>Llanw : a study",
                        "creator>Marsh, Ada, 1901-1990",
                        "contributor>Reed, Tom, editor",
                        "contributor>Lake, Eve",
                        "subject>Tides",
                        "subject>Tides--Wales",
                        "description>Maps &lt;folded&gt; &amp; loose.",
                        "description>2nd ed.",
                        "publisher>Hull : Reed",
                        "date>c1990",
                        "type>text",
                        "format>20 p.",
                        "identifier>urn:isbn:0306406152",
                        "language>wel",
                        "relation>Sea papers ; 7",
                        "coverage>Wales",
                        "rights>Free to copy.");
    }

    @Test
    void writesEveryPartOfATeiFileDescription() {
        Written tei = Written.of(Written.to("tei"), BOOK);
        assertThat(tei.at("//titleStmt/title")).containsExactly("Llanw", "a study");
        assertThat(tei.at("//titleStmt/author | //editor | //respStmt/*"))
                .containsExactly("Marsh, Ada, 1901-1990", "Reed, Tom", "translator", "Lake, Eve");
        assertThat(tei.at("//editionStmt/edition | //fileDesc/extent")).containsExactly("2nd ed.", "20 p.");
        assertThat(tei.at("//publicationStmt//*[not(*)]"))
                .containsExactly("Reed", "Hull", "c1990", "0-306-40615-2", "Free to copy.");
        assertThat(tei.at("//seriesStmt/*")).containsExactly("Sea papers", "7");
        assertThat(tei.at("//notesStmt/note")).containsExactly("Ada Marsh.", "Maps <folded> & loose.");
        assertThat(tei.at("//sourceDesc/bibl/title")).containsExactly("Llanw : a study");
        assertThat(tei.at("//@when | //@ident")).containsExactly("1990", "cy");
    }

    @Test
    void saysSoWhenTeiNeedsATitleAndThereIsNone() {
        Written tei = Written.as("tei", "500   $aA note.");
        assertThat(tei.at("//titleStmt/title")).containsExactly("[No title]");
        assertThat(tei.codes()).containsExactly("crosswalk-fallback");
    }

    @ParameterizedTest
    @CsvSource({"mods,/modsCollection/mods", "tei,/teiCorpus/TEI", "dc,/records/dc"})
    void gathersRecordsInOneDocument(String format, String members) throws IOException {
        assertThat(Written.collection(Written.to(format), BOOK, BOOK).at(members))
                .hasSize(2);
        assertThat(Written.collection(Written.to(format)).at(members)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"mods,z,an authority record", "dc,y,a holdings record", "tei,w,a classification record"})
    void rejectsARecordThatIsNotBibliographic(String format, char type, String kind) {
        assertThatThrownBy(() -> Written.as(format, "LDR 00000n" + type + "  a2200000n  4500", "100 1 $aMarsh, Ada"))
                .isInstanceOf(RejectedRecordException.class)
                .hasMessageContaining("this is " + kind);
    }

    @ParameterizedTest
    @ValueSource(strings = {"mods", "dc", "tei"})
    void leavesOutNotesThatAreMarkedAsPrivate(String format) {
        Written written =
                Written.as(format, "541 0 $aA secret donor", "561 1 $aA known owner", "583 1 $aRebound$xsecret price");
        assertThat(written.text()).contains("A known owner", "Rebound").doesNotContain("secret");
    }

    @Test
    void warnsWhenNoCrosswalkFitsTheFlavour() {
        MarcRecord danish = MarcRecord.builder()
                .data("001", "00", "a", "9 181", "b", "710100")
                .data("245", "00", "a", "Tidevand")
                .build();
        Written mods = Written.of(Written.to("mods"), danish);
        assertThat(mods.at("//title | //recordIdentifier")).containsExactly("Tidevand", "9 181");
        assertThat(mods.codes()).containsExactly("no-crosswalk");
    }

    @Test
    void reportsACharacterThatXmlForbids() {
        Written dc = Written.as("dc", "245 00$aEbb\u0007tide");
        assertThat(dc.at("/dc/*[1]")).containsExactly("Ebb\uFFFDtide");
        assertThat(dc.codes()).containsExactly("xml-character-replaced");
    }

    @Test
    void honoursThePrefixCompactAndCharsetOptions() {
        MarcOptions options = Written.to("mods")
                .with(MarcOption.PREFIX, "m")
                .with(MarcOption.COMPACT, "true")
                .with(MarcOption.TO_CHARSET, "US-ASCII");
        Written mods = Written.of(options, Written.record("245 00$aÎle"));
        assertThat(mods.text()).hasLineCount(2).contains("<m:mods xmlns:m=", "<m:title>&#xCE;le</m:title>");
    }

    @Test
    void refusesARecordWhoseOutputWouldGrowWithTheSquareOfItsSize() {
        String field = "336   $2" + "x".repeat(20_000) + "$atext".repeat(5_000);
        assertThatThrownBy(() -> Written.as("mods", field))
                .isInstanceOf(RejectedRecordException.class)
                .hasMessageContaining("100 times the record's size");
    }
}
