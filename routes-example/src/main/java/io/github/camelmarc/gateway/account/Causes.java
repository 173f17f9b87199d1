package io.github.camelmarc.gateway.account;

import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import org.apache.camel.CamelExchangeException;

/** Turns failures into single lines for a person to read. */
public final class Causes {

    private static final int DEEPEST = 8;
    private static final int LONGEST = 1000;

    private Causes() {}

    /** Returns the messages of an exception and of its causes, without repetition. */
    public static String describe(Throwable failure) {
        StringBuilder text = new StringBuilder();
        Throwable cause = failure;
        for (int depth = 0; cause != null && depth < DEEPEST; depth++, cause = cause.getCause()) {
            String message = message(cause);
            boolean wrapper = cause.getCause() != null
                    && (cause instanceof CamelExchangeException
                            || message.equals(cause.getCause().toString()));
            if (!wrapper && text.indexOf(message) < 0) {
                text.append(text.isEmpty() ? "" : ": ").append(message);
            }
        }
        return oneLine(text.length() > LONGEST ? text.substring(0, LONGEST) + "..." : text.toString());
    }

    /** Keeps a file name or a record's text from forging lines of the log. */
    public static String oneLine(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
    }

    private static String message(Throwable cause) {
        String message = cause.getMessage();
        if (cause instanceof AccessDeniedException) {
            return message + ": permission denied";
        } else if (cause instanceof NoSuchFileException) {
            return message + ": no such file or folder";
        } else if (cause instanceof FileAlreadyExistsException || cause instanceof NotDirectoryException) {
            return message + ": a file is in the way of the folder";
        }
        return message == null || cause instanceof Error ? cause.toString() : message;
    }
}
