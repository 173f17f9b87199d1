package io.github.camelmarc.transform.internal.crosswalk;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModsOutputTest {

    private static Written mods(String... lines) {
        return Written.as("mods", lines);
    }

    @Test
    void splitsATitleIntoItsParts() {
        Written mods = mods("245 14$aThe tide tables :$bNorth Sea,$f1990-1995.$nPart 2,$pEstuaries /$cby Ada Marsh.");
        assertThat(mods.at("/mods/titleInfo/*"))
                .containsExactly("The ", "tide tables", "North Sea, 1990-1995", "Part 2", "Estuaries");
        assertThat(mods.at("/mods/note[@type='statement of responsibility']")).containsExactly("by Ada Marsh.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "2|L'île|L'|île",
                "3|The sea|\"The \"|sea",
                "4|Hē thalassa|\"Hē \"|thalassa",
                "4|He\u0304 thalassa|\"He\u0304 \"|thalassa",
                "2|البحر|ال|بحر",
                "0|\u0098Die\u009C See|\"Die \"|See",
                "4|Seaweed||Seaweed",
                "9|Sea||Sea",
                "x|The sea||The sea"
            })
    void findsTheArticleWithoutCuttingAWord(String indicator, String title, String article, String rest) {
        Written mods = mods("245 0" + indicator + "$a" + title);
        assertThat(mods.at("//nonSort")).isEqualTo(article == null ? List.of() : List.of(article));
        assertThat(mods.at("//title")).containsExactly(rest);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Tides /|Tides",
                "Tides.|Tides",
                "Marsh, Ada B.|Marsh, Ada B.",
                "Reed & Co.,|Reed & Co.",
                "Made in the U.S.A.|Made in the U.S.A.",
                "And so on ...|And so on ...",
                "C++|C++",
                "البحر،|البحر",
                "第1版.|第1版"
            })
    void chopsOnlyThePunctuationThatIsbdAdded(String typed, String expected) {
        assertThat(mods("245 00$a" + typed).at("//title")).containsExactly(expected);
    }

    @Test
    void writesNamesWithTheirRoles() {
        Written mods = mods(
                "100 1 $aMarsh, Ada,$cDame,$d1901-1990,$eauthor.$4aut$0(X)1$0https://example.org/marsh",
                "710 2 $aHarbour Board.$bSurvey Office,$eissuing body.",
                "711 2 $aTide Congress$eData Group$jhost.",
                "700 3 $aReed family.");
        assertThat(mods.at("/mods/name/@type")).containsExactly("personal", "corporate", "conference", "family");
        assertThat(mods.at("/mods/name[@usage='primary']/namePart")).containsExactly("Marsh, Ada", "Dame", "1901-1990");
        assertThat(mods.at("/mods/name/@valueURI")).containsExactly("https://example.org/marsh");
        assertThat(mods.at("/mods/name[2]/namePart")).containsExactly("Harbour Board", "Survey Office");
        assertThat(mods.at("/mods/name[3]/namePart")).containsExactly("Tide Congress Data Group");
        assertThat(mods.at("//roleTerm")).containsExactly("author", "aut", "issuing body", "host");
    }

    @Test
    void readsCodedDataByTheKindOfMaterial() {
        Written serial = mods("LDR 00000nas a2200000 a 4500", "008 900101d19501975enkmr p       0   a0eng d");
        assertThat(serial.at("//genre")).containsExactly("periodical");
        assertThat(serial.at("//originInfo//*[not(*)]")).containsExactly("enk", "1950", "1975", "serial", "Monthly");
        Written film =
                mods("LDR 00000ngm a2200000 a 4500", "007 vd cvaizq", "008 900101s1990    enk090 g          vleng d");
        assertThat(film.at("//typeOfResource | //genre | //form | //targetAudience"))
                .containsExactly("moving image", "videorecording", "videorecording", "videodisc", "general");
    }

    @Test
    void givesEachEventItsOwnOrigin() {
        Written mods = mods("264  1$a[Hull :$bReed,$c2020]", "264  2$aLeeds :$bParcel Ltd.", "264  4$c©2019");
        assertThat(mods.at("//originInfo/@eventType")).containsExactly("publication", "distribution", "copyright");
        assertThat(mods.at("//placeTerm | //publisher | //copyrightDate"))
                .containsExactly("Hull", "Reed", "Leeds", "Parcel Ltd.", "©2019");
    }

    @Test
    void separatesLanguageCodesThatRunTogether() {
        Written mods = mods("008 900101s1990    enk           000 0 eng d", "041 1 $aengwel$hfre");
        assertThat(mods.at("//language[not(@objectPart)]/languageTerm")).containsExactly("eng", "wel");
        assertThat(mods.at("//language[@objectPart='translation']/languageTerm"))
                .containsExactly("fre");
    }

    @Test
    void keepsSubdivisionsInTheirOrder() {
        Written mods = mods(
                "650  7$aTides$zWales$xHistory$y20th century$vTables.$2fast", "600 10$aMarsh, Ada.$tEbb$xCriticism.");
        assertThat(mods.at("//subject[@authority='fast']/*"))
                .containsExactly("Tides", "Wales", "History", "20th century", "Tables");
        assertThat(mods.at("//subject[@authority='lcsh']//*[self::namePart or self::title or self::topic]"))
                .containsExactly("Marsh, Ada", "Ebb", "Criticism");
    }

    @Test
    void writesNotesClassesLocationsAndRecordInformation() {
        Written mods = mods(
                "001 r1",
                "003 XX",
                "040   $aXX$beng$erda",
                "050 00$aGC301$b.M3$aVK600",
                "082 04$a551.46$223",
                "300   $a20 p. ;$c21 cm",
                "504   $3Vol. 1$aIndex.",
                "520 3 $aOn tides.",
                "852   $aXX$hGC301$iM3");
        assertThat(mods.at("//classification")).containsExactly("GC301 .M3", "VK600", "551.46");
        assertThat(mods.at("//extent | //abstract | //note[@type='bibliography']"))
                .containsExactly("20 p. ; 21 cm", "On tides.", "Vol. 1 Index.");
        assertThat(mods.at("//location/*")).containsExactly("XX", "GC301 M3");
        assertThat(mods.at("//recordIdentifier[@source='XX'] | //descriptionStandard"))
                .containsExactly("rda", "r1");
    }

    @Test
    void writesRelatedItems() {
        Written mods = mods(
                "700 12$aReed, Tom.$tFlood.", "773 0 $tCoast review$gVol. 3$x0378-5955", "830  0$aSea papers ;$v7.");
        assertThat(mods.at("/mods/name")).isEmpty();
        assertThat(mods.at("//relatedItem[@type='constituent']//*[not(*)]")).containsExactly("Flood", "Reed, Tom");
        assertThat(mods.at("//relatedItem[@type='host']//*[not(*)]"))
                .containsExactly("Coast review", "0378-5955", "Vol. 3");
        assertThat(mods.at("//relatedItem[@type='series']//*[not(*)]")).containsExactly("Sea papers", "7");
    }

    @Test
    void marksCancelledIdentifiersAsInvalid() {
        Written mods = mods("020   $a0306406152 (pbk.) :$z0306406153", "024 7 $a10.1000/1$2doi");
        assertThat(mods.at("//identifier[@type='isbn'][not(@invalid)][@displayLabel='pbk.']"))
                .containsExactly("0306406152");
        assertThat(mods.at("//identifier[@invalid='yes']")).containsExactly("0306406153");
        assertThat(mods.at("//identifier[@type='doi']")).containsExactly("10.1000/1");
    }

    @Test
    void tiesAnAlternateScriptToItsPartner() {
        Written mods = mods(
                "245 00$6880-01$aMore",
                "250   $6880-02$a2-e izd.",
                "500   $6880-09$aNo partner.",
                "880   $6250-02/(N$a2-е изд.",
                "880 00$6\u200F245-01/(N$aМоре",
                "880   $6500-00/(2/r$aים");
        assertThat(mods.at("//titleInfo[@altRepGroup='01']/title")).containsExactly("More", "Море");
        assertThat(mods.at("//titleInfo/@script")).containsExactly("Latn", "Cyrl");
        assertThat(mods.at("//originInfo[@altRepGroup='02']/edition")).hasSize(2);
        assertThat(mods.at("//note[not(@altRepGroup)]")).containsExactly("No partner.", "ים");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "http://example.org/a b|c?d[]=5%#e#f;http://example.org/a%20b%7Cc?d%5B%5D=5%25#e%23f",
                "www.example.org/é%20;http://www.example.org/é%20",
                "urn:nbn:xx:1;urn:nbn:xx:1",
                "file:///a;file:///a"
            })
    void encodesWhatAUriCannotHold(String typed, String uri) {
        assertThat(mods("856 40$u" + typed).at("//url")).containsExactly(uri);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ask at the desk",
                "http://",
                "http://example.org:port/",
                "Note: see the disc",
                "http://a b/",
                "JavaScript:alert(1)"
            })
    void keepsWhatIsNoUriAsANote(String typed) {
        Written mods = mods("856 40$u" + typed);
        assertThat(mods.at("//url")).isEmpty();
        assertThat(mods.at("//note")).containsExactly(typed);
        assertThat(mods.codes()).containsExactly("crosswalk-fallback");
    }

    @Test
    void leavesOutElementsThatWouldBeEmpty() {
        assertThat(mods("245 00$a $b/", "100 1 $a", "650  0$2x").at("//titleInfo | //name | //subject"))
                .isEmpty();
    }
}
