package io.github.camelmarc.transform.internal.xslt;

import io.github.camelmarc.format.internal.xml.Namespaces;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The root element that makes one document of many XML results. */
record Envelope(String startTag, String endTag) {

    private static final Envelope PLAIN = new Envelope("<collection>", "</collection>");
    private static final Envelope MARC =
            new Envelope("<collection xmlns=\"" + Namespaces.MARCXML + "\">", "</collection>");
    private static final Envelope RDF =
            new Envelope("<rdf:RDF xmlns:rdf=\"http://www.w3.org/1999/02/22-rdf-syntax-ns#\">", "</rdf:RDF>");

    /** A root that is named as a holder of many records, with no attribute that could be about one of them. */
    private static final Pattern HOLDER = Pattern.compile("<([\\w.:-]*[Cc]ollection|[\\w.-]+:RDF)"
            + "((?:\\s+(?:xmlns[\\w.:-]*|xsi:\\w+|version)=\"[^\"]*\")*+)\\s*(/?)>");

    private static final Pattern START_TAG = Pattern.compile("<([\\w.:-]+)([^>]*)>");

    /** Chooses by a sample result: its own root if that holds records, as {@code modsCollection} does. */
    static Envelope suiting(String sample) {
        Matcher holder = HOLDER.matcher(sample);
        if (holder.lookingAt()) {
            return of(holder);
        }
        Matcher root = START_TAG.matcher(sample);
        if (!root.lookingAt()) {
            return PLAIN;
        }
        if (root.group(1).matches("(.*:)?record") && root.group(2).contains(Namespaces.MARCXML)) {
            return MARC;
        }
        return root.group(1).equals("rdf:Description") ? RDF : PLAIN;
    }

    private static Envelope of(Matcher holder) {
        return new Envelope("<" + holder.group(1) + holder.group(2) + ">", "</" + holder.group(1) + ">");
    }

    /** Returns a result as it stands inside this envelope: without a copy of the envelope, and in its own namespace. */
    String member(String result) {
        Matcher holder = HOLDER.matcher(result);
        if (holder.lookingAt() && of(holder).equals(this)) {
            if (holder.end() == result.length()) {
                return "";
            }
            int end = result.length() - endTag.length();
            if (holder.group(3).isEmpty() && result.indexOf(endTag) == end) {
                return result.substring(holder.end(), end)
                        .replaceFirst("^\n", "")
                        .stripTrailing();
            }
        }
        Matcher root = START_TAG.matcher(result);
        boolean wouldInherit =
                startTag.contains("xmlns=\"") && root.find() && !root.group(2).contains("xmlns=\"");
        return wouldInherit ? result.substring(0, root.end(1)) + " xmlns=\"\"" + result.substring(root.end(1)) : result;
    }
}
