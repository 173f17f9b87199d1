package io.github.camelmarc.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.camelmarc.testing.Product;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FuzzTest {

    private static final int RUNS = 5000;

    @Test
    void everyTargetAcceptsItsSeeds() {
        for (Target target : Target.values()) {
            List<byte[]> accepted =
                    target.seeds().stream().filter(target::accepts).toList();
            // An error response is among the envelopes.
            assertThat(accepted)
                    .as(target.name())
                    .hasSize(target.seeds().size() - (target == Target.ENVELOPES ? 1 : 0));
        }
    }

    @Test
    void noInputHangsAParserOrMakesItThrowAForeignException(@TempDir Path folder) throws Exception {
        Product.Result result = Product.run(Fuzzing.prepare(folder, "all", List.of("-seed=2709", "-runs=" + RUNS)));
        String findings = result.err()
                .lines()
                .filter(line -> !line.startsWith("#") && !line.startsWith("INFO"))
                .collect(Collectors.joining("\n"));

        assertThat(result.status()).as(findings).isZero();
        assertThat(findings).contains("Done " + RUNS + " runs");
    }
}
