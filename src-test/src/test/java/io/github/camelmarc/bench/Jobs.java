package io.github.camelmarc.bench;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.github.camelmarc.testing.Product;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The benchmark's jobs, and the smaller inputs that some of them need. */
final class Jobs {

    private static final String YAZ = "yaz-marcdump";
    private static final String MODS_STYLESHEET = "/usr/share/yaz/etc/MARC21slim2MODS.xsl";
    private static final int RECORD_LENGTH_DIGITS = 5;

    private final Path inputs;
    private final Path scratch;

    Jobs(Path inputs, Path scratch) {
        this.inputs = inputs;
        this.scratch = scratch;
    }

    List<Job> all() throws Exception {
        Path utf8 = inputs.resolve("utf8.mrc");
        Path marc8 = inputs.resolve("marc8.mrc");
        Path xml = inputs.resolve("marc.xml");
        Path one = startOf(utf8, 1);
        Path tenth = startOf(utf8, Files.size(utf8) / 10);
        Path small = startOf(utf8, Files.size(utf8) / 20);
        Path smallXml = scratch.resolve("small.xml");
        Product.run(new ProcessBuilder(marc("convert", small, "--to", "marcxml", "-o", smallXml)));
        List<String> toXml = convert(utf8, "marcxml");
        return List.of(
                new Job("utf8-to-xml", toXml, YAZ, words(YAZ, "-o", "marcxml", utf8), true),
                new Job(
                        "marc8-to-xml",
                        convert(marc8, "marcxml"),
                        YAZ,
                        words(YAZ, "-f", "marc8", "-t", "utf8", "-o", "marcxml", marc8),
                        true),
                new Job(
                        "xml-to-iso2709",
                        convert(xml, "iso2709"),
                        YAZ,
                        words(YAZ, "-i", "marcxml", "-o", "marc", xml),
                        true),
                new Job("utf8-to-jsonl", convert(utf8, "jsonl"), YAZ, words(YAZ, "-o", "json", utf8), true),
                new Job("utf8-to-xml-marc4j", toXml, "marc4j", java("Marc4jJob", "to-xml", utf8), true),
                new Job(
                        "xml-to-iso2709-marc4j",
                        convert(xml, "iso2709"),
                        "marc4j",
                        java("Marc4jJob", "to-iso2709", xml),
                        true),
                new Job(
                        "camel-route",
                        java("CamelRouteJob", "ours", utf8, Job.OUTPUT),
                        "the route on marc4j",
                        java("CamelRouteJob", "marc4j", utf8, Job.OUTPUT),
                        true),
                new Job(
                        "validate",
                        marc("validate", tenth, "--level", "tagging"),
                        "marcvalidate",
                        words("marcvalidate", tenth),
                        false),
                new Job(
                        "mods",
                        convert(smallXml, "mods"),
                        "xsltproc",
                        words("xsltproc", MODS_STYLESHEET, smallXml),
                        false),
                new Job(
                        Job.START_UP,
                        convert(one, "marcxml"),
                        "an empty Java program",
                        words(javaCommand(), "-cp", testClasses(), EmptyProgram.class.getName()),
                        false),
                new Job(
                        "tenfold-input",
                        inSmallHeap(convert(tenth, "marcxml")),
                        "ourselves, on ten times the input",
                        inSmallHeap(toXml),
                        false));
    }

    /** Copies whole records until at least {@code bytes} are copied. */
    private Path startOf(Path file, long bytes) throws IOException {
        Path part = scratch.resolve("first-" + bytes + ".mrc");
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file));
                OutputStream out = new BufferedOutputStream(Files.newOutputStream(part))) {
            for (long copied = 0; copied < bytes; ) {
                byte[] digits = in.readNBytes(RECORD_LENGTH_DIGITS);
                int length = Integer.parseInt(new String(digits, US_ASCII));
                out.write(digits);
                out.write(in.readNBytes(length - digits.length));
                copied += length;
            }
        }
        return part;
    }

    private static List<String> convert(Path input, String format) {
        return marc("convert", input, "--to", format);
    }

    private static List<String> marc(Object... arguments) {
        return join(words(Product.root().resolve("marc")), words(arguments));
    }

    private static List<String> inSmallHeap(List<String> command) {
        return join(words("env", "JAVA_OPTS=-Xmx64m"), command);
    }

    private static List<String> java(String mainClass, Object... arguments) {
        String className = Jobs.class.getPackageName() + "." + mainClass;
        return join(words(javaCommand(), "-cp", System.getProperty("java.class.path"), className), words(arguments));
    }

    private static Path javaCommand() {
        return Path.of(System.getProperty("java.home"), "bin", "java");
    }

    private static Path testClasses() throws Exception {
        return Path.of(
                Jobs.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    }

    private static List<String> words(Object... words) {
        return Stream.of(words).map(String::valueOf).toList();
    }

    private static List<String> join(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
