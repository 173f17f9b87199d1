package io.github.camelmarc.cli;

import io.github.camelmarc.cli.FindingsReport.Subject;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.validate.internal.PackedView;
import io.github.camelmarc.validate.internal.RecordView;
import io.github.camelmarc.validate.internal.Spot;
import io.github.camelmarc.validate.internal.Violation;
import io.github.camelmarc.validate.internal.Wording;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** A record of the HTML report: its findings, and its fields with the faulty spots marked. */
final class MarkedRecord {

    static final int MOST_OF_A_RULE = 25;

    /** Past these numbers only what is marked is shown. */
    private static final int MOST_FIELDS = 100;

    private static final int MOST_SUBFIELDS = 40;
    private static final int MOST_CHARACTERS = 24_000;
    private static final int LONGEST_VALUE = 300;

    private final Subject subject;
    private final List<Violation> findings;
    private final int allFindings;
    private final StringBuilder html = new StringBuilder();
    private int fullAt;

    MarkedRecord(Subject subject, List<Violation> findings, int allFindings) {
        this.subject = subject;
        this.findings = findings;
        this.allFindings = allFindings;
    }

    static String escape(String text) {
        return Wording.visible(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    String html() {
        html.append("<article><h3>")
                .append(escape(Wording.shorten(subject.place(), LONGEST_VALUE)))
                .append("</h3>\n<ul>");
        for (Violation finding : findings) {
            html.append("<li data-rule=\"" + finding.rule() + "\" data-field=\""
                            + escape(finding.spot().tag()) + "\">")
                    .append("<span class=\"severity " + finding.severity() + "\">" + finding.severity()
                            + "</span> <code>")
                    .append(escape(finding.path()) + "</code> " + escape(finding.message()))
                    .append(" <small>" + finding.rule() + "</small></li>\n");
        }
        html.append("</ul>");
        if (allFindings > findings.size()) {
            html.append("<p>and ").append(allFindings - findings.size()).append(" more findings</p>");
        }
        if (subject.entry() instanceof MarcRecord record) {
            fullAt = html.length() + MOST_CHARACTERS;
            appendFields(new PackedView(record));
        }
        return html.append("</article>\n").toString();
    }

    private void appendFields(RecordView record) {
        html.append("<table><tr><th>");
        mark(Spot.LEADER_TAG, having(findings, spot -> spot.field() == Spot.LEADER && spot.start() < 0));
        html.append("</th><td></td><td class=\"fixed\">");
        appendValue(record.leader(), having(findings, spot -> spot.field() == Spot.LEADER));
        html.append("</td></tr>\n");
        int skipped = 0;
        for (int index = 0; index < record.fieldCount(); index++) {
            int field = index;
            String tag = record.tag(field);
            // A reader's repair names a tag, and not which field of that tag.
            List<Violation> own = having(
                    findings,
                    spot -> spot.field() == field
                            || (field < MOST_FIELDS
                                    && spot.field() == Spot.NOWHERE
                                    && spot.tag().equals(tag)));
            if (own.isEmpty() && (field >= MOST_FIELDS || html.length() > fullAt)) {
                skipped++;
            } else {
                appendField(record, field, own);
            }
        }
        for (Violation absent : having(findings, spot -> isAbsentField(spot, record))) {
            html.append("<tr><th>");
            mark(absent.spot().tag(), List.of(absent));
            html.append("</th><td></td><td><em>missing</em></td></tr>\n");
        }
        html.append(skipped == 0 ? "" : "<tr><th></th><td></td><td><em>and " + skipped + " more fields</em></td></tr>");
        html.append("</table>");
    }

    private static boolean isAbsentField(Spot spot, RecordView record) {
        return spot.field() == Spot.NOWHERE && !spot.tag().equals(Spot.LEADER_TAG) && record.find(spot.tag()) < 0;
    }

    private void appendField(RecordView record, int field, List<Violation> own) {
        html.append("<tr><th>");
        mark(record.tag(field), having(own, spot -> spot.indicator() == 0 && spot.code() == null && spot.start() < 0));
        html.append("</th><td>");
        for (int number = 1; number <= 2 || record.indicator(field, number) != RecordView.ABSENT; number++) {
            int wanted = number;
            int indicator = record.indicator(field, number);
            String shown =
                    indicator == RecordView.ABSENT ? " " : indicator == ' ' ? "_" : Character.toString(indicator);
            mark(shown, having(own, spot -> spot.indicator() == wanted));
        }
        String value = record.value(field);
        html.append(value == null ? "</td><td>" : "</td><td class=\"fixed\">");
        if (value != null) {
            appendValue(value, having(own, spot -> spot.start() >= 0));
        }
        appendSubfields(record, field, own);
        html.append("</td></tr>\n");
    }

    private void appendSubfields(RecordView record, int field, List<Violation> own) {
        int first = record.firstSubfield(field);
        boolean skipped = false;
        for (int index = first; index < record.endSubfield(field); index++) {
            int subfield = index;
            List<Violation> here = having(own, spot -> spot.subfield() == subfield);
            if (here.isEmpty() && (subfield - first >= MOST_SUBFIELDS || html.length() > fullAt)) {
                skipped = true;
                continue;
            }
            List<Violation> whole = having(here, spot -> spot.start() < 0);
            html.append(whole.isEmpty() ? "" : markStart(whole));
            html.append("<b>$").append(escape(record.code(subfield))).append("</b><bdi>");
            appendValue(record.subfieldValue(subfield), having(here, spot -> spot.start() >= 0));
            html.append(whole.isEmpty() ? "</bdi> " : "</bdi></mark> ");
        }
        html.append(skipped ? "<em>and more subfields</em> " : "");
        for (Violation absent : having(own, spot -> spot.code() != null && spot.subfield() == Spot.NOWHERE)) {
            mark("$" + absent.spot().code() + " missing", List.of(absent));
        }
    }

    /** Marks each run of characters that the same findings cover. */
    private void appendValue(String value, List<Violation> positions) {
        int[] characters = Wording.shorten(value, LONGEST_VALUE).codePoints().toArray();
        int from = 0;
        while (from < characters.length) {
            List<Violation> covering = covering(positions, from);
            int to = from + 1;
            while (to < characters.length && covering(positions, to).equals(covering)) {
                to++;
            }
            mark(new String(characters, from, to - from), covering);
            from = to;
        }
    }

    private static List<Violation> covering(List<Violation> positions, int position) {
        return having(positions, spot -> spot.start() <= position && position <= spot.end());
    }

    private void mark(String text, List<Violation> reasons) {
        html.append(reasons.isEmpty() ? escape(text) : markStart(reasons) + escape(text) + "</mark>");
    }

    private static String markStart(List<Violation> reasons) {
        Violation worst =
                reasons.stream().max(Comparator.comparing(Violation::severity)).orElseThrow();
        return "<mark class=\"" + worst.severity() + "\" title=\"" + escape(worst.message()) + "\">";
    }

    private static List<Violation> having(List<Violation> findings, Predicate<Spot> test) {
        return findings.isEmpty()
                ? findings
                : findings.stream().filter(finding -> test.test(finding.spot())).toList();
    }
}
