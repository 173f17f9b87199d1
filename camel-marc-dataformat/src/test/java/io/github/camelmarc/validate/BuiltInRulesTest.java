package io.github.camelmarc.validate;

import static io.github.camelmarc.validate.Samples.brief;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.camelmarc.marcspec.MarcSpec;
import io.github.camelmarc.record.MarcRecord;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Each row of the table has a change that breaks one rule, and a near one that passes. */
class BuiltInRulesTest {

    private static final String[] LOCAL_RULES_ON = {"severities", "localField=error,localSubfield=error"};

    @ParameterizedTest
    @EnumSource
    void passesAnOrdinaryRecord(Samples sample) {
        assertThat(brief(sample.record(), LOCAL_RULES_ON)).isEmpty();
    }

    @ParameterizedTest(name = "{0} {1}: {2}")
    @CsvFileSource(resources = "built-in-rules.tsv", delimiter = '\t')
    void findsTheFaultAndPassesTheNearMiss(Samples sample, String finding, String broken, String near) {
        String[] options = finding.startsWith("local") ? LOCAL_RULES_ON : new String[0];
        MarcRecord record = sample.with(broken);

        assertThat(brief(record, options)).containsExactly(finding);
        assertThat(brief(sample.with(near), options)).isEmpty();

        Finding found = Samples.validator(options).validate(record).get(0);
        assertThat(MarcSpec.compile(found.path()).values(record))
                .as("what the path selects")
                .hasSize(found.rule().startsWith("missing") ? 0 : 1);
        assertThat(brief(record, "severities", found.rule() + "=off")).isEmpty();
    }
}
