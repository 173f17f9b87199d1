package io.github.camelmarc.format.internal.xml;

import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordFault;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one document's envelope says for itself: a server's errors, or why it is right that it has no records. */
final class Report {

    private static final int MOST_ERRORS = 6;
    private static final int LONGEST_TEXT = 300;

    private final XmlTag root;
    private final long line;
    private final boolean declared;
    private final List<String> errors = new ArrayList<>();
    /** What a page or a web service that is no known protocol says; it may tell the user what went wrong. */
    private String remark = "";

    private String item = "";
    private long elements;
    private boolean mayBeEmpty;
    private long emptyCollectionAt = -1;

    Report(XmlTag root, long line, boolean declared) {
        this.root = root;
        this.line = line;
        this.declared = declared;
    }

    long line() {
        return line;
    }

    void countElement() {
        elements++;
    }

    /** Takes note of a wrapper's start tag, which is next in the window. */
    void notice(XmlTag tag, String parent, XmlWindow in) throws IOException {
        if (parent.equals("diagnostic")) {
            addError(text(tag, in));
        } else if (tag.local.equals("error") && parent.equals("oai-pmh")) {
            String code = tag.attribute("code");
            mayBeEmpty |= code.equals("noRecordsMatch");
            addError(code.equals("noRecordsMatch") ? "" : (printable(code) + " " + text(tag, in)).strip());
        } else if (tag.local.equals("identifier") && parent.equals("header")) {
            item = " " + Problems.quote(text(tag, in));
        } else if (Kind.isCollection(tag.local) || (tag.local.equals("records") && parent.isEmpty())) {
            emptyCollectionAt = elements;
        } else {
            switch (tag.local) {
                case "listrecords", "searchretrieveresponse" -> mayBeEmpty = true;
                case "faultstring", "errormessage", "error" -> remark = remark.isEmpty() ? text(tag, in) : remark;
                case "title" -> remark = parent.equals("head") ? text(tag, in) : remark;
                default -> {}
            }
        }
    }

    private void addError(String text) {
        if (!text.isEmpty() && errors.size() < MOST_ERRORS) {
            errors.add(text);
        }
    }

    private static String text(XmlTag tag, XmlWindow in) throws IOException {
        int end = tag.length();
        while (!tag.isEmpty() && end < tag.length() + LONGEST_TEXT && in.peek(end) >= 0) {
            end++;
        }
        return printable(new String(References.unpack(in.copy(tag.length(), end)), StandardCharsets.UTF_8));
    }

    private static String printable(String text) {
        StringBuilder result = new StringBuilder();
        for (int i = 0; i < Math.min(text.length(), LONGEST_TEXT); i++) {
            result.append(Character.isISOControl(text.charAt(i)) ? ' ' : text.charAt(i));
        }
        return result.toString().strip();
    }

    /** Returns why the item that ends now has no record, for the case that it has none. */
    RecordFault takeItemFault() {
        RecordFault error = takeError();
        return error != null
                ? error
                : new RecordFault(
                        "xml-no-marc",
                        "the response's item" + item + " holds no MARC record. Ask the server for MARCXML.");
    }

    /** Returns the errors that the server has reported since the last call. */
    @Nullable
    RecordFault takeError() {
        if (errors.isEmpty()) {
            return null;
        }
        String reason = "the server reports an error: " + String.join("; ", errors) + ". Check the request.";
        errors.clear();
        return new RecordFault("error-response", reason);
    }

    /** Returns true if the document is one that can rightly have no records. */
    boolean mayBeEmpty() {
        return mayBeEmpty || emptyCollectionAt == elements;
    }

    /** Returns true for a lone element with no declaration, which beside other documents is only junk. */
    boolean isScrap() {
        return elements == 1 && !declared;
    }

    String rootName() {
        return Problems.quote(new String(root.name.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8));
    }

    RecordFault noRecords(String wanted) {
        String says = remark.isEmpty() ? "" : ", and it says '" + remark + "'";
        return new RecordFault(
                "xml-no-marc",
                "the XML holds no " + wanted + " record; its root element is " + rootName() + says + ".");
    }
}
