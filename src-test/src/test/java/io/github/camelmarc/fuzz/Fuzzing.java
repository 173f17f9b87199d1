package io.github.camelmarc.fuzz;

import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.testing.Product;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Runs Jazzer: {@code Fuzzing FOLDER TARGETS [JAZZER_OPTION...]}. TARGETS is {@code all} or names with commas between.
 * The folder keeps the inputs that reached new code, and those that failed.
 */
public final class Fuzzing {

    private static final String TARGETS_PROPERTY = "marc.fuzz.targets";

    /** They cost time and watch for what no parser does, or, in edit rules, for a regular expression that is meant. */
    private static final List<String> UNUSED_SANITIZERS = List.of(
            "BigDecimal",
            "ClojureLangHooks",
            "Deserialization",
            "ExpressionLanguageInjection",
            "FilePathTraversal",
            "LdapInjection",
            "NamingContextLookup",
            "ReflectiveCall",
            "RegexInjection",
            "RegexRoadblocks",
            "ScriptEngineInjection",
            "SqlInjection",
            "TemplateInjection",
            "UnsafeSanitizer",
            "XPathInjection",
            "XmlParserSsrfGuidance");

    private static List<Target> targets;

    private Fuzzing() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        List<String> options = List.of(arguments).subList(2, arguments.length);
        System.exit(prepare(Path.of(arguments[0]), arguments[1], options)
                .inheritIO()
                .start()
                .waitFor());
    }

    static ProcessBuilder prepare(Path folder, String names, List<String> options) throws IOException {
        Path corpus = Files.createDirectories(folder.resolve(names));
        List<Target> chosen = named(names);
        for (int index = 0; index < chosen.size(); index++) {
            int number = 0;
            for (byte[] seed : chosen.get(index).seeds()) {
                byte[] input =
                        new ByteSink(seed.length + 1).put(index).put(seed).toByteArray();
                Files.write(corpus.resolve(chosen.get(index) + "-" + number++), input);
            }
        }
        List<String> arguments = new ArrayList<>(List.of(
                "--target_class=" + Fuzzing.class.getName(),
                "--instrumentation_includes=io.github.camelmarc.**",
                // Instrumenting takes most of a short run, and these hold no parser.
                "--instrumentation_excludes="
                        + Stream.of("crosswalk", "display", "csv")
                                .map(name -> "io.github.camelmarc.transform.internal." + name + ".**")
                                .collect(Collectors.joining(File.pathSeparator)),
                "--reproducer_path=" + folder,
                "--disabled_hooks="
                        + UNUSED_SANITIZERS.stream()
                                .map(name -> "com.code_intelligence.jazzer.sanitizers." + name)
                                .collect(Collectors.joining(File.pathSeparator)),
                "-artifact_prefix=" + folder + File.separator,
                "-max_len=4096",
                "-timeout=60"));
        arguments.addAll(options);
        arguments.add(corpus.toString());
        List<String> jvm = List.of("-Xmx256m", "-D" + TARGETS_PROPERTY + "=" + names);
        return Product.java(jvm, "com.code_intelligence.jazzer.Jazzer", arguments.toArray());
    }

    private static List<Target> named(String names) {
        if (names.equals("all")) {
            return List.of(Target.values());
        }
        return Stream.of(names.split(","))
                .map(name -> Target.valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_')))
                .toList();
    }

    public static void fuzzerInitialize() {
        targets = named(System.getProperty(TARGETS_PROPERTY));
    }

    /** The first byte chooses the target, so that one process, which is slow to start, serves them all. */
    public static void fuzzerTestOneInput(byte[] input) {
        if (input.length > 0) {
            targets.get((input[0] & 0xFF) % targets.size()).accepts(Arrays.copyOfRange(input, 1, input.length));
        }
    }
}
