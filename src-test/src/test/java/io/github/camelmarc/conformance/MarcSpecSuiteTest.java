package io.github.camelmarc.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.github.camelmarc.marcspec.MarcSpec;
import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The MARCspec test suite. Its files that test one part of the grammar are tried inside a whole spec. */
class MarcSpecSuiteTest {

    private static final Map<String, List<String>> SURROUNDINGS = Map.of(
            "FieldTag", List.of("%s"),
            "PositionOrRange", List.of("245[%s]", "008/%s"),
            "SubfieldTag", List.of("245$%s"),
            "SubfieldRange", List.of("245$%s"),
            "Indicators", List.of("245^%s"),
            "SubSpec", List.of("245%s", "245$a%s"),
            "ComparisonString", List.of("245{$a=\\%s}"));

    private static final MarcRecord RECORD = MarcRecord.builder()
            .control("001", "1")
            .data("245", "10", "a", "Poe /", "b", "", "c", "test$")
            .build();

    @Test
    void compilesAndEvaluatesEveryValidCase() throws IOException {
        assertThat(specs("valid")).hasSizeGreaterThan(2800).allMatch(MarcSpecSuiteTest::isAccepted);
    }

    @Test
    void refusesEveryInvalidCase() throws IOException {
        assertThat(specs("invalid")).hasSizeGreaterThan(80).noneMatch(MarcSpecSuiteTest::isAccepted);
    }

    private static boolean isAccepted(String spec) {
        try {
            MarcSpec.compile(spec).values(RECORD);
            return true;
        } catch (MarcException e) {
            return false;
        }
    }

    private static List<String> specs(String verdict) throws IOException {
        List<String> specs = new ArrayList<>();
        try (Stream<Path> files = Files.list(Shared.path("reference/marcspec-tests/" + verdict))) {
            for (Path file : files.toList()) {
                String name = file.getFileName().toString().replace(".json", "");
                List<String> surroundings =
                        name.startsWith(verdict) ? SURROUNDINGS.get(name.substring(verdict.length())) : List.of("%s");
                for (String data : data(file)) {
                    surroundings.forEach(surrounding -> specs.add(surrounding.formatted(data)));
                }
            }
        }
        return specs;
    }

    private static List<String> data(Path file) throws IOException {
        List<String> data = new ArrayList<>();
        try (JsonParser json = new JsonFactory().createParser(file.toFile())) {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                if (token.isScalarValue() && "data".equals(json.currentName())) {
                    data.add(json.getText());
                }
            }
        }
        return data;
    }
}
