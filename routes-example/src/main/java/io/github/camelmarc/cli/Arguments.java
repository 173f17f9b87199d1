package io.github.camelmarc.cli;

import io.github.camelmarc.format.MarcOption;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.record.internal.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;
import org.apache.commons.cli.UnrecognizedOptionException;

/** What the user gave a command. */
final class Arguments {

    private final List<Flag> flags;
    private final CommandLine line;

    private Arguments(List<Flag> flags, CommandLine line) {
        this.flags = flags;
        this.line = line;
    }

    static Arguments parse(String command, List<Flag> flags, List<String> words) {
        Options options = new Options();
        List<String> names = new ArrayList<>(List.of("--help"));
        for (Flag flag : flags) {
            options.addOption(flag.letter(), flag.name(), flag.valueName() != null, flag.help());
            names.add("--" + flag.name());
        }
        // An abbreviation that works today would break when a later release adds a flag.
        DefaultParser parser = DefaultParser.builder()
                .setAllowPartialMatching(false)
                .setStripLeadingAndTrailingQuotes(false)
                .get();
        String seeHelp = " See marc " + command + " --help.";
        try {
            return new Arguments(flags, parser.parse(options, words.toArray(new String[0])));
        } catch (UnrecognizedOptionException e) {
            String nearest = Spelling.nearest(e.getOption().split("=", 2)[0], names);
            throw new MarcException(
                    command + " has no flag " + e.getOption() + ". Did you mean " + nearest + "?" + seeHelp, e);
        } catch (MissingArgumentException e) {
            throw new MarcException("--" + e.getOption().getLongOpt() + " needs a value." + seeHelp, e);
        } catch (ParseException e) {
            throw new MarcException(e.getMessage() + "." + seeHelp, e);
        }
    }

    /** Returns the words that are no flags. */
    List<String> operands() {
        return line.getArgList();
    }

    boolean has(Flag flag) {
        return line.hasOption(flag.name());
    }

    Optional<String> value(Flag flag) {
        String[] values = line.getOptionValues(flag.name());
        if (values != null && values.length > 1) {
            throw new MarcException("--" + flag.name() + " is given " + values.length + " times; it takes one value.");
        }
        return values == null ? Optional.empty() : Optional.of(values[0]);
    }

    /** Returns the library's options as the flags set them. Unlike a route, a command uses all processors by default. */
    MarcOptions options() {
        MarcOptions options = MarcOptions.defaults().with(MarcOption.THREADS, "0");
        for (Flag flag : flags) {
            if (flag.option() != null && has(flag)) {
                options = options.with(
                        flag.option(),
                        flag.valueName() == null ? "true" : value(flag).orElseThrow());
            }
        }
        return options;
    }
}
