package io.github.camelmarc.cli;

import io.github.camelmarc.format.MarcOption;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.validate.internal.Validation;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** {@code marc validate}. */
final class ValidateCommand implements Command {

    private static final Flag REPORT = Flag.of("report", "FORMAT", "text, jsonl or html (default: text)");
    private static final Flag OUTPUT = Flag.of("output", "FILE", "write the report here, not to standard output")
            .withLetter("o");

    @Override
    public String synopsis() {
        return "[FILE...] [--level LEVEL] [--dictionary NAME|FILE] [--report FORMAT] [FLAGS]";
    }

    @Override
    public String description() {
        return """
                Validates records. With no FILE, or with -, it reads standard input. Each level includes those before:

                  schema    the structure of ISO 2709, and the XSD of XML input
                  tagging   undefined, obsolete, repeated and missing fields and subfields; indicators
                  content   coded positions, dates, language, country and relator codes, ISBN, ISSN, LCCN, $6 pairs,
                            non-filing indicators

                Each record is judged by the dictionary of its flavour and type. Local fields (any tag with a 9) and
                $9 pass. The report goes to standard output, and the closing counts to standard error.

                Exit status: 0 all valid, warnings included; 1 some records invalid or unreadable; 2 wrong usage, or
                input that cannot be read at all.
                """;
    }

    @Override
    public List<Flag> flags() {
        List<Flag> flags = new ArrayList<>(List.of(
                Flag.of(MarcOption.LEVEL, "LEVEL", "how deep to validate (default: content)"),
                REPORT,
                OUTPUT,
                Flag.of(
                        MarcOption.DICTIONARY,
                        "NAME|FILE",
                        "judge all records by this: marc21, marc21-bibliographic, marc21-authority, marc21-holdings, unimarc, cmarc, an Avram file or a tag-named XSD"),
                Flag.of(
                        MarcOption.OVERLAY,
                        "[NAME=]FILE",
                        "lay an Avram file over the dictionary, or only over the one named"),
                Flag.of(MarcOption.XSD, "FILE", "check XML input against this XSD, not the built-in one"),
                Flag.of(
                        MarcOption.SEVERITIES,
                        "LIST",
                        "RULE=SEVERITY,... where a severity is off, info, warning or error"),
                Flag.of(
                        MarcOption.FAIL_ON,
                        "SEVERITY",
                        "the least severity that makes a record invalid (default: error)")));
        flags.addAll(Flag.READING);
        return flags;
    }

    @Override
    public String examples() {
        return """
                marc validate vendor.mrc
                marc validate vendor.mrc --report html -o report.html
                marc validate vendor.mrc --level tagging --severities undefinedField=warning,emptySubfield=off
                marc validate vendor.mrc --overlay local-rules.json --report jsonl | jq -r .rule | sort | uniq -c
                """;
    }

    @Override
    public int run(Arguments arguments, Console console) throws IOException {
        MarcOptions options = arguments.options();
        Validation validation = new Validation(options);
        Inputs inputs = new Inputs(arguments.operands(), console);
        String output = arguments.value(OUTPUT).orElse("-");
        if (!output.equals("-") && inputs.includes(Path.of(output))) {
            throw new MarcException(output + " is an input too. Write to another file.");
        }
        Verdicts verdicts = new Verdicts(validation);
        boolean allRead;
        try (OutputFile file = output.equals("-") ? OutputFile.of(console.out()) : OutputFile.create(Path.of(output))) {
            FindingsReport report = report(arguments.value(REPORT).orElse("text"), file.stream(), verdicts);
            allRead = inputs.forEach(options, new ValidationRun(options, validation, report, verdicts));
            if (allRead || verdicts.read() > 0) {
                report.finish();
                file.commit();
                verdicts.printSummary(console);
            }
        }
        return !allRead ? ExitStatus.UNUSABLE : verdicts.anyFailed() ? ExitStatus.SOME_FAILED : ExitStatus.OK;
    }

    private static FindingsReport report(String format, OutputStream out, Verdicts verdicts) throws IOException {
        return switch (format.toLowerCase(Locale.ROOT)) {
            case "text" -> new TextReport(out);
            case "jsonl" -> new JsonLinesReport(out);
            case "html" -> new HtmlReport(out, verdicts);
            default ->
                throw new MarcException("--report cannot be '" + format + "'. Choose one of: text, jsonl, html.");
        };
    }
}
