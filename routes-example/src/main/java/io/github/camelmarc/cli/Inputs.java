package io.github.camelmarc.cli;

import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.internal.FrameSource;
import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.record.Problem;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The files that a command reads, with a progress bar over all of them. */
final class Inputs {

    private static final String STANDARD_INPUT = "-";

    /** What a command does with one input. */
    interface Reader {
        void read(FrameSource frames, String name) throws IOException;
    }

    private final List<String> names;
    private final Console console;
    private final ProgressBar progress;

    /** Fails at once if a file is missing, before any output is touched. */
    Inputs(List<String> operands, Console console) throws IOException {
        this.names = operands.isEmpty() ? List.of(STANDARD_INPUT) : operands;
        this.console = console;
        long total = 0;
        for (String name : names) {
            if (!name.equals(STANDARD_INPUT)) {
                if (Files.isDirectory(Path.of(name))) {
                    throw new MarcException(name + " is a folder. Name the files in it.");
                }
                total += Files.size(Path.of(name));
            }
        }
        progress = new ProgressBar(names.contains(STANDARD_INPUT) ? 0 : total, console);
    }

    boolean includes(Path file) throws IOException {
        for (String name : names) {
            if (!name.equals(STANDARD_INPUT) && Files.isRegularFile(file) && Files.isSameFile(file, Path.of(name))) {
                return true;
            }
        }
        return false;
    }

    /** Reads each input in turn. Returns false if any could not be read at all, which it has then reported. */
    boolean forEach(MarcOptions options, Reader reader) throws IOException {
        boolean allRead = true;
        for (String operand : names) {
            boolean standard = operand.equals(STANDARD_INPUT);
            String name = standard ? "standard input" : operand;
            InputStream in = standard ? console.in() : new FileInputStream(operand);
            try (FrameSource frames = new FrameSource(progress.watch(in), name, options)) {
                reader.read(frames, name);
                for (Problem problem : frames.problems()) {
                    console.message(Console.harmless(name + ": " + problem));
                }
            } catch (MarcException e) {
                console.error(Console.harmless(String.valueOf(e.getMessage())));
                allRead = false;
            }
        }
        console.clearProgress();
        return allRead;
    }
}
