package io.github.camelmarc.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs each job with camel-marc and with a peer in turn, and prints the medians and their ratio as a table. */
public final class Benchmark {

    private static final int DEFAULT_RUNS = 5;
    /** A job of a tenth of a second needs more runs than one of ten seconds. */
    private static final int RUNS_FACTOR_OF_SHORT_JOBS = 8;

    private record Run(double seconds, double megabytes) {}

    private final Path scratch;

    private Benchmark(Path scratch) {
        this.scratch = scratch;
    }

    public static void main(String[] arguments) throws Exception {
        Path inputs = Path.of(arguments[0]);
        int runs = arguments.length > 1 ? Integer.parseInt(arguments[1]) : DEFAULT_RUNS;
        List<String> chosen = Stream.of(arguments).skip(2).toList();
        Path scratch = Files.createDirectories(inputs.resolve("scratch"));
        System.out.println("| job | peer | ours, s | peer, s | times as fast | ours, MB | peer, MB | outputs |");
        System.out.println("|---|---|--:|--:|--:|--:|--:|---|");
        for (Job job : new Jobs(inputs, scratch).all()) {
            if (chosen.isEmpty() || chosen.contains(job.name())) {
                new Benchmark(scratch).measure(job, job.isShort() ? runs * RUNS_FACTOR_OF_SHORT_JOBS : runs);
            }
        }
    }

    private void measure(Job job, int runs) throws Exception {
        Path ourOutput = scratch.resolve("ours.out");
        Path peerOutput = scratch.resolve("peer.out");
        List<Run> ours = new ArrayList<>();
        List<Run> peers = new ArrayList<>();
        for (int i = 0; i < runs; i++) {
            ours.add(run(job.ours(), ourOutput));
            peers.add(run(job.peer(), peerOutput));
        }
        double[] ratios = IntStream.range(0, runs)
                .mapToDouble(i -> peers.get(i).seconds() / ours.get(i).seconds())
                .toArray();
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %.3f | %.3f | %.2f | %.0f | %.0f | %s |%n",
                job.name(),
                job.peerName(),
                median(ours.stream().mapToDouble(Run::seconds).toArray()),
                median(peers.stream().mapToDouble(Run::seconds).toArray()),
                median(ratios),
                median(ours.stream().mapToDouble(Run::megabytes).toArray()),
                median(peers.stream().mapToDouble(Run::megabytes).toArray()),
                job.comparable() ? OutputComparison.describe(ourOutput, peerOutput) : "not compared");
        Files.delete(ourOutput);
        Files.delete(peerOutput);
    }

    /** GNU time gives the peak memory. The output goes to a new file, by the word OUT or else by standard output. */
    private Run run(List<String> command, Path output) throws Exception {
        Path memory = scratch.resolve("memory");
        Path messages = scratch.resolve("messages");
        Files.deleteIfExists(output);
        List<String> timed = new ArrayList<>(List.of("/usr/bin/time", "-q", "-f", "%M", "-o", memory.toString()));
        command.forEach(word -> timed.add(word.equals(Job.OUTPUT) ? output.toString() : word));
        ProcessBuilder builder = new ProcessBuilder(timed)
                .redirectError(messages.toFile())
                .redirectOutput(
                        command.contains(Job.OUTPUT)
                                ? ProcessBuilder.Redirect.DISCARD
                                : ProcessBuilder.Redirect.to(output.toFile()));
        long start = System.nanoTime();
        int status = builder.start().waitFor();
        double seconds = (System.nanoTime() - start) / 1e9;
        // Validators exit with 1 for findings.
        if (status > (command.stream().anyMatch(word -> word.endsWith("validate")) ? 1 : 0)) {
            throw new IllegalStateException(command + " exited with " + status + "; see " + messages);
        }
        return new Run(seconds, Double.parseDouble(Files.readString(memory).strip()) / 1024);
    }

    private static double median(double[] values) {
        Arrays.sort(values);
        return (values[values.length / 2] + values[(values.length - 1) / 2]) / 2;
    }
}
