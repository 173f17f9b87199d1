package io.github.camelmarc.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.camelmarc.testing.Product;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Builds projects outside the checkout against the library that {@code mvn install} has put in the local repository. */
@EnabledIfSystemProperty(named = "marc.installed", matches = "true")
class InstalledLibraryTest {

    private static final List<String> QUICK_START = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");
    private static final String RECORDS = """
            =LDR  00000nam a2200000 i 4500
            =001  b1
            =008  240102s2024    gr            000 0 gre d
            =245  00$aThe sea.
            =999  \\\\$alocal

            =LDR  00000nam a2200000 i 4500
            =001  b2
            =008  240102s2024    gr            000 0 gre d
            =245  00$aOne title.
            =245  00$aAnd another.
            """;

    @TempDir
    Path project;

    @Test
    void runsARouteInAProjectThatHasOnlyCamelAndTheLibrary() throws Exception {
        build(
                "src-test/src/test/resources/outside-project",
                "compile",
                "dependency:build-classpath",
                "-Dmdep.outputFile=jars");
        String jars = Files.readString(project.resolve("jars"));
        String classPath = "target/classes" + File.pathSeparator + jars;
        Files.writeString(project.resolve("in.mrk"), RECORDS);
        Files.writeString(project.resolve("any.xsl"), "<stylesheet/>");

        Product.Result validated = java("-cp", classPath, "example.Titles", "in.mrk", "marc:validate?level=tagging");
        Product.Result withoutSaxon = java("-cp", classPath, "example.Titles", "in.mrk", "marc:xslt?xslt=any.xsl");

        assertThat(validated.out().lines()).as(validated.err()).containsExactly("none The sea.", "error One title.");
        assertThat(withoutSaxon.err()).contains("net.sf.saxon:Saxon-HE").doesNotContain("NoClassDefFoundError");
        List<Path> libraries =
                Arrays.stream(jars.split(File.pathSeparator)).map(Path::of).toList();
        assertThat(libraries)
                .map(jar -> jar.getFileName().toString().replaceFirst("-\\d.*", ""))
                .filteredOn(name -> !name.startsWith("camel-") && !name.matches("jakarta.(xml.bind|activation)-api"))
                .containsExactlyInAnyOrder("woodstox-core", "stax2-api", "jackson-core", "jspecify", "slf4j-api");
        assertThat(libraries).noneMatch(jar -> jar.getFileName().toString().matches(".*(jms|spring).*"));
        assertSourcesAndJavadocBeside(libraries.get(0));
    }

    private static void assertSourcesAndJavadocBeside(Path library) throws IOException {
        assertThat(entries(library, "-sources.jar")).contains("io/github/camelmarc/camel/MarcDataFormat.java");
        assertThat(entries(library, "-javadoc.jar"))
                .contains("io/github/camelmarc/camel/MarcDataFormat.html")
                .noneMatch(name -> name.contains("/internal/"));
    }

    private static List<String> entries(Path library, String suffix) throws IOException {
        try (JarFile jar = new JarFile(library.toString().replaceFirst("\\.jar$", suffix))) {
            return jar.stream().map(JarEntry::getName).toList();
        }
    }

    @Test
    void runsTheSpringBootExampleByItsProperties() throws Exception {
        build("routes-example/spring-boot", "package", "-Dmaven.test.skip");
        Files.writeString(Files.createDirectory(project.resolve("inbox")).resolve("in.mrk"), RECORDS);
        String jar = "target/marc-converter.jar";

        Product.Result run = java("-jar", jar, "--camel.main.duration-max-messages=2");
        Product.Result misspelt = java("-jar", jar, "--camel.dataformat.marc.levle=schema");

        assertThat(Files.readAllLines(project.resolve("outbox/in.mrk.jsonl")))
                .as(run.out())
                .singleElement()
                .asString()
                .contains("The sea.")
                .doesNotContain("999");
        assertThat(project.resolve("rejects/in.mrk")).content().contains("And another.");
        assertThat(misspelt.status()).isNotZero();
        assertThat(misspelt.out()).contains("camel.dataformat.marc.levle");
        assertThat(Product.root().resolve("docs/camel.md"))
                .content()
                .contains(Files.readString(project.resolve("src/main/resources/application.properties")));
    }

    private void build(String source, String... goals) throws Exception {
        Path from = Product.root().resolve(source);
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path relative = from.relativize(file);
                if (!relative.startsWith("target")) {
                    Files.createDirectories(project.resolve(relative).getParent());
                    Files.copy(file, project.resolve(relative));
                }
            }
        }
        List<String> command = new ArrayList<>(List.of(Product.require("mvn").toString(), "-B", "-q"));
        command.addAll(List.of(goals));
        ProcessBuilder maven = new ProcessBuilder(command).directory(project.toFile());
        maven.environment().merge("MAVEN_OPTS", String.join(" ", QUICK_START), (own, quick) -> own);
        Product.Result result = Product.run(maven);
        assertThat(result.status()).as(result.out()).isZero();
    }

    private Product.Result java(String... arguments) throws Exception {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(QUICK_START);
        command.addAll(List.of(arguments));
        return Product.run(new ProcessBuilder(command).directory(project.toFile()));
    }
}
