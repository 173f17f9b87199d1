package io.github.camelmarc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;

/**
 * A command's three streams.
 *
 * @param out unbuffered; for data only
 * @param terminal whether a person watches {@code err}
 */
record Console(InputStream in, OutputStream out, PrintStream err, boolean terminal) {

    static Console ofProcess() {
        // Java cannot ask about standard error alone, so the launcher tells.
        return new Console(
                new FileInputStream(FileDescriptor.in),
                new FileOutputStream(FileDescriptor.out),
                new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
                Boolean.getBoolean("marc.terminal"));
    }

    void print(String text) throws IOException {
        out.write(text.getBytes(UTF_8));
    }

    /** Writes a line to standard error, over the progress bar if there is one. */
    void message(String line) {
        clearProgress();
        err.print(line + "\n");
    }

    void clearProgress() {
        if (terminal) {
            err.print("\r\033[K");
        }
    }

    void error(String line) {
        message("marc: " + line);
    }

    /** Replaces control characters, so that a record's text cannot steer the terminal or forge a line. */
    static String harmless(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            characters[i] = Character.isISOControl(characters[i]) ? '\uFFFD' : characters[i];
        }
        return new String(characters);
    }

    static String explain(IOException failure) {
        if (failure instanceof NoSuchFileException missing) {
            return missing.getFile() + ": there is no such file or folder.";
        }
        if (failure instanceof AccessDeniedException denied) {
            return denied.getFile() + ": permission is denied.";
        }
        return failure.getMessage() == null ? failure.toString() : failure.getMessage();
    }
}
