package io.github.camelmarc.cli;

import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.record.internal.Spelling;
import java.util.ArrayList;
import java.util.List;

/** The list of commands. They are loaded by name, so that none pays for the classes of another. */
final class Commands {

    record Entry(String name, String className, String summary) {}

    static final List<Entry> ALL = List.of(
            new Entry("convert", "ConvertCommand", "convert, select, edit and transform records"),
            new Entry("validate", "ValidateCommand", "check records, and report what is wrong"),
            new Entry("inspect", "InspectCommand", "tell what a file is and what it holds"),
            new Entry("run", "RunCommand", "run the gateway: from a drop folder to files and queues"),
            new Entry("dead-letters", "DeadLettersCommand", "list or replay what the gateway could not deliver"),
            new Entry("completion", "CompletionCommand", "print the completion script for bash and zsh"));

    private Commands() {}

    static Command named(String name) {
        List<String> names = new ArrayList<>();
        for (Entry entry : ALL) {
            if (entry.name().equals(name)) {
                return load(entry.className());
            }
            names.add(entry.name());
        }
        throw new MarcException("there is no command '" + name + "'. Did you mean '" + Spelling.nearest(name, names)
                + "'? See marc --help.");
    }

    private static Command load(String className) {
        try {
            return Class.forName(Commands.class.getPackageName() + "." + className)
                    .asSubclass(Command.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("The installation lacks a usable " + className, e);
        }
    }
}
