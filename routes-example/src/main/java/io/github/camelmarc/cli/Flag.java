package io.github.camelmarc.cli;

import io.github.camelmarc.format.MarcOption;
import io.github.camelmarc.format.internal.OptionValues;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A flag of a command.
 *
 * @param name without the hyphens before it
 * @param letter the short form, if there is one
 * @param valueName what the help calls the value; null for a switch
 * @param option the library's option that the flag sets, if any
 */
record Flag(
        String name,
        @Nullable String letter,
        @Nullable String valueName,
        String help,
        @Nullable MarcOption option) {

    /** The flags of every command that reads records. */
    static final List<Flag> READING = List.of(
            of(MarcOption.FROM, "FORMAT", "the format to read, if it should not be detected"),
            of(
                    MarcOption.CHARSET,
                    "NAME",
                    "the charset to read, if it should not be detected: UTF-8, MARC-8, ISO-5426, CCCII, Big5, windows-1251 or any other of Java's"),
            of(MarcOption.FLAVOUR, "NAME", "the flavour to assume, if it should not be detected"),
            of(MarcOption.THREADS, "N", "how many threads work (default: one a processor)"));

    static Flag of(MarcOption option, @Nullable String valueName, String help) {
        StringBuilder name = new StringBuilder();
        for (int i = 0; i < option.key().length(); i++) {
            char letter = option.key().charAt(i);
            name.append(Character.isUpperCase(letter) ? "-" : "").append(Character.toLowerCase(letter));
        }
        return new Flag(name.toString(), null, valueName, help, option);
    }

    static Flag of(String name, @Nullable String valueName, String help) {
        return new Flag(name, null, valueName, help, null);
    }

    Flag withLetter(String shortForm) {
        return new Flag(name, shortForm, valueName, help, option);
    }

    /** Returns the values that the flag can have, if they are a short list. */
    List<String> choices() {
        return option == null || valueName == null ? List.of() : OptionValues.choices(option);
    }
}
