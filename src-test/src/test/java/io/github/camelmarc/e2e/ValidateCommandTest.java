package io.github.camelmarc.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.camelmarc.testing.Product;
import io.github.camelmarc.testing.Product.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ValidateCommandTest {

    private static final String BOOK = """
            =LDR  00000nam a2200000 i 4500
            =001  b1
            =008  240229s2024    enk           000 0 eng d
            =245  10$aTides

            """;

    @TempDir
    Path folder;

    private Path file(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }

    @Test
    void passesAWarningUnlessToldToFailOnIt() throws Exception {
        Path input = file("in.mrk", BOOK.replace("Tides\n", "Tides\n=440  \\0$aCoasts\n"));

        Result lenient = Product.marc("validate", input);

        assertThat(lenient.status()).isZero();
        assertThat(lenient.out())
                .startsWith(input + ", record 1 (001 b1), line 1: warning at 440: ")
                .hasLineCount(1);
        assertThat(lenient.err()).endsWith("read 1, valid 1, invalid 0, rejected 0; errors 0, warnings 1\n");
        assertThat(Product.marc("validate", input, "--fail-on", "warning").status())
                .isEqualTo(1);
    }

    @Test
    void writesAFindingALineWithTheKeysOfTheContract() throws Exception {
        Path input = file("in.mrk", BOOK + BOOK.replace("b1", "b\"2").replace("10$a", "50$a"));

        Result result = Product.marc("validate", input, "--report", "jsonl");

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out()).hasLineCount(1);
        JsonNode line = new ObjectMapper().readTree(result.out());
        assertThat(List.of("file", "position", "id", "level", "severity", "rule", "path", "label", "value", "allowed"))
                .map(key -> line.get(key).asText())
                .containsExactly(
                        input.toString(),
                        "2",
                        "b\"2",
                        "tagging",
                        "error",
                        "invalidIndicator",
                        "245^1",
                        "Title Statement",
                        "5",
                        "0 1");
    }

    @Test
    void keepsTheOrderOfManyFindingsInASmallHeap() throws Exception {
        Path input = file(
                "in.mrk", BOOK.replace("Tides", "Tides" + "$qx".repeat(900)).repeat(150));

        Result result = Product.run(Product.command(List.of("-Xmx32m"), "validate", input, "--threads", "8"));

        assertThat(result.err()).contains("read 150, valid 0, invalid 150");
        assertThat(result.out().lines().map(line -> Integer.valueOf(line.split(", record | \\(", 3)[1])))
                .hasSize(150 * 900)
                .isSorted();
    }

    @Test
    void saysOnceThatThereIsNoDictionary() throws Exception {
        Result result = Product.marc(
                "validate", file("in.mrk", BOOK.replace("nam", "nw ").repeat(3)));

        assertThat(result.status()).isZero();
        assertThat(result.out()).hasLineCount(1).contains("no dictionary for MARC 21 classification records");
    }

    @Test
    void countsOverAWholeFileOnRequest() throws Exception {
        Path schema = file("counts.json", """
                {"records": 2, "fields": {"001": {"total": 2}, "008": {}, "245": {"subfields": {"a": {"total": 2}}}}}
                """);
        String rules = "countRecord=error,countField=error,countSubfield=error";

        Result two = Product.marc(
                "validate", file("two.mrk", BOOK.repeat(2)), "--dictionary", schema, "--severities", rules);
        Result three = Product.marc(
                "validate", file("three.mrk", BOOK.repeat(3)), "--dictionary", schema, "--severities", rules);

        assertThat(two.status()).isZero();
        assertThat(three.status()).isEqualTo(1);
        assertThat(three.err()).contains("countRecord 1, countField 1, countSubfield 1");
    }

    @Test
    void writesNoReportForInputThatIsNotMarc() throws Exception {
        Path report = file("report.html", "earlier");

        Result result = Product.marc("validate", file("in.txt", "Dear colleague,\n"), "--report", "html", "-o", report);

        assertThat(result.status()).isEqualTo(2);
        assertThat(report).hasContent("earlier");
    }
}
