package io.github.camelmarc.cli;

import io.github.camelmarc.format.MarcOption;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.transform.internal.Pipeline;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code marc convert}. */
final class ConvertCommand implements Command {

    private static final Flag TO = Flag.of(MarcOption.TO, "FORMAT", "the format to write");
    private static final Flag OUTPUT =
            Flag.of("output", "FILE", "write here, not to standard output").withLetter("o");
    private static final Flag RECORDS_PER_FILE =
            Flag.of("records-per-file", "N", "start a new file every N records: out-00001.mrc, out-00002.mrc, ...");
    private static final Flag REJECTS = Flag.of("rejects", "FILE", "keep the original bytes of rejected records here");
    private static final Flag DIFF = Flag.of("diff", null, "show what --edit would change, and write no records");
    private static final Flag VERBOSE = Flag.of(
                    "verbose", null, "list every repair and warning, not only the first of each kind")
            .withLetter("v");

    @Override
    public String synopsis() {
        return "[FILE...] --to FORMAT [-o FILE] [FLAGS]";
    }

    @Override
    public String description() {
        return """
                Converts records. With no FILE, or with -, it reads standard input. Compression, format, charset and
                flavour are detected. Damaged records are mended where that is safe, and each repair is reported. A
                record that cannot be read or written is rejected, and the others still pass.

                Records go through --where, --edit, --to-flavour and --xslt in this order. Messages and the closing
                counts go to standard error.

                Exit status: 0 all delivered, repairs included; 1 some records rejected; 2 wrong usage, or input
                that cannot be read at all.
                """;
    }

    @Override
    public List<Flag> flags() {
        List<Flag> flags = new ArrayList<>(List.of(TO, OUTPUT, REJECTS));
        flags.add(Flag.of(MarcOption.STRICT, null, "reject records that need a repair"));
        flags.add(VERBOSE);
        flags.addAll(Flag.READING);
        flags.addAll(List.of(
                Flag.of(MarcOption.TO_CHARSET, "NAME", "the charset to write (default: UTF-8)"),
                Flag.of(MarcOption.NORMALIZE, "FORM", "Unicode normalization (default: none)"),
                Flag.of(MarcOption.COMPACT, null, "write XML and JSON without indentation"),
                Flag.of(MarcOption.PREFIX, "NAME", "the namespace prefix in XML (default: none)"),
                Flag.of(MarcOption.OVERSIZE, "ACTION", "for records too long for ISO 2709 (default: reject)"),
                Flag.of(MarcOption.MARCXCHANGE_VERSION, "V", "the version of MarcXchange (default: auto)"),
                Flag.of(MarcOption.COLUMNS, "SPECS", "the columns of CSV, as MARCspecs"),
                RECORDS_PER_FILE,
                Flag.of(MarcOption.WHERE, "MARCSPEC", "pass only the records that match"),
                Flag.of(MarcOption.EDIT, "RULES", "apply a file of edit rules"),
                DIFF,
                Flag.of(MarcOption.TO_FLAVOUR, "NAME", "convert to another flavour"),
                Flag.of(MarcOption.KEEP_UNMAPPED, null, "keep in field 886 what --to-flavour cannot map"),
                Flag.of(MarcOption.MAPPINGS, "FOLDER", "use the mapping tables here in place of the built-in ones"),
                Flag.of(
                        MarcOption.XSLT,
                        "FILE",
                        "run a stylesheet on each record's MARCXML; without --to, write the stylesheet's own output"),
                Flag.of(MarcOption.XSLT_NETWORK, null, "let the stylesheet read from the network")));
        return flags;
    }

    @Override
    public String examples() {
        return """
                marc convert vendor.mrc --to marcxml -o vendor.xml
                marc convert harvest.xml.gz --to iso2709 --to-charset MARC-8 -o load.mrc --rejects bad.xml
                marc convert vendor.mrc --to line --where '245$a{$a~\\Pride}' | less
                marc convert vendor.mrc --edit local.rules --diff
                """;
    }

    @Override
    public int run(Arguments arguments, Console console) throws IOException {
        MarcOptions options = arguments.options();
        boolean diff = arguments.has(DIFF);
        if (diff && options.get(MarcOption.EDIT).isEmpty()) {
            throw new MarcException("--diff shows what --edit would change, so it needs --edit RULES.");
        }
        if (!diff && !arguments.has(TO) && options.get(MarcOption.XSLT).isEmpty()) {
            throw new MarcException("convert needs --to FORMAT, one of: " + String.join(", ", TO.choices()) + ".");
        }
        Inputs inputs = new Inputs(arguments.operands(), console);
        Tally tally = new Tally(console, arguments.has(VERBOSE));
        boolean allRead = diff
                ? inputs.forEach(options, new EditPreview(options, console, tally))
                : convert(arguments, options, inputs, tally, console);
        if (allRead || tally.read() > 0) {
            tally.printSummary();
        }
        return !allRead ? ExitStatus.UNUSABLE : tally.rejected() > 0 ? ExitStatus.SOME_FAILED : ExitStatus.OK;
    }

    private static boolean convert(
            Arguments arguments, MarcOptions options, Inputs inputs, Tally tally, Console console) throws IOException {
        Path output = target(arguments, OUTPUT, inputs);
        Path rejects = target(arguments, REJECTS, inputs);
        if (output != null
                && rejects != null
                && output.toAbsolutePath()
                        .normalize()
                        .equals(rejects.toAbsolutePath().normalize())) {
            throw new MarcException("-o and --rejects name the same file.");
        }
        int recordsPerFile = recordsPerFile(arguments, output);
        Pipeline pipeline = Pipeline.of(options);
        try (CollectionFiles collection = new CollectionFiles(
                        pipeline.output().encoder(), output, recordsPerFile, inputs, console.out());
                OutputFile rejected =
                        rejects == null ? OutputFile.of(OutputStream.nullOutputStream()) : OutputFile.create(rejects)) {
            boolean allRead =
                    inputs.forEach(options, new Conversion(options, pipeline, collection, rejected.stream(), tally));
            // Input that is no MARC at all must not replace an earlier result by an empty one.
            if (allRead || tally.read() > 0) {
                collection.finish();
                rejected.commit();
            }
            return allRead;
        }
    }

    private static @Nullable Path target(Arguments arguments, Flag flag, Inputs inputs) throws IOException {
        String name = arguments.value(flag).orElse(null);
        if (name == null || (flag.equals(OUTPUT) && name.equals("-"))) {
            return null;
        }
        if (inputs.includes(Path.of(name))) {
            throw new MarcException(name + " is an input too. Write to another file.");
        }
        return Path.of(name);
    }

    private static int recordsPerFile(Arguments arguments, @Nullable Path output) {
        String value = arguments.value(RECORDS_PER_FILE).orElse(null);
        if (value == null) {
            return 0;
        }
        if (!value.matches("[1-9][0-9]{0,8}")) {
            throw new MarcException("--records-per-file takes a number from 1, not '" + value + "'.");
        }
        if (output == null) {
            throw new MarcException("--records-per-file needs -o FILE, after which the files are named.");
        }
        return Integer.parseInt(value);
    }
}
