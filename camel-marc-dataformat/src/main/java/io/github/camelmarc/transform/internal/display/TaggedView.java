package io.github.camelmarc.transform.internal.display;

import io.github.camelmarc.format.internal.xml.XmlText;
import io.github.camelmarc.record.Field;
import io.github.camelmarc.record.Flavour;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Subfield;
import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.transform.internal.crosswalk.engine.Linkage;
import io.github.camelmarc.validate.internal.Labels;

/** A record as a cataloguer sees it: every field as it is, with the dictionary's labels. */
final class TaggedView {

    private static final String HEAD = """
            <table>
            <thead><tr><th scope="col">Tag</th><th scope="col">Ind.</th><th scope="col">Field</th>\
            <th scope="col">Content</th></tr></thead>
            <tbody>
            """;

    private final ByteSink out;
    private final Problems problems;
    private String place = "";

    TaggedView(ByteSink out, Problems problems) {
        this.out = out;
        this.problems = problems;
    }

    void write(MarcRecord record) {
        Labels labels = Labels.of(record);
        out.put(HEAD);
        place = "the leader";
        startRow("LDR", "", "Leader");
        coded(record.leader().toString());
        for (Field field : record.fields()) {
            place = "field " + field.tag();
            Linkage link = field.tag().equals("880") && record.flavour() == Flavour.MARC21 ? Linkage.of(field) : null;
            String tag = link == null ? field.tag() : link.tag();
            String label = labels.field(tag);
            startRow(field.tag(), field.indicators(), link == null ? label : label + " (other script)");
            if (field.isControl()) {
                coded(field.value());
            } else {
                content(field, tag, labels);
            }
        }
        out.put("</tbody>\n</table>\n");
    }

    private void startRow(String tag, String indicators, String label) {
        text("<tr><th scope=\"row\">", tag);
        text("</th><td class=\"indicators\">", indicators.replace(' ', '_'));
        text("</td><td class=\"label\">", label);
        out.put("</td>");
    }

    private void coded(String value) {
        text("<td class=\"coded\">", value);
        out.put("</td></tr>\n");
    }

    /** Codes and values are isolated from each other, so that they keep their order in either direction. */
    private void content(Field field, String tag, Labels labels) {
        out.put(isRightToLeft(field) ? "<td dir=\"rtl\">" : "<td>");
        for (Subfield subfield : field.subfields()) {
            out.put("<abbr dir=\"ltr\"");
            String label = labels.subfield(tag, subfield.code());
            if (!label.isEmpty()) {
                XmlText.attribute("title", label, out, problems, place);
            }
            text(">$", subfield.code());
            text("</abbr> <bdi>", subfield.value());
            out.put("</bdi> ");
        }
        for (MarcRecord embedded : field.embedded()) {
            write(embedded);
        }
        out.put("</td></tr>\n");
    }

    /** The first letter decides, as in Unicode's bidirectional algorithm, but the coded subfields 0 to 9 do not count. */
    private static boolean isRightToLeft(Field field) {
        for (Subfield subfield : field.subfields()) {
            boolean coded = !subfield.code().isEmpty()
                    && Character.isDigit(subfield.code().charAt(0));
            String value = coded ? "" : subfield.value();
            for (int at = 0; at < value.length(); at = value.offsetByCodePoints(at, 1)) {
                if (Character.isLetter(value.codePointAt(at))) {
                    byte direction = Character.getDirectionality(value.codePointAt(at));
                    return direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT
                            || direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC;
                }
            }
        }
        return false;
    }

    private void text(String markupBefore, String text) {
        XmlText.content(text, out.put(markupBefore), problems, place);
    }
}
