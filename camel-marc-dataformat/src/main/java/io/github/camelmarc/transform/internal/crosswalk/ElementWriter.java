package io.github.camelmarc.transform.internal.crosswalk;

import io.github.camelmarc.format.internal.xml.XmlText;
import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.transform.internal.crosswalk.engine.Element;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;

/** Writes a crosswalk's result as XML in UTF-8. */
final class ElementWriter {

    private static final int INDENT = 2;
    private static final byte[] SPACES = " ".repeat(64).getBytes(StandardCharsets.US_ASCII);
    private static final byte[] END_TAG = {'<', '/'};

    private record Open(Element element, Iterator<Element> rest) {}

    private final String prefix;
    private final boolean compact;

    /** {@code prefix} is empty, or ends with its colon. */
    ElementWriter(String prefix, boolean compact) {
        this.prefix = prefix;
        this.compact = compact;
    }

    /** Appends the element with no line end after it. {@code fixedAttributes} is markup, each after a space. */
    void write(Element root, String fixedAttributes, int depth, ByteSink out, Problems problems) {
        // A loop with one call of each step: the JIT compiles it several times as fast as a recursion.
        Deque<Open> open = new ArrayDeque<>();
        Element element = root;
        while (true) {
            if (element != null) {
                startTag(element, open.isEmpty() ? fixedAttributes : "", depth + open.size(), out, problems);
                open.addFirst(new Open(element, element.children().iterator()));
            } else {
                endTag(open.removeFirst().element(), depth + open.size(), out);
                if (open.isEmpty()) {
                    return;
                }
                breakLine(out);
            }
            Iterator<Element> rest = open.getFirst().rest();
            element = rest.hasNext() ? rest.next() : null;
        }
    }

    private void startTag(Element element, String fixedAttributes, int depth, ByteSink out, Problems problems) {
        name(element.name(), indent(depth, out).put('<'));
        if (!fixedAttributes.isEmpty()) {
            out.put(fixedAttributes);
        }
        for (Element.Attribute attribute : element.attributes()) {
            XmlText.attribute(attribute.name(), attribute.value(), out, problems, element.name());
        }
        out.put('>');
        if (element.children().isEmpty()) {
            XmlText.content(element.text(), out, problems, element.name());
        } else {
            breakLine(out);
        }
    }

    private void endTag(Element element, int depth, ByteSink out) {
        name(
                        element.name(),
                        indent(element.children().isEmpty() ? 0 : depth, out).put(END_TAG))
                .put('>');
    }

    /** Names are ASCII, for which the deprecated method is right, and copies with no array between. */
    @SuppressWarnings("deprecation")
    ByteSink name(String name, ByteSink out) {
        String full = prefix.isEmpty() || name.indexOf(':') >= 0 ? name : prefix + name;
        full.getBytes(0, full.length(), out.reserve(full.length()), out.size());
        out.setSize(out.size() + full.length());
        return out;
    }

    private void breakLine(ByteSink out) {
        if (!compact) {
            out.put('\n');
        }
    }

    private ByteSink indent(int depth, ByteSink out) {
        return out.put(SPACES, 0, compact ? 0 : Math.min(depth * INDENT, SPACES.length));
    }
}
