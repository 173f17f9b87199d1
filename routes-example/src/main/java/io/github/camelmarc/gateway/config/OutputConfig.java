package io.github.camelmarc.gateway.config;

import io.github.camelmarc.format.MarcOption;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.internal.Format;
import io.github.camelmarc.gateway.account.Screen;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** Which records an output takes, and how it changes and writes them. {@code extension} ends its files' names. */
public record OutputConfig(MarcOptions options, Screen screen, String extension) {

    private static final Set<MarcOption> OPTIONS = EnumSet.complementOf(
            EnumSet.of(MarcOption.FROM, MarcOption.CHARSET, MarcOption.FLAVOUR, MarcOption.THREADS, MarcOption.XSD));

    static OutputConfig of(Settings settings, MarcOptions usual) {
        MarcOptions given = settings.options(OPTIONS);
        MarcOptions options = given.get(MarcOption.TO).isPresent()
                ? given
                : given.with(MarcOption.TO, usual.get(MarcOption.TO).orElse(null));
        boolean validates = Stream.of(MarcOption.FAIL_ON, MarcOption.LEVEL, MarcOption.DICTIONARY, MarcOption.OVERLAY)
                .anyMatch(option -> options.get(option).isPresent());
        Screen.Deletions deletions = Screen.Deletions.valueOf(
                settings.choice("deletions", "include", "exclude", "only").toUpperCase(Locale.ROOT));
        Screen screen = settings.compile(() -> new Screen(options, validates, deletions));
        String extension = settings.text("extension").orElse(screen.extension());
        if (!extension.matches("[A-Za-z0-9]{1,16}")) {
            throw settings.wrong("extension", "give up to 16 letters and digits, with no dot.");
        }
        return new OutputConfig(options, screen, extension);
    }

    /** Returns the name of the format, or {@code xslt} for a stylesheet's own output. */
    public String format() {
        return options.get(MarcOption.TO)
                .orElse(options.get(MarcOption.XSLT).isPresent() ? "xslt" : Format.MARCXML.toString());
    }
}
