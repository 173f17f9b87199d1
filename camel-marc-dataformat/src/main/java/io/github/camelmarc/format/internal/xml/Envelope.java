package io.github.camelmarc.format.internal.xml;

import io.github.camelmarc.format.internal.Limits;
import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.record.Problem;
import io.github.camelmarc.record.internal.Problems;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Walks the markup around the records: a collection, OAI-PMH, SRU, METS or any other wrapper, in one document or
 * several. It goes on past damage, which a parser would not.
 */
final class Envelope {

    private static final int MOST_NAMESPACES = 256;
    private static final int LONGEST_COMMENT = 8 << 20;
    private static final int LONGEST_NAME = 1 << 10;
    private static final int LONGEST_NAMESPACE = 2 << 10;

    /** An open element, with the namespaces in force inside it. A payload is where a protocol puts one record. */
    private record Level(
            String name, String local, String namespace, Map<String, String> namespaces, boolean payload) {}

    private static final Level OUTSIDE = new Level("", "", "", Map.of(), false);

    private final XmlWindow input;
    private final Findings findings;
    private final Deque<Level> open = new ArrayDeque<>();

    /** The input, or for a while the content of a string-packed element. */
    private XmlWindow in;

    private int depthOfPacked;
    private DocumentCharset charset;
    private @Nullable Report report;
    private int documents;
    private boolean started;
    private boolean justOpened;
    private boolean declared;
    private boolean rejectsFile;

    Envelope(XmlWindow input, DocumentCharset charset, Findings findings) {
        this.input = input;
        this.charset = charset;
        this.findings = findings;
        in = input;
    }

    /** Consumes one piece of markup, text or one record; returns false at the end of the input. */
    boolean step() throws IOException {
        in.skipByteOrderMark();
        started |= in.skipSpace();
        in.skipByteOrderMark();
        int second = in.peek(1);
        if (in.peek(0) < 0) {
            return endInput();
        } else if (in.peek(0) != '<') {
            text();
        } else if (second == '?') {
            instruction();
        } else if (second == '!') {
            section();
        } else if (second == '/') {
            endTag(in.tag(0));
        } else if (XmlTag.isNameStart(second) || Kind.isCollection(top().local())) {
            startTag(in.tag(0));
        } else {
            junk(in.skipText());
        }
        started = true;
        return true;
    }

    private boolean endInput() {
        if (in != input) {
            closeDownTo(depthOfPacked);
            in = input;
            return true;
        }
        endDocument();
        if (documents == 0) {
            throw new MarcException("the input holds no XML element.");
        }
        return false;
    }

    private Level top() {
        return open.isEmpty() ? OUTSIDE : open.getLast();
    }

    private void text() throws IOException {
        long line = in.line();
        String text = in.skipText();
        if (open.isEmpty() || Kind.isCollection(top().local())) {
            findings.note(Problem.repair(
                    "xml-junk", Problems.quote(text) + " on line " + line + " is in no record; it is left out."));
        }
    }

    private void junk(String markup) {
        findings.note(Problem.repair(
                "xml-junk",
                "the markup " + Problems.quote(markup) + " outside the records is broken; it is left out."));
    }

    private void instruction() throws IOException {
        int end = in.after(">", "<", 1, XmlWindow.NEAR);
        if (in.hasDeclaration(0) && in == input) {
            declaration(new XmlTag(in.copy(0, Math.max(end, 1)), 0, Math.max(end, 1)).attribute("encoding"));
        }
        rejectsFile |= in.has(0, XmlOrigins.REJECTS_MARK);
        in.skip(Math.max(in.after("?>", "<?", 1, XmlWindow.NEAR), Math.max(end, 1)));
    }

    private void declaration(String encoding) {
        // Servers that paste a whole document into a response leave its declaration there.
        boolean pasted = justOpened && !Kind.isCollection(top().local());
        if (pasted || (started && documents == 0)) {
            findings.note(Problem.repair(
                    "xml-declaration-misplaced",
                    "the XML declaration on line " + in.line() + " is not at the start of the input."));
        }
        if (!pasted) {
            endDocument();
            charset = charset.declaring(encoding);
            declared = true;
        }
    }

    private void section() throws IOException {
        long line = in.line();
        boolean closed = true;
        if (in.has(0, "<!--")) {
            skipSection("<!--", "-->");
        } else if (in.has(0, "<![CDATA[") && Kind.isCollection(top().local())) {
            skipSection("<![CDATA[", "]]>");
        } else if (in.has(0, "<![CDATA[")) {
            closed = in.skipPast("]]>");
        } else if (in.has(0, "<!DOCTYPE") || in.has(0, "<!doctype")) {
            findings.note(Problem.warning("xml-doctype-ignored", "the DOCTYPE on line " + line + " is not read."));
            closed = skipDoctype();
        } else {
            junk(in.skipText());
        }
        if (!closed && in == input) {
            throw new MarcException("the CDATA section or DOCTYPE on line " + line
                    + " is never closed, and hides the rest of the input. Close it.");
        }
    }

    /** One that is never closed is junk, and must not hide the records after it. */
    private void skipSection(String start, String end) throws IOException {
        int after = in.after(end, start, start.length(), LONGEST_COMMENT);
        if (after < 0) {
            junk(in.skipText());
        } else {
            in.skip(after);
        }
    }

    private boolean skipDoctype() throws IOException {
        boolean inSubset = false;
        for (int next = in.peek(0); next >= 0; next = in.peek(0)) {
            boolean comment = in.has(0, "<!--");
            in.skip(1);
            if (comment || next == '"' || next == '\'') {
                in.skipPast(comment ? "-->" : Character.toString(next));
            } else if (next == '>' && !inSubset) {
                return true;
            }
            inSubset = next == '[' || (inSubset && next != ']');
        }
        return false;
    }

    private void startTag(XmlTag tag) throws IOException {
        Level parent = top();
        Report document = report != null ? report : startDocument(tag);
        Kind kind = Kind.of(tag, parent.local(), parent.namespaces(), findings.any(), in);
        justOpened = false;
        document.countElement();
        if (kind == Kind.WRAPPER) {
            document.notice(tag, parent.local(), in);
            enter(tag);
            return;
        }
        Extent extent = kind == Kind.STRAY_FIELD ? Extent.takeStrayFields(in) : Extent.take(in, tag);
        if (!parent.local().equals("about") || kind != Kind.DUBLIN_CORE) {
            findings.add(new Found(kind, tag, parent.namespaces(), charset, extent), parent.payload());
        }
        if (open.isEmpty()) {
            endDocument();
        }
    }

    private Report startDocument(XmlTag root) {
        if (documents++ > 0 && !rejectsFile) {
            findings.note(Problem.repair(
                    "xml-several-documents", "another XML document starts on line " + in.line() + "; it is read too."));
        }
        Report document = new Report(root, in.line(), declared);
        report = document;
        return document;
    }

    private void enter(XmlTag tag) throws IOException {
        in.skip(tag.length());
        if (!tag.isClosed() || tag.name.length() > LONGEST_NAME) {
            junk("<" + tag.name);
        }
        String namespace = tag.namespace(top().namespaces());
        if (tag.local.equals("record")) {
            closeBrokenItem(tag.name, namespace);
        }
        if (open.size() >= Limits.NESTING) {
            throw new MarcException("line " + in.line() + " has elements nested more than " + Limits.NESTING
                    + " deep, which is the limit.");
        }
        boolean payload = tag.local.equals("recorddata")
                || (tag.local.equals("metadata") && top().local().equals("record"));
        if (tag.name.length() <= LONGEST_NAME) {
            open.addLast(new Level(tag.name, tag.local, namespace, declaredBy(tag), payload));
            if (payload) {
                findings.startPayload();
            }
            justOpened = true;
            if (tag.isEmpty()) {
                closeDownTo(open.size() - 1);
            } else if (in == input) {
                unpackIfString(tag, payload);
            }
        }
    }

    /** A record that was cut short may have taken the end of its item in the response with it. */
    private void closeBrokenItem(String name, String namespace) {
        int depth = 0;
        for (Level level : open) {
            if (level.name().equals(name) && level.namespace().equals(namespace) && depth > 0) {
                closeDownTo(depth);
                return;
            }
            depth++;
        }
    }

    private Map<String, String> declaredBy(XmlTag tag) {
        Map<String, String> inherited = top().namespaces();
        Map<String, String> all = null;
        for (Map.Entry<String, String> attribute : tag.attributes().entrySet()) {
            String name = attribute.getKey();
            if (name.equals("xmlns") || name.startsWith("xmlns:")) {
                all = all == null ? new LinkedHashMap<>(inherited) : all;
                all.put(name, attribute.getValue());
                if (all.size() > MOST_NAMESPACES
                        || name.length() + attribute.getValue().length() > LONGEST_NAMESPACE) {
                    throw new MarcException("line " + in.line() + " is past the limit of " + MOST_NAMESPACES
                            + " namespaces, each of " + LONGEST_NAMESPACE + " characters.");
                }
            }
        }
        return all == null ? inherited : Collections.unmodifiableMap(all);
    }

    /** SRU's string packing, which other wrappers use too: the record is the element's text. */
    private void unpackIfString(XmlTag tag, boolean payload) throws IOException {
        int at = in.afterSpace(0);
        boolean packed = in.has(at, "&lt;") || in.has(at, "&#") || in.has(at, "<![CDATA[");
        if (!packed || !(payload || in.after("leader", "</" + tag.name + ">", at, at + XmlWindow.NEAR) > 0)) {
            return;
        }
        long line = in.line();
        Extent text = Extent.takeText(in);
        if (text.end() == Extent.End.OVER_LIMIT) {
            findings.add(new Found(Kind.RECORD, tag, Map.of(), charset, text), true);
        } else {
            in = new XmlWindow(new ByteArrayInputStream(References.unpack(text.bytes())), line, false);
            open.addLast(OUTSIDE);
            depthOfPacked = open.size() - 1;
        }
    }

    private void endTag(XmlTag tag) {
        String markup = new String(in.take(tag.length()), StandardCharsets.UTF_8);
        int depth = -1;
        int index = 0;
        for (Level level : open) {
            depth = level.name().equals(tag.name) ? index : depth;
            index++;
        }
        if (depth < 0 || tag.name.isEmpty() || (in != input && depth < depthOfPacked)) {
            junk(markup);
        } else {
            closeDownTo(depth);
        }
    }

    private void closeDownTo(int depth) {
        justOpened = false;
        while (open.size() > depth) {
            Level level = open.removeLast();
            if (level.payload() && report != null) {
                findings.endPayload(report.takeItemFault(), in.line());
            } else if (level.local().equals("record")) {
                findings.endItem();
            }
        }
        if (open.isEmpty()) {
            endDocument();
        }
    }

    private void endDocument() {
        Report document = report;
        if (document == null) {
            return;
        }
        report = null;
        declared = false;
        String unclosed = open.isEmpty() ? "" : open.getFirst().name();
        closeDownTo(0);
        findings.endDocument(document, unclosed);
    }
}
