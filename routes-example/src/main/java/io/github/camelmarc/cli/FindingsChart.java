package io.github.camelmarc.cli;

import static io.github.camelmarc.cli.MarkedRecord.escape;

import io.github.camelmarc.validate.Severity;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A bar chart of findings, by rule or by field, each bar split by severity. */
final class FindingsChart {

    /** A damaged file can have any number of tags. */
    private static final int MOST_BARS = 1200;

    private static final int BARS_IN_VIEW = 12;
    private static final String OTHERS = "others";

    private record Bar(String name, String note, Map<Severity, Long> counts) {

        long count(Severity severity) {
            return counts.getOrDefault(severity, 0L);
        }

        long total() {
            return Arrays.stream(Severity.values()).mapToLong(this::count).sum();
        }
    }

    private final String dimension;
    private final Map<String, Bar> bars = new HashMap<>();

    FindingsChart(String dimension) {
        this.dimension = dimension;
    }

    void add(String name, String note, Severity severity) {
        boolean room = bars.size() < MOST_BARS || bars.containsKey(name);
        Bar bar = bars.computeIfAbsent(room ? name : OTHERS, key -> new Bar(key, room ? note : "", new HashMap<>()));
        if (bar.note().isEmpty() && room && !note.isEmpty()) {
            bars.put(name, new Bar(name, note, bar.counts()));
        }
        bar.counts().merge(severity, 1L, Long::sum);
    }

    String html() {
        List<Bar> sorted = bars.values().stream()
                .sorted(Comparator.comparingLong(Bar::total).reversed().thenComparing(Bar::name))
                .toList();
        StringBuilder html =
                new StringBuilder("<section id=\"by-" + dimension + "\"><h2>Findings by " + dimension + "</h2>\n");
        for (int i = 0; i < sorted.size(); i++) {
            if (i == BARS_IN_VIEW) {
                html.append("<details><summary>").append(sorted.size() - i).append(" more</summary>\n");
            }
            append(html, sorted.get(i), sorted.get(0).total());
        }
        html.append(sorted.size() > BARS_IN_VIEW ? "</details>" : "");
        return html.append("<p class=\"legend\"><i class=\"error\"></i> error <i class=\"warning\"></i> warning")
                .append(" <i class=\"info\"></i> info</p></section>\n")
                .toString();
    }

    private void append(StringBuilder html, Bar bar, long longest) {
        html.append("<button type=\"button\" class=\"bar\" aria-pressed=\"false\" data-" + dimension + "=\"")
                .append(escape(bar.name()))
                .append("\"><span class=\"name\"><b>" + escape(bar.name()) + "</b> " + escape(bar.note()))
                .append("</span><span class=\"track\">");
        for (Severity severity : List.of(Severity.ERROR, Severity.WARNING, Severity.INFO)) {
            if (bar.count(severity) > 0) {
                html.append(String.format(
                        Locale.ROOT,
                        "<i class=\"%1$s\" style=\"width:%2$.2f%%\" title=\"%1$s: %3$,d\"></i>",
                        severity,
                        100.0 * bar.count(severity) / longest,
                        bar.count(severity)));
            }
        }
        html.append("</span><span class=\"count\">").append(number(bar.total())).append("</span></button>\n");
    }

    static String number(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }
}
