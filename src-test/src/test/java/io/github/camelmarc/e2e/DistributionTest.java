package io.github.camelmarc.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.camelmarc.testing.Product;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The archive that {@code mvn package} makes, unpacked elsewhere and run as a user would. */
@EnabledIfSystemProperty(named = "marc.installed", matches = "true")
class DistributionTest {

    @TempDir
    static Path folder;

    private static Path home;

    @BeforeAll
    static void unpack() throws Exception {
        Path archive;
        try (Stream<Path> files = Files.list(Product.root().resolve("routes-example/target"))) {
            archive = files.filter(file -> file.toString().endsWith(".zip"))
                    .findFirst()
                    .orElseThrow();
        }
        Path place = folder.resolve("a place");
        assertThat(Product.tool("unzip", "-q", archive, "-d", place).status()).isZero();
        home = place.resolve(archive.getFileName().toString().replace(".zip", ""));
        Files.createSymbolicLink(folder.resolve("marc"), home.resolve("bin/marc"));
    }

    private static Product.Result shell(String javaHome, String script) throws Exception {
        ProcessBuilder builder = new ProcessBuilder("bash", "-ec", script).directory(folder.toFile());
        builder.environment().put("JAVA_HOME", javaHome);
        builder.environment().put("PATH", folder + ":/usr/bin:/bin");
        builder.environment().put("INSTALLED", home.toString());
        builder.environment().put("LC_ALL", "C");
        return Product.run(builder);
    }

    private static Product.Result shell(String script) throws Exception {
        return shell(System.getProperty("java.home"), script);
    }

    /** The runtime of this test, and any Java 25 that is installed beside it. */
    static Stream<String> runtimes() throws IOException {
        Path own = Path.of(System.getProperty("java.home"));
        try (Stream<Path> siblings = Files.list(own.getParent())) {
            return siblings
                    .filter(path ->
                            path.equals(own) || path.getFileName().toString().contains("-25-"))
                    .map(Path::toString)
                    .toList()
                    .stream();
        }
    }

    @ParameterizedTest
    @MethodSource("runtimes")
    void runsTheMainJob(String javaHome, @TempDir Path data) throws Exception {
        Product.Result result = shell(
                javaHome,
                "marc run --once --dir '" + data
                        + "' --config \"$INSTALLED/gateway.properties\" \"$INSTALLED\"/samples/*;" + " marc convert '"
                        + data + "'/ils/iso2709/*.mrc --to jsonl");

        assertThat(result.status()).as(result.err()).isZero();
        assertThat(result.out().lines()).hasSize(8).allMatch(line -> line.startsWith("{"));
        assertThat(data.resolve("outbox/classics.mrc.xml")).content(UTF_8).contains("Анна Каренина");
    }

    @Test
    void opensAFileWithAnyNameInTheCLocale() throws Exception {
        Product.Result result = shell(
                "name=$(printf 'caf\\303\\251 *.mrc'); cp \"$INSTALLED/samples/classics.mrc\" \"$name\"; marc inspect \"$name\"");
        assertThat(result.out()).contains("café *.mrc", "5 readable");
    }

    @Test
    void passesJavaOptsOnEvenWhenTheyChooseACollector() throws Exception {
        Product.Result result = shell("JAVA_OPTS='-XX:+UseG1GC -Xmx64m -XshowSettings:vm' marc --version");
        assertThat(result.err()).contains("64.00M");
        assertThat(result.out()).matches("camel-marc \\d+\\.\\d+\\.\\d+.*\n");
    }

    @Test
    void completesFlagsAndValues() throws Exception {
        String complete =
                "source \"$INSTALLED/completion/marc.bash\"; COMP_WORDS=(%s); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _marc; echo ${COMPREPLY[@]}";
        assertThat(shell(complete.formatted("marc convert --to js")).out()).isEqualTo("json jsonl\n");
        assertThat(shell(complete.formatted("marc validate --lev")).out()).isEqualTo("--level\n");
    }
}
