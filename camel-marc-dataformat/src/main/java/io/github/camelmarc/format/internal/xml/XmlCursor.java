package io.github.camelmarc.format.internal.xml;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import io.github.camelmarc.format.internal.Limits;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordFault;
import java.io.ByteArrayInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;
import org.jspecify.annotations.Nullable;

/** Steps through one record's XML with Woodstox. Namespaces are the framer's business; here names are local. */
final class XmlCursor {

    private static final XMLInputFactory FACTORY = newFactory();
    private static final int LONGEST_DETAIL = 200;

    /** Reads a record, starting on its root element and ending after it. */
    interface Reading<T> {
        T read(XmlCursor cursor) throws XMLStreamException, RecordFault;
    }

    private final XMLStreamReader reader;
    private final ForbiddenCharacters forbidden;
    private final StringBuilder text = new StringBuilder();

    private XmlCursor(XMLStreamReader reader, ForbiddenCharacters forbidden) {
        this.reader = reader;
        this.forbidden = forbidden;
    }

    private static XMLInputFactory newFactory() {
        XMLInputFactory factory = new WstxInputFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
        factory.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, Limits.NESTING);
        return factory;
    }

    /** {@code firstLine} is the input's line on which the bytes start. */
    static <T> T parse(byte[] utf8, long firstLine, Problems problems, Reading<T> reading) throws RecordFault {
        ForbiddenCharacters forbidden = new ForbiddenCharacters(utf8, problems);
        try {
            XMLStreamReader reader = FACTORY.createXMLStreamReader(new ByteArrayInputStream(forbidden.hide()), "UTF-8");
            reader.nextTag();
            T result = reading.read(new XmlCursor(reader, forbidden));
            while (reader.hasNext()) {
                reader.next();
            }
            reader.close();
            return result;
        } catch (XMLStreamException e) {
            throw illFormed(e, firstLine);
        }
    }

    private static RecordFault illFormed(XMLStreamException cause, long firstLine) {
        String detail = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
        detail = detail.substring(0, Math.min(detail.length(), LONGEST_DETAIL)).strip();
        if (detail.contains("limit (")) {
            return new RecordFault("xml-over-limit", "the record's XML is past a limit: " + detail + ".");
        }
        String place = cause.getLocation() == null
                ? ""
                : " on line " + (firstLine + cause.getLocation().getLineNumber() - 1);
        return new RecordFault(
                "xml-ill-formed",
                "the XML is not well-formed" + place + ": " + detail + (detail.endsWith(".") ? "" : ".")
                        + " Mend the record's markup.");
    }

    /** Returns the element's name without its prefix, in lower case. */
    String name() {
        return XmlTag.localName(reader.getLocalName());
    }

    /** Returns the element's name without its prefix. */
    String exactName() {
        return reader.getLocalName().substring(reader.getLocalName().indexOf(':') + 1);
    }

    /** Returns an attribute with no prefix, or else with the element's own, which some programs put there. */
    @Nullable
    String attribute(String name) {
        String element = reader.getLocalName();
        String prefix = element.substring(0, element.indexOf(':') + 1);
        String value = reader.getAttributeValue(null, name);
        if (value == null && !prefix.isEmpty()) {
            value = reader.getAttributeValue(null, prefix + name);
        }
        return value == null ? null : forbidden.restore(value);
    }

    /** Moves to the next child, or returns false at the element's end. {@link #passedText} has the text before. */
    boolean nextChild() throws XMLStreamException {
        text.setLength(0);
        return advance();
    }

    private boolean advance() throws XMLStreamException {
        while (true) {
            int event = reader.next();
            if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
                return event == XMLStreamConstants.START_ELEMENT;
            }
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
            }
        }
    }

    String passedText() {
        return forbidden.restore(text.toString());
    }

    boolean passedOnlySpace() {
        int at = 0;
        while (at < text.length() && XmlTag.isSpace(text.charAt(at))) {
            at++;
        }
        return at == text.length();
    }

    /** Reads to the element's end, and returns all its text. Markup in it is reported, under the place's name. */
    String text(String place, Problems problems) throws XMLStreamException {
        return nextChild() ? textWithMarkup(place, problems) : passedText();
    }

    /** Goes on from a first child, to the end of its parent. */
    String textWithMarkup(String place, Problems problems) throws XMLStreamException {
        problems.repair(
                "xml-markup-in-value",
                place + " has the element " + Problems.quote(exactName()) + " in its text; only the text is kept.");
        return textThrough(2);
    }

    /** Reads to the element's end, and returns all its text. */
    String allText() throws XMLStreamException {
        text.setLength(0);
        return textThrough(1);
    }

    private String textThrough(int ends) throws XMLStreamException {
        int depth = ends;
        while (depth > 0) {
            depth += advance() ? 1 : -1;
        }
        return passedText();
    }
}
