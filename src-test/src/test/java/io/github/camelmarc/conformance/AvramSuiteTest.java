package io.github.camelmarc.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.camelmarc.testing.Shared;
import io.github.camelmarc.validate.internal.AvramReader;
import io.github.camelmarc.validate.internal.Counts;
import io.github.camelmarc.validate.internal.Dictionary;
import io.github.camelmarc.validate.internal.DictionaryCheck;
import io.github.camelmarc.validate.internal.RecordView;
import io.github.camelmarc.validate.internal.Severities;
import io.github.camelmarc.validate.internal.Spot;
import io.github.camelmarc.validate.internal.Violation;
import io.github.camelmarc.validate.internal.Violations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The Avram validator suite. Its records are not MARC, so they enter the checks through a view of their own. */
class AvramSuiteTest {

    private static final ObjectMapper JSON = new ObjectMapper();

    @TestFactory
    List<DynamicTest> givesTheExpectedErrors() throws IOException {
        List<DynamicTest> cases = new ArrayList<>();
        try (Stream<Path> files = Files.list(Shared.path("reference/avram-tests"))) {
            for (Path file : files.sorted().toList()) {
                String name = file.getFileName().toString();
                if (name.endsWith(".json") && !name.equals("avram-schema.json")) {
                    for (JsonNode group : JSON.readTree(file.toFile())) {
                        group.get("tests")
                                .forEach(test -> cases.add(
                                        dynamicTest(name + " " + cases.size(), () -> run(group.get("schema"), test))));
                    }
                }
            }
        }
        assertThat(cases).hasSize(39);
        return cases;
    }

    private static void run(JsonNode schema, JsonNode test) throws IOException {
        Dictionary dictionary = new AvramReader("schema", JSON.writeValueAsBytes(schema)).alone();
        Severities severities = severities(test.path("options"));
        Counts counts = new Counts(dictionary, severities);
        List<Violation> found = new ArrayList<>();
        for (JsonNode json : test.has("records") ? test.get("records") : List.of(test.get("record"))) {
            RecordView record = new JsonRecord(json);
            Violations violations = new Violations(severities, record);
            new DictionaryCheck(record, dictionary, true, violations).run();
            found.addAll(violations.list());
            counts.add(record);
        }
        found.addAll(counts.violations());

        assertThat(found).hasSize(test.path("errors").size());
        for (JsonNode expected : test.path("errors")) {
            Violation match = found.stream()
                    .filter(violation -> agrees(violation, expected))
                    .findFirst()
                    .orElse(null);
            assertThat(match).as("%s among %s", expected, found).isNotNull();
            found.remove(match);
        }
    }

    private static Severities severities(JsonNode options) {
        List<String> settings = new ArrayList<>();
        options.properties().forEach(option -> {
            // One case sets ignore_codes, which is no rule of Avram, and expects it to have no effect.
            if (!option.getKey().equals("ignore_codes")) {
                settings.add(option.getKey() + (option.getValue().asBoolean() ? "=error" : "=off"));
            }
        });
        return new Severities(String.join(",", settings));
    }

    /** Compares every key but the message, whose wording is each validator's own. */
    private static boolean agrees(Violation violation, JsonNode expected) {
        Spot spot = violation.spot();
        return expected.properties().stream().allMatch(key -> {
            String value = key.getValue().asText();
            return switch (key.getKey()) {
                case "message" -> true;
                case "error" -> violation.rule().toString().equals(value);
                case "tag", "id" -> spot.tag().split("/")[0].equals(value);
                case "occurrence" -> spot.tag().endsWith("/" + value);
                case "subfield" -> value.equals(spot.code());
                case "indicator" -> value.equals("indicator" + spot.indicator());
                case "position" ->
                    value.matches("0*" + spot.start() + (spot.end() > spot.start() ? "-0*" + spot.end() : ""));
                case "pattern" -> violation.allowed().equals("what matches " + value);
                case "value" -> violation.value().equals(value);
                default -> false;
            };
        });
    }

    private static final class JsonRecord implements RecordView {

        private final JsonNode fields;
        private final List<String> types = new ArrayList<>();
        private final List<String> codesAndValues = new ArrayList<>();
        private final List<Integer> starts = new ArrayList<>(List.of(0));

        JsonRecord(JsonNode record) {
            fields = record.isArray() ? record : record.get("fields");
            record.path("types").forEach(type -> types.add(type.asText()));
            for (JsonNode field : fields) {
                field.path("subfields").forEach(part -> codesAndValues.add(part.asText()));
                starts.add(codesAndValues.size() / 2);
            }
        }

        @Override
        public String leader() {
            return "";
        }

        @Override
        public int fieldCount() {
            return fields.size();
        }

        @Override
        public String tag(int field) {
            JsonNode json = fields.get(field);
            return json.get("tag").asText()
                    + (json.has("occurrence") ? "/" + json.get("occurrence").asText() : "");
        }

        @Override
        public String value(int field) {
            return fields.get(field).path("value").textValue();
        }

        @Override
        public int indicator(int field, int number) {
            String indicator = fields.get(field).path("indicator" + number).textValue();
            return indicator == null ? ABSENT : indicator.codePointAt(0);
        }

        @Override
        public int firstSubfield(int field) {
            return starts.get(field);
        }

        @Override
        public int endSubfield(int field) {
            return starts.get(field + 1);
        }

        @Override
        public String code(int subfield) {
            return codesAndValues.get(2 * subfield);
        }

        @Override
        public String subfieldValue(int subfield) {
            return codesAndValues.get(2 * subfield + 1);
        }

        @Override
        public List<String> types(int field) {
            return types;
        }
    }
}
