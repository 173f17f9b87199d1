package io.github.camelmarc.cli;

import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.internal.EntrySource;
import io.github.camelmarc.record.MarcEntry;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** {@code marc inspect}. */
final class InspectCommand implements Command {

    @Override
    public String synopsis() {
        return "[FILE...] [FLAGS]";
    }

    @Override
    public String description() {
        return """
                Tells what each file is: its format, charset and flavour, its records by type and status, its
                problems by kind, and how often each field occurs. With no FILE, or with -, it reads standard input.

                Exit status: 0 all records can be read, repairs included; 1 some cannot; 2 wrong usage, or input
                that cannot be read at all.
                """;
    }

    @Override
    public List<Flag> flags() {
        return Flag.READING;
    }

    @Override
    public String examples() {
        return """
                marc inspect vendor.mrc
                marc inspect old.mrc --charset windows-1251
                """;
    }

    @Override
    public int run(Arguments arguments, Console console) throws IOException {
        MarcOptions options = arguments.options();
        List<String> withRejections = new ArrayList<>();
        boolean allRead = new Inputs(arguments.operands(), console).forEach(options, (frames, name) -> {
            FileProfile profile = new FileProfile();
            try (EntrySource entries = new EntrySource(frames, options)) {
                for (MarcEntry entry = entries.next(); entry != null; entry = entries.next()) {
                    profile.add(entry);
                }
            }
            console.clearProgress();
            console.print(profile.describe(name));
            if (profile.hasRejections()) {
                withRejections.add(name);
            }
        });
        return !allRead ? ExitStatus.UNUSABLE : withRejections.isEmpty() ? ExitStatus.OK : ExitStatus.SOME_FAILED;
    }
}
