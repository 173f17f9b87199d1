package io.github.camelmarc.cli;

import io.github.camelmarc.record.MarcException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Objects;

/** The entry point of {@code marc}. */
public final class Main {

    private Main() {}

    /** Runs one command, and exits with its status. */
    public static void main(String[] arguments) {
        System.exit(run(arguments, Console.ofProcess()));
    }

    static int run(String[] arguments, Console console) {
        try {
            return dispatch(List.of(arguments), console);
        } catch (MarcException e) {
            console.error(String.valueOf(e.getMessage()));
        } catch (UncheckedIOException e) {
            return report(Objects.requireNonNull(e.getCause()), console);
        } catch (IOException e) {
            return report(e, console);
        } catch (InvalidPathException e) {
            console.error("'" + e.getInput() + "' is no usable file name: " + e.getReason() + ".");
        } catch (RuntimeException | Error e) {
            // Left to the JVM this would exit with 1, which says that all but some records were delivered.
            console.error("stopped by an internal error; the output is incomplete.");
            e.printStackTrace(console.err());
        }
        return ExitStatus.UNUSABLE;
    }

    private static int dispatch(List<String> words, Console console) throws IOException {
        if (words.isEmpty()) {
            console.err().print(Help.overview());
            return ExitStatus.UNUSABLE;
        }
        String first = words.get(0);
        List<String> rest = words.subList(1, words.size());
        if (first.equals("--version")) {
            console.print("camel-marc " + Main.class.getPackage().getImplementationVersion() + "\n");
            return ExitStatus.OK;
        }
        if (first.equals("help") || first.equals("--help") || first.equals("-h")) {
            console.print(rest.isEmpty() ? Help.overview() : Help.of(rest.get(0), Commands.named(rest.get(0))));
            return ExitStatus.OK;
        }
        Command command = Commands.named(first);
        if (rest.contains("--help") || rest.contains("-h")) {
            console.print(Help.of(first, command));
            return ExitStatus.OK;
        }
        return command.run(Arguments.parse(first, command.flags(), rest), console);
    }

    private static int report(IOException failure, Console console) {
        if ("Broken pipe".equals(failure.getMessage())) {
            return ExitStatus.BROKEN_PIPE;
        }
        console.error(Console.explain(failure));
        return ExitStatus.UNUSABLE;
    }
}
