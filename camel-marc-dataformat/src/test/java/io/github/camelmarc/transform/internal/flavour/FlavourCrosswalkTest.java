package io.github.camelmarc.transform.internal.flavour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.camelmarc.format.MarcOption;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.record.Field;
import io.github.camelmarc.record.Flavour;
import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Problem;
import io.github.camelmarc.record.RejectedRecordException;
import io.github.camelmarc.record.Subfield;
import io.github.camelmarc.record.internal.Schemas;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlavourCrosswalkTest {

    private static final String UNIMARC_BOOK = "00000nam  2200000   450 ";
    private static final String MARC21_BOOK = "00000nam a2200000 i 4500";
    private static final String PROCESSING_DATA = "100 ##$a20200315d2019    m  y0frey50      ba";
    private static final FlavourCrosswalk PLAIN = FlavourCrosswalk.of(MarcOptions.defaults());
    private static final FlavourCrosswalk KEEPING =
            FlavourCrosswalk.of(MarcOptions.defaults().with(MarcOption.KEEP_UNMAPPED, "true"));

    @TempDir
    Path folder;

    private static MarcRecord record(Flavour flavour, String... lines) {
        MarcRecord.Builder builder =
                MarcRecord.builder().flavour(flavour).leader(flavour == Flavour.MARC21 ? MARC21_BOOK : UNIMARC_BOOK);
        for (String line : lines) {
            String tag = line.substring(0, 3);
            if (tag.startsWith("00")) {
                builder.control(tag, line.substring(4));
                continue;
            }
            List<Subfield> subfields = Stream.of(line.substring(7).split("\\$", -1))
                    .map(part -> Subfield.of(part.substring(0, 1), part.substring(1)))
                    .toList();
            builder.add(Field.data(tag, line.substring(4, 6).replace('#', ' '), subfields));
        }
        return builder.build();
    }

    private static List<String> lines(MarcRecord record) {
        return record.fields().stream()
                .map(field -> field.tag() + " "
                        + (field.isControl()
                                ? field.value()
                                : field.indicators().replace(' ', '#')
                                        + field.subfields().stream()
                                                .map(subfield -> "$" + subfield.code() + subfield.value())
                                                .collect(Collectors.joining())))
                .toList();
    }

    private static List<String> convert(Flavour source, Flavour target, String... lines) {
        return lines(PLAIN.convert(record(source, lines), target));
    }

    private static List<String> unmapped(MarcRecord record) {
        return record.problems().stream()
                .filter(problem -> problem.code().equals("unmapped") && !problem.isRepair())
                .map(problem -> problem.message().split(" ", 2)[0])
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '¦',
            quoteCharacter = '¬',
            value = {
                "010 ##$a2-07-036002-4$bbr.$d9 EUR ¦ 020 ##$a2-07-036002-4$qbr. :$c9 EUR",
                "011 ##$a0317-8471$y1234-5679$z1234-5670 ¦ 022 ##$a0317-8471$z1234-5679$y1234-5670",
                "101 1#$afre$ceng ¦ 041 1#$afre$heng",
                "200 1#$aPhares$bTexte$eune histoire$dLighthouses$fAnne Roy$gphotos de Luc Mer"
                        + " ¦ 245 00$aPhares$h[Texte] :$bune histoire = Lighthouses /$cAnne Roy ; photos de Luc Mer.",
                "200 1#$a\u0098Les \u009Cphares$hTome 2$iBretagne ¦ 245 04$aLes phares.$nTome 2,$pBretagne.",
                "205 ##$a2e éd.$frevue par A. Roy ¦ 250 ##$a2e éd. /$brevue par A. Roy.",
                "210 ##$aParis$aLyon$cMarées Inc.$d2019$eBrest$gImpr. du Port"
                        + " ¦ 260 ##$aParis ;$aLyon :$bMarées Inc.,$c2019$e(Brest :$fImpr. du Port)",
                "215 ##$a212 p.$cill.$d24 cm$e1 carte ¦ 300 ##$a212 p. :$bill. ;$c24 cm +$e1 carte",
                "225 1#$aMers$esérie bleue$x0317-8471$v12 ¦ 490 0#$aMers : série bleue,$x0317-8471 ;$v12",
                "327 1#$aLe feu$aLa tour ¦ 505 0#$aLe feu -- La tour",
                "430 #1$tFeux$x0317-8471 ¦ 780 00$tFeux$x0317-8471",
                "447 #0$tBalises ¦ 785 17$tBalises",
                "510 1#$aLighthouses$ea history ¦ 246 31$aLighthouses :$ba history",
                "606 ##$aPhares$yBretagne$z1900-1950$jAtlas$2rameau ¦ 650 #7$aPhares$zBretagne$y1900-1950$vAtlas$2rameau",
                "607 ##$aBrittany$2lc ¦ 651 #0$aBrittany",
                "601 02$aService des phares$cFrance$xHistoire ¦ 610 24$aService des phares$g(France)$xHistoire",
                "676 ##$a387.155$v23 ¦ 082 04$a387.155$223",
                "700 #1$aRoy$bAnne$f1950-2010$4070 ¦ 100 1#$aRoy, Anne,$d1950-2010$4aut",
                "702 #1$aMer$bLuc$4600 ¦ 700 1#$aMer, Luc$4pht",
                "710 12$aColloque des phares$d3$f1990$eBrest ¦ 111 2#$aColloque des phares$n(3 :$d1990 :$cBrest)",
                "801 #0$aFR$bPort$c20200315 ¦ 883 ##$acataloguing$d20200315$qFR-Port",
                "856 40$uhttps://example.org/a$2Texte ¦ 856 40$uhttps://example.org/a$yTexte"
            })
    void mapsAFieldThereAndBack(String unimarc, String marc21) {
        MarcRecord there = PLAIN.convert(record(Flavour.UNIMARC, unimarc), Flavour.MARC21);

        assertThat(lines(there)).contains(marc21);
        assertThat(unmapped(there)).isEmpty();
        assertThat(lines(PLAIN.convert(there, Flavour.UNIMARC))).contains(unimarc);
    }

    @Test
    void mapsTheLeaderAndCodedData() {
        MarcRecord book = record(
                Flavour.UNIMARC,
                PROCESSING_DATA,
                "101 0#$afre",
                "102 ##$aDE",
                "105 ##$aab  a   101ay",
                "200 1#$aPhares");

        MarcRecord there = PLAIN.convert(book, Flavour.MARC21);

        assertThat(there.flavour()).isEqualTo(Flavour.MARC21);
        assertThat(there.leader().toString()).isEqualTo(MARC21_BOOK);
        assertThat(there.value("008")).contains("200315s2019    gw ab  g b    101 1 fre d");
        assertThat(lines(PLAIN.convert(there, Flavour.UNIMARC))).containsAll(lines(book));
    }

    @Test
    void readsLinksWithEmbeddedFields() {
        assertThat(convert(Flavour.UNIMARC, Flavour.MARC21, "461 #1$1001b12$12001 $aMers$v3$1700 1$aRoy$bAnne"))
                .contains("773 0#$wb12$tMers$g3$aRoy, Anne");
    }

    @Test
    void makesOneMainEntryAndOneOfEachFieldThatMayNotRepeat() {
        List<String> lines =
                convert(Flavour.UNIMARC, Flavour.MARC21, "200 1#$aUn", "200 1#$aDeux", "700 #0$aAnne", "710 02$aPort");

        assertThat(lines)
                .contains("100 0#$aAnne", "245 10$aUn.", "710 2#$aPort")
                .noneMatch(line -> line.contains("Deux"));
    }

    @Test
    void pairsTheSameFieldInTwoScripts() {
        MarcRecord marc21 = record(Flavour.MARC21, "245 00$6880-01$aDeng ta.", "880 00$6245-01$a燈塔.");

        MarcRecord unimarc = PLAIN.convert(marc21, Flavour.UNIMARC);

        assertThat(lines(unimarc)).contains("200 1#$6a01$aDeng ta", "200 1#$6a01$a燈塔");
        assertThat(lines(PLAIN.convert(unimarc, Flavour.MARC21))).containsAll(lines(marc21));
        assertThat(PLAIN.convert(marc21, Flavour.CMARC).values("200", "a")).containsExactly("燈塔");
    }

    @Test
    void mapsWhatCmarcHasOfItsOwn() {
        String[] cmarc = {"215 ##$a212面$b圖", "681 ##$a444.3$b8765", "700 #1$a林$b海$4著", "770 #1$aLin$bHai"};

        assertThat(convert(Flavour.CMARC, Flavour.MARC21, cmarc))
                .contains("300 ##$a212面 :$b圖", "084 ##$a444.3$b8765$2ncsclt", "100 1#$a林海,$e著", "700 1#$aLin, Hai");
        assertThat(convert(Flavour.CMARC, Flavour.UNIMARC, cmarc))
                .contains("215 ##$a212面$c圖", "686 ##$a444.3$b8765$2ncsclt", "700 #1$a林$b海$4070", "701 #1$aLin$bHai");
    }

    @Test
    void writesCmarcWithEmbeddedLinksAndRolesInWords() {
        assertThat(convert(Flavour.UNIMARC, Flavour.CMARC, "430 #1$tFeux$x0317-8471", "702 #1$aMer$4730"))
                .contains("430 #1$12001 $aFeux$1011  $a0317-8471", "702 #1$aMer$4譯");
        assertThat(convert(Flavour.MARC21, Flavour.CMARC, "650 #4$aPhares$vAtlas.", "084 ##$a444.3$2ncsclt"))
                .contains("606 ##$aPhares$xAtlas", "681 ##$a444.3");
    }

    @Test
    void reportsEachUnmappedPathOnceAndKeepsEarlierProblems() {
        MarcRecord record = record(
                        Flavour.UNIMARC,
                        "002 x",
                        PROCESSING_DATA.replace("frey", "frea"),
                        "200 1#$aUn$zeng",
                        "955 ##$ra",
                        "955 ##$rb")
                .toBuilder()
                .problem(Problem.warning("earlier", "an earlier one."))
                .build();

        MarcRecord converted = PLAIN.convert(record, Flavour.MARC21);

        assertThat(unmapped(converted)).containsExactly("002", "100$a/25", "200$z", "955$r");
        assertThat(converted.problems().get(0).code()).isEqualTo("earlier");
        assertThat(converted.fields("886")).isEmpty();
    }

    @Test
    void keepsTheRestIn886AndBringsItBack() {
        MarcRecord record = record(Flavour.UNIMARC, "002 x", "200 1#$aUn$dOne$zeng", "955 1#$ra$bb");

        MarcRecord there = KEEPING.convert(record, Flavour.MARC21);
        List<String> back = lines(PLAIN.convert(there, Flavour.UNIMARC));

        assertThat(lines(there)).contains("886 1#$2unimarc$a002$bx", "886 2#$2unimarc$a955$b1 $ra$bb");
        assertThat(back).containsAll(lines(record)).noneMatch(line -> line.startsWith("886"));
        assertThat(back).filteredOn(line -> line.startsWith("200")).hasSize(1);
    }

    @Test
    void keepsAnEditMadeBetweenTheTwoTrips() {
        MarcRecord there = KEEPING.convert(
                record(Flavour.UNIMARC, PROCESSING_DATA.replace("frey", "frea"), "200 1#$aUn$zeng"), Flavour.MARC21);
        MarcRecord edited = there.toBuilder()
                .remove("245")
                .data("245", "00", "a", "Autre.")
                .remove("008")
                .control("008", there.value("008").orElseThrow().replace("2019", "2018"))
                .build();

        MarcRecord back = PLAIN.convert(edited, Flavour.UNIMARC);

        assertThat(back.values("200", "a")).containsExactly("Autre");
        assertThat(lines(back))
                .contains("100 ##$a20200315d2018    m  y0frea50      ba", "886 2#$2unimarc$a200$b1 $aUn$zeng");
    }

    @Test
    void returnsARecordOfTheTargetFlavourItself() {
        MarcRecord record = record(Flavour.MARC21, "245 00$aUn");

        assertThat(PLAIN.convert(record, Flavour.MARC21)).isSameAs(record);
    }

    @Test
    void rejectsOtherFlavoursAndOtherTypesOfRecord() {
        MarcRecord authority = record(Flavour.MARC21, "100 1#$aRoy").toBuilder()
                .leader("00000nz  a2200000n  4500")
                .build();

        assertThatThrownBy(() -> PLAIN.convert(record(Flavour.OTHER, "245 00$aUn"), Flavour.MARC21))
                .isInstanceOf(RejectedRecordException.class)
                .hasMessageContaining("--flavour");
        assertThatThrownBy(() -> PLAIN.convert(authority, Flavour.UNIMARC))
                .isInstanceOf(RejectedRecordException.class)
                .hasMessageContaining("bibliographic");
    }

    private FlavourCrosswalk withTable(String text) throws IOException {
        Files.writeString(folder.resolve("unimarc-to-marc21.flavour"), text);
        return FlavourCrosswalk.of(MarcOptions.defaults().with(MarcOption.MAPPINGS, folder.toString()));
    }

    @Test
    void followsTheTableInTheManual() throws IOException {
        FlavourCrosswalk own = withTable(Schemas.text("mappings/FLAVOURS.md").split("```", 3)[1]);

        assertThat(lines(own.convert(record(Flavour.UNIMARC, "200 1#$aUn", "955 ##$bno 1-9"), Flavour.MARC21)))
                .contains("245 00$aUn.", "866 #0$ano 1-9");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '¦',
            quoteCharacter = '¬',
            value = {
                "fild 200 -> 245 ¦ line 2: expected field",
                "field 200 245 ¦ line 2: expected '->'",
                "field 200 -> 245~ $a -> $a via nothing ¦ line 3: there is no list 'nothing'",
                "field 200 -> 245~ use loop~lines loop~ use loop ¦ line 5: 'loop' uses itself",
                "coded 008 \"abc\"~ /02-05 = 005 ¦ line 3: the positions lie outside",
                "include absent.flavour ¦ line 2: there is no table absent.flavour"
            })
    void namesTheLineOfAMistakeAtStartUp(String lines, String message) {
        assertThatThrownBy(() -> withTable("camel-marc flavours 1\n" + lines.replace('~', '\n')))
                .isInstanceOf(MarcException.class)
                .hasMessageContainingAll("unimarc-to-marc21.flavour", message);
    }

    @Property(seed = "5", tries = 400)
    void convertsAnyFieldsWithoutFailing(@ForAll("fields") List<String> fields) {
        List<Flavour> flavours = List.of(Flavour.MARC21, Flavour.UNIMARC, Flavour.CMARC);
        for (Flavour source : flavours) {
            for (Flavour target : flavours) {
                MarcRecord there = KEEPING.convert(record(source, fields.toArray(String[]::new)), target);
                assertThat(KEEPING.convert(there, source).flavour()).isEqualTo(source);
            }
        }
    }

    @Provide
    Arbitrary<List<String>> fields() {
        Arbitrary<String> value = Arbitraries.of(
                "",
                " ",
                ".",
                "(",
                "[]",
                "a, b : c",
                "😀😀",
                "é😀x".repeat(12),
                "2001 ",
                "001",
                "245-01",
                "880-01",
                "a01",
                "008-01",
                "unimarc",
                "marc21",
                "<<L'>>a",
                "\u0098\u009C",
                "20200315d2019😀",
                "100");
        Arbitrary<String> subfields = Arbitraries.of("aaabcdeqt1246".split(""))
                .flatMap(code -> value.map(text -> "$" + code + text))
                .list()
                .ofMinSize(1)
                .ofMaxSize(5)
                .map(parts -> String.join("", parts));
        Arbitrary<String> data = Arbitraries.of(
                        "010 040 041 100 101 102 200 204 210 245 410 600 700 710 780 801 880 883 886".split(" "))
                .flatMap(tag -> subfields.map(text -> tag + " 11" + text));
        Arbitrary<String> control =
                Arbitraries.of("001", "005", "007", "008").flatMap(tag -> value.map(text -> tag + " " + text));
        return Arbitraries.oneOf(data, data, data, control).list().ofMaxSize(8);
    }
}
