package io.github.camelmarc.cli;

import java.io.IOException;
import java.util.List;

/** One command of {@code marc}. It has a constructor that takes nothing, and an entry in {@link Commands}. */
interface Command {

    /** Returns what follows the command's name in the usage line. */
    String synopsis();

    /** Returns the paragraphs that {@code --help} shows before the flags, wrapped at 100 columns. */
    String description();

    List<Flag> flags();

    /** Returns the lines that {@code --help} shows after the flags. */
    String examples();

    /** Returns an {@link ExitStatus}. A {@code MarcException} ends the command with its message and status 2. */
    int run(Arguments arguments, Console console) throws IOException;
}
