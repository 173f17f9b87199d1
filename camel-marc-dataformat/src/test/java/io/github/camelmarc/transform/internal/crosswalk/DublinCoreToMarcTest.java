package io.github.camelmarc.transform.internal.crosswalk;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.internal.xml.DublinCoreMapping;
import io.github.camelmarc.record.Field;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Problem;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordFault;
import io.github.camelmarc.validate.MarcValidator;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DublinCoreToMarcTest {

    private final Problems problems = new Problems();

    private MarcRecord marc(String... namesAndValues) throws RecordFault {
        List<DublinCoreMapping.Element> elements = new ArrayList<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            elements.add(new DublinCoreMapping.Element(namesAndValues[i], namesAndValues[i + 1]));
        }
        MarcRecord record =
                new DublinCoreToMarc().mapper(MarcOptions.defaults()).toMarc(elements, problems);
        assertThat(MarcValidator.of(MarcOptions.defaults()).validate(record)).isEmpty();
        return record;
    }

    @Test
    void mapsAllFifteenElementsToAValidRecord() throws RecordFault {
        MarcRecord record = marc(
                "title",
                "The tide\n    tables",
                "title",
                "Llanw",
                "creator",
                "Marsh, Ada",
                "subject",
                "Tides",
                "description",
                "On tides.",
                "publisher",
                "Reed",
                "contributor",
                "Lake, Eve",
                "date",
                "1990-05-01",
                "type",
                "Text",
                "format",
                "20 p.",
                "format",
                "application/pdf",
                "identifier",
                "https://example.org/1",
                "source",
                "A log",
                "language",
                "en",
                "language",
                "cym",
                "relation",
                "Sea papers",
                "coverage",
                "Wales",
                "rights",
                "CC0");
        assertThat(record.value("008").orElseThrow()).matches("\\d{6}s1990    xx \\|{17}eng d");
        assertThat(record.fields().stream().filter(field -> !field.isControl()).map(Field::toString))
                .containsExactly(
                        "041 __$aeng$awel",
                        "042 __$adc",
                        "245 04$aThe tide tables",
                        "246 33$aLlanw",
                        "260 __$bReed$c1990-05-01",
                        "300 __$a20 p.",
                        "500 __$aWales",
                        "520 __$aOn tides.",
                        "540 __$aCC0",
                        "653 __$aTides",
                        "655 _7$aText$2local",
                        "720 __$aMarsh, Ada$ecreator",
                        "720 __$aLake, Eve$econtributor",
                        "786 0_$nA log",
                        "787 0_$nSea papers",
                        "856 40$uhttps://example.org/1",
                        "856 __$qapplication/pdf");
        assertThat(problems.drain()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "urn:isbn:0-306-40615-2,020 __$a0306406152",
        "ISBN 9780306406157,020 __$a9780306406157",
        "978-0-306-40615-7,020 __$a9780306406157",
        "isbn:0306406153,020 __$z0306406153",
        "ISSN 0378-5955,022 __$a0378-5955",
        "urn:issn:0378-5954,022 __$y0378-5954",
        "doi:10.1000/1,024 7_$a10.1000/1$2doi",
        "box 7,024 8_$abox 7"
    })
    void putsAnIdentifierWhereItsKindBelongs(String identifier, String field) throws RecordFault {
        assertThat(marc("title", "T", "identifier", identifier).fields("02."))
                .singleElement()
                .hasToString(field);
    }

    @ParameterizedTest
    @CsvSource({"Moving Image,gm", "http://purl.org/dc/dcmitype/Sound,im", "dataset,mm", "Collection,pc", "thesis,am"})
    void takesTheLeaderFromTheType(String type, String codes) throws RecordFault {
        assertThat(marc("title", "T", "type", type).leader().toString().substring(6, 8))
                .isEqualTo(codes);
    }

    @ParameterizedTest
    @CsvSource({"de,ger", "deu,ger", "ger,ger", "pt-BR,por", "en_US,eng", "French,fre", "Harbour slang,und"})
    void findsTheMarcCodeOfALanguage(String language, String code) throws RecordFault {
        assertThat(marc("title", "T", "language", language)
                        .value("008")
                        .orElseThrow()
                        .substring(35, 38))
                .isEqualTo(code);
    }

    @Test
    void makesAValidRecordOfAnEmptyDescriptionAndSaysSo() throws RecordFault {
        assertThat(marc("title", " ").value("245", "a")).contains("[No title]");
        assertThat(problems.drain()).extracting(Problem::code).containsExactly("crosswalk-fallback");
    }

    @Test
    void keepsAnElementThatDublinCoreLacks() throws RecordFault {
        assertThat(marc("title", "T", "audience", "Pilots").value("520", "a")).contains("audience: Pilots");
        assertThat(problems.drain()).extracting(Problem::code).containsExactly("dc-unknown-element");
    }
}
