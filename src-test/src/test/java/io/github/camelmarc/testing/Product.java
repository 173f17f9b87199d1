package io.github.camelmarc.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs the command line, and the peers that it is compared with, as processes of their own. */
public final class Product {

    private static final int PATIENCE_MINUTES = 5;

    /** What a finished process left. */
    public record Result(int status, byte[] bytes, String err) {

        public String out() {
            return new String(bytes, StandardCharsets.UTF_8);
        }
    }

    private Product() {}

    /** Returns the root of the checkout. */
    public static Path root() {
        return Path.of(System.getProperty("marc.root", "..")).toAbsolutePath().normalize();
    }

    /** Returns the command that runs a class of this test run in a new JVM. */
    public static ProcessBuilder java(List<String> jvmOptions, String mainClass, Object... arguments) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
        command.addAll(jvmOptions);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), mainClass));
        Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
        return new ProcessBuilder(command);
    }

    /** Returns the command {@code marc ARGUMENTS}. */
    public static ProcessBuilder command(List<String> jvmOptions, Object... arguments) {
        return java(jvmOptions, "io.github.camelmarc.cli.Main", arguments);
    }

    public static Result marc(Object... arguments) throws IOException, InterruptedException {
        return run(command(List.of(), arguments));
    }

    /** Runs an installed program. Without it the test is skipped, except in CI, which installs them all. */
    public static Result tool(String name, Object... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(require(name).toString()));
        Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
        return run(new ProcessBuilder(command));
    }

    public static Path require(String program) {
        for (String folder : System.getenv("PATH").split(File.pathSeparator)) {
            if (Files.isExecutable(Path.of(folder, program))) {
                return Path.of(folder, program);
            }
        }
        assumeTrue(Boolean.getBoolean("marc.requireTools"), program + " is not installed");
        throw new AssertionError(program + " is not installed");
    }

    public static Result run(ProcessBuilder builder) throws IOException, InterruptedException {
        Path out = Files.createTempFile("marc", ".out");
        Path err = Files.createTempFile("marc", ".err");
        Process process =
                builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        try {
            process.getOutputStream().close();
            boolean ended = process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES);
            String messages = new String(Files.readAllBytes(err), StandardCharsets.UTF_8);
            if (!ended) {
                throw new AssertionError("The process did not end. It printed: " + messages);
            }
            return new Result(process.exitValue(), Files.readAllBytes(out), messages);
        } finally {
            process.destroyForcibly();
            Files.delete(out);
            Files.delete(err);
        }
    }
}
