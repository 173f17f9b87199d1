package io.github.camelmarc.validate.internal;

import io.github.camelmarc.record.internal.Tags;
import io.github.camelmarc.validate.internal.XsdPass.Complaint;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns a complaint of the JDK's XSD validator into a finding. One that is worded otherwise passes as it is. */
final class XsdWording {

    private static final int LONGEST_MESSAGE = 600;
    private static final Pattern CONSTRAINT_NAME = Pattern.compile("^cvc-[\\w.-]+: ");
    private static final Pattern NAMESPACE = Pattern.compile("\"[^\" ]*\":");
    private static final Pattern FACET = Pattern.compile(
            "(?s)Value '(.*?)' (?:with length = '\\d+' )?is not facet-valid with respect to (\\w+) '(.*?)'(?: for type|\\. It)");
    private static final Pattern ATTRIBUTE = Pattern.compile("[Aa]ttribute '([^']+)'");
    private static final Pattern EXPECTED = Pattern.compile("One of '\\{(.*)}' is expected");

    private XsdWording() {}

    static void report(
            Complaint complaint, long firstLine, RecordView record, @Nullable Dictionary dictionary, Violations found) {
        List<String> messages = complaint.messages();
        String text = NAMESPACE
                .matcher(CONSTRAINT_NAME.matcher(messages.get(0)).replaceFirst(""))
                .replaceAll("");
        Matcher attributeName = ATTRIBUTE.matcher(messages.get(messages.size() - 1));
        String attribute = attributeName.find() ? attributeName.group(1) : "";
        String value = "";
        String allowed = "";
        Matcher facet = FACET.matcher(text);
        Matcher expected = EXPECTED.matcher(text);
        if (facet.lookingAt()) {
            value = facet.group(1);
            allowed = (facet.group(2).equals("pattern") ? "what matches" : facet.group(2)) + " " + facet.group(3);
            String subject = attribute.isEmpty() ? "the value " : "the attribute " + attribute + "=";
            text = subject + Wording.quote(value) + " is against the XSD. Allowed: " + allowed + ".";
        } else if (expected.find()) {
            allowed = expected.group(1);
        }
        Spot spot = spot(complaint, attribute, record, dictionary);
        long line = Math.max(firstLine, 1) + complaint.line() - 1;
        String place = "line " + line + (spot.equals(Spot.RECORD) ? "" : ", " + spot.describe());
        String message = place + ": " + Wording.shorten(text, LONGEST_MESSAGE);
        found.addMessage(Rule.INVALID_XML, spot, line, value, Wording.shorten(allowed, LONGEST_MESSAGE), message);
    }

    /** The reader may have mended or left out what the XSD complains of, so numbers are used only where they still fit. */
    private static Spot spot(
            Complaint complaint, String attribute, RecordView record, @Nullable Dictionary dictionary) {
        String tag = complaint.tag();
        if (!Tags.isWellFormed(tag)) {
            return Spot.RECORD;
        }
        String label = dictionary == null ? "" : dictionary.label(tag);
        if (tag.equals(Spot.LEADER_TAG)) {
            return Spot.of(tag, Spot.LEADER, label);
        }
        int field = complaint.field();
        if (field >= record.fieldCount() || !record.tag(field).equals(tag)) {
            return Spot.of(tag, Spot.NOWHERE, label);
        }
        Spot spot = Spot.of(tag, field, label);
        if (attribute.equals("ind1") || attribute.equals("ind2")) {
            return spot.atIndicator(attribute.charAt("ind".length()) - '0', "");
        }
        String code = complaint.code();
        int subfield = record.firstSubfield(field) + complaint.subfield();
        boolean fits = code != null
                && subfield < record.endSubfield(field)
                && record.code(subfield).equals(code);
        return code != null && fits ? spot.atSubfield(code, subfield, "") : spot;
    }
}
