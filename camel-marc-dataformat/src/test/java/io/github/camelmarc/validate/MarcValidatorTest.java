package io.github.camelmarc.validate;

import static io.github.camelmarc.validate.Samples.AUTHORITY;
import static io.github.camelmarc.validate.Samples.BOOK;
import static io.github.camelmarc.validate.Samples.CMARC;
import static io.github.camelmarc.validate.Samples.HOLDINGS;
import static io.github.camelmarc.validate.Samples.UNIMARC;
import static io.github.camelmarc.validate.Samples.brief;
import static io.github.camelmarc.validate.Samples.validator;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.camelmarc.marcspec.MarcSpec;
import io.github.camelmarc.record.Field;
import io.github.camelmarc.record.Flavour;
import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Subfield;
import io.github.camelmarc.validate.internal.Labels;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarcValidatorTest {

    private static final MarcRecord FAULTY = BOOK.with("020 ##$a0306406153;245 50$aTides;440 #0$aCoasts");

    @Test
    void namesThePathTheLabelTheValueFoundAndTheValuesAllowed() {
        Finding finding = validator().validate(BOOK.with("245 50$aTides")).get(0);

        assertThat(List.of(finding.level(), finding.severity()))
                .containsExactly(ValidationLevel.TAGGING, Severity.ERROR);
        assertThat(List.of(finding.path(), finding.label(), finding.value(), finding.allowed()))
                .containsExactly("245^1", "Title Statement", "5", "0 1");
        assertThat(finding.message())
                .isEqualTo(
                        "field 245 (Title Statement), indicator 1 (Title added entry): '5' is not defined. Allowed: 0 1.");
    }

    @Test
    void includesTheLevelsBeforeTheOneChosen() {
        assertThat(brief(FAULTY, "level", "schema")).isEmpty();
        assertThat(brief(FAULTY, "level", "tagging")).containsExactly("invalidIndicator 245^1", "deprecatedField 440");
        assertThat(brief(FAULTY)).containsExactly("invalidIsbn 020$a", "invalidIndicator 245^1", "deprecatedField 440");
    }

    @ParameterizedTest
    @CsvSource({
        "error, '', true",
        "none, '', false",
        "error, 'invalidIsbn=info, invalidIndicator=off', false",
        "warning, 'invalidIsbn=info, invalidIndicator=off', true",
        "error, 'invalidIsbn=off,invalidIndicator=off,deprecatedField=error', true",
        "info, invalidRecord=off, false"
    })
    void failsARecordAtTheChosenSeverity(String failOn, String severities, boolean fails) {
        MarcValidator validator = validator("failOn", failOn, "severities", severities);

        assertThat(validator.fails(validator.validate(FAULTY))).isEqualTo(fails);
    }

    @Test
    void switchesOffAvramsGroupsOfRules() {
        MarcRecord record = BOOK.with("005 2024;007 tx;020 ##$a1");

        assertThat(brief(record, "severities", "recordTypes=off"))
                .containsExactly("invalidDate 005", "invalidIsbn 020$a");
        assertThat(brief(record, "severities", "invalidFieldValue=off")).containsExactly("invalidIsbn 020$a");
        assertThat(brief(record, "severities", "invalidSubfieldValue=off"))
                .containsExactly("invalidDate 005", "undefinedCode 007/1");
    }

    @ParameterizedTest
    @CsvSource({
        "severities, undefinedFeld=off, Did you mean 'undefinedField'?",
        "severities, undefinedField, RULE=SEVERITY",
        "severities, undefinedField=fatal, 'off, info, warning, error'",
        "severities, recordTypes=info, can only be off",
        "dictionary, marc22, marc21-holdings",
        "overlay, absent.json, no such file",
        "xsd, absent.xsd, no such file"
    })
    void refusesAWrongSettingAtOnce(String option, String value, String advice) {
        assertThatThrownBy(() -> validator(option, value))
                .isInstanceOf(MarcException.class)
                .hasMessageContaining(advice);
    }

    @Test
    void judgesAllRecordsByANamedDictionary() {
        assertThat(brief(UNIMARC.record(), "dictionary", "marc21-bibliographic"))
                .contains("missingField 245");
        assertThat(brief(BOOK.record(), "dictionary", "unimarc")).contains("undefinedField 245");
        MarcRecord mistaken =
                AUTHORITY.record().toBuilder().flavour(Flavour.OTHER).build();
        assertThat(brief(mistaken, "dictionary", "marc21")).isEmpty();
    }

    @Test
    void knowsHoldingsWhoseLeaderHasLostItsType() {
        assertThat(brief(HOLDINGS.with("LDR 00000n###a22000003n#4500"))).containsExactly("undefinedCode LDR/6");
    }

    @Test
    void saysOnceThatAKindOfRecordHasNoDictionary() {
        MarcValidator validator = validator();
        MarcRecord classification = AUTHORITY.with("LDR 00000nw##a2200000n##4500;153 ##$a551.46");

        assertThat(validator.validate(classification)).singleElement().satisfies(finding -> {
            assertThat(finding.rule()).isEqualTo("noDictionary");
            assertThat(finding.severity()).isEqualTo(Severity.INFO);
            assertThat(finding.message()).contains("MARC 21 classification records");
        });
        assertThat(validator.validate(classification)).isEmpty();
        assertThat(validator.validate(UNIMARC.with("LDR 00000nx###2200000###450#")))
                .extracting(Finding::value)
                .containsExactly("UNIMARC authority records");
    }

    @Test
    void stopsEveryRecordWithoutADictionaryWhenThatIsAnError() {
        MarcValidator validator = validator("severities", "noDictionary=error");
        MarcRecord community = AUTHORITY.with("LDR 00000nq##a2200000n##4500");

        validator.validate(community);

        assertThat(validator.fails(validator.validate(community))).isTrue();
    }

    @Test
    void labelsFieldsByTheRecordsOwnDictionary() {
        assertThat(Labels.of(BOOK.record()).field("100")).isEqualTo("Main Entry - Personal Name");
        assertThat(Labels.of(UNIMARC.record()).field("100")).isEqualTo("General processing data");
        assertThat(Labels.of(CMARC.record()).subfield("200", "a")).isEqualTo("正題名 / Title Proper");
        assertThat(Labels.of(BOOK.record()).subfield("999", "a")).isEmpty();
    }

    @Test
    void listsAThousandFindingsOfARuleAndThenSaysThatThereAreMore() {
        Field note = Field.data("500", "  ", Collections.nCopies(5000, Subfield.of("q", "x")));

        List<Finding> findings =
                validator().validate(BOOK.record().toBuilder().add(note).build());

        assertThat(findings).hasSize(1001);
        assertThat(findings.get(1000).message()).contains("more often than is listed");
    }

    @Property(seed = "4", tries = 400)
    void givesAMarcspecAndOneLineForAnyFaultOfAnyRecord(@ForAll Samples sample, @ForAll("fields") List<Field> fields) {
        MarcRecord.Builder builder =
                sample.record().toBuilder().flavour(sample.record().flavour());
        fields.forEach(builder::add);

        List<Finding> findings =
                validator().validate(builder.data("ZZZ", "  ", "a", "x").build());

        assertThat(findings).isNotEmpty().allSatisfy(finding -> {
            assertThat(MarcSpec.compile(finding.path())).hasToString(finding.path());
            assertThat(finding.message()).doesNotContainPattern("\\p{Cc}");
        });
    }

    @Provide
    Arbitrary<List<Field>> fields() {
        Arbitrary<String> tags = Arbitraries.of(
                "005 006 007 008 010 020 022 033 041 045 100 105 122 245 263 461 801 880 aB1 $<>".split(" "));
        Arbitrary<String> values = Arbitraries.of(
                        "0", "1", "9", "2", "-", " ", "X", "d", "\n", "é", "𠀀", "880-", "245")
                .list()
                .ofMaxSize(42)
                .map(parts -> String.join("", parts));
        Arbitrary<Subfield> subfields = Combinators.combine(
                        Arbitraries.of("a", "a", "b", "c", "1", "6", "A", "", "\t", "ab"), values)
                .as(Subfield::of);
        Arbitrary<Field> data = Combinators.combine(
                        tags,
                        Arbitraries.of("", "1", "14", "09", "é𠀀", "123"),
                        subfields.list().ofMaxSize(3))
                .as((tag, indicators, content) -> Field.data(tag, indicators, content));
        return Arbitraries.oneOf(data, Combinators.combine(tags, values).as(Field::control))
                .list()
                .ofMaxSize(12);
    }
}
