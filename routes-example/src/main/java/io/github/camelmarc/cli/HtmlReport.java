package io.github.camelmarc.cli;

import static io.github.camelmarc.cli.MarkedRecord.escape;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.camelmarc.validate.Severity;
import io.github.camelmarc.validate.internal.Spot;
import io.github.camelmarc.validate.internal.Violation;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * One self-contained page. Its charts count every finding. Its records are a bounded sample: the first ones, and then
 * those that show a rule and field of which there are few examples yet.
 */
final class HtmlReport implements FindingsReport {

    private static final int FIRST_RECORDS = 500;
    private static final int MOST_RECORDS = 1000;
    private static final int MOST_BYTES = 4 << 20;
    private static final int EXAMPLES_OF_A_KIND = 3;

    private final OutputStream out;
    private final Verdicts verdicts;
    private final FindingsChart byRule = new FindingsChart("rule");
    private final FindingsChart byField = new FindingsChart("field");
    /** How many kept records show each rule, and each rule in each field. */
    private final Map<String, Integer> examples = new HashMap<>();

    private final List<byte[]> kept = new ArrayList<>();
    private long keptBytes;
    private long subjects;

    HtmlReport(OutputStream out, Verdicts verdicts) {
        this.out = out;
        this.verdicts = verdicts;
    }

    @Override
    public void add(Subject subject, List<Violation> findings) {
        subjects++;
        boolean room = kept.size() < MOST_RECORDS && keptBytes < MOST_BYTES;
        boolean keep = kept.size() < FIRST_RECORDS && keptBytes < MOST_BYTES / 2;
        for (Violation finding : findings) {
            byRule.add(finding.rule().toString(), "", finding.severity());
            // An 880 has the label of the field that it stands for, which does not fit all of its bar.
            Spot spot = finding.spot();
            byField.add(spot.tag(), spot.tag().equals("880") ? "" : spot.label(), finding.severity());
            keep = keep || !examples.containsKey(finding.rule().toString());
            keep = keep || (room && examples.getOrDefault(kind(finding), 0) < EXAMPLES_OF_A_KIND);
        }
        if (keep) {
            List<Violation> shown = selection(findings);
            shown.stream().map(HtmlReport::kind).distinct().forEach(kind -> examples.merge(kind, 1, Integer::sum));
            shown.forEach(finding -> examples.put(finding.rule().toString(), 1));
            byte[] html =
                    new MarkedRecord(subject, shown, findings.size()).html().getBytes(UTF_8);
            kept.add(html);
            keptBytes += html.length;
        }
    }

    /** Of very many findings, the first few of each rule. */
    private static List<Violation> selection(List<Violation> findings) {
        Map<String, Integer> counts = new HashMap<>();
        return findings.stream()
                .filter(finding ->
                        counts.merge(finding.rule().toString(), 1, Integer::sum) <= MarkedRecord.MOST_OF_A_RULE)
                .toList();
    }

    private static String kind(Violation finding) {
        return finding.rule() + " " + finding.spot().tag();
    }

    @Override
    public void finish() throws IOException {
        String script = resource("report.js");
        write("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                + "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline';"
                + " img-src data:; script-src 'sha256-" + digest(script) + "'\">\n"
                + "<link rel=\"icon\" href=\"data:,\">\n"
                + "<title>Validation of " + escape(verdicts.files()) + "</title>\n"
                + "<style>\n" + resource("report.css") + "</style>\n</head>\n<body>\n"
                + "<header><h1>Validation report</h1><p>" + escape(verdicts.files()) + ", at the level <b>"
                + verdicts.level() + "</b></p></header>\n<main>\n<dl class=\"totals\">"
                + total("read", "records read", verdicts.read())
                + total("valid", "valid", verdicts.valid())
                + total("invalid", "invalid", verdicts.invalid())
                + total("rejected", "unreadable", verdicts.unreadable())
                + total("errors", "errors", verdicts.findings(Severity.ERROR))
                + total("warnings", "warnings", verdicts.findings(Severity.WARNING))
                + "</dl>\n");
        if (subjects == 0) {
            write("<p id=\"sample\">There are no findings.</p>\n");
        } else {
            write("<div class=\"charts\">\n" + byRule.html() + byField.html() + "</div>\n");
            writeRecords();
        }
        write("</main>\n<script>" + script + "</script>\n</body>\n</html>\n");
    }

    private void writeRecords() throws IOException {
        String sample = kept.size() == subjects
                ? "All records with findings are shown."
                : "The charts count everything. Of the " + FindingsChart.number(subjects) + " records with findings, "
                        + FindingsChart.number(kept.size()) + " are shown: the first, and examples of each rule and"
                        + " field. <code>--report jsonl</code> lists every finding.";
        write("<h2 id=\"records\">Records</h2>\n<p id=\"sample\">" + sample + "</p>\n"
                + "<div id=\"filter\" hidden><input type=\"search\" aria-label=\"Search the records shown\""
                + " placeholder=\"Search the records shown\"> <span role=\"status\"></span>"
                + " <button type=\"button\">Show all</button></div>\n");
        for (byte[] record : kept) {
            out.write(record);
        }
    }

    private static String total(String id, String name, long count) {
        return "<div><dt>" + name + "</dt><dd id=\"" + id + "\">" + FindingsChart.number(count) + "</dd></div>";
    }

    private void write(String html) throws IOException {
        out.write(html.getBytes(UTF_8));
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(HtmlReport.class.getResourceAsStream(name), name)) {
            // A browser hashes the script after it has made all line ends alike.
            return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
        }
    }

    private static String digest(String script) {
        try {
            return Base64.getEncoder()
                    .encodeToString(MessageDigest.getInstance("SHA-256").digest(script.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
