package io.github.camelmarc.validate.internal;

import io.github.camelmarc.validate.internal.XsdCheck.Target;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.validation.Schema;
import javax.xml.validation.ValidatorHandler;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.DefaultHandler;

/** Feeds one record's XML at a time to an XSD validator, and notes in which field and subfield each complaint falls. */
final class XsdPass extends DefaultHandler {

    /** {@code field} counts the record's fields and {@code subfield} the field's subfields, from 0. */
    record Complaint(
            int line, String tag, int field, @Nullable String code, int subfield, List<String> messages) {}

    private static final String LOCALE = "http://apache.org/xml/properties/locale";
    private static final String UNDECLARED_ROOT = "cvc-elt.1";
    private static final String COLLECTION = "collection";
    private static final int MOST_COMPLAINTS = 1001;
    /** A parser keeps every name that it has met, so it is not used for ever. */
    private static final int MOST_CHARACTERS = 8 << 20;

    private final XMLReader parser;
    private final Map<Schema, ValidatorHandler> validators = new HashMap<>();
    private long characters;

    private @Nullable Function<String, Target> targets;
    private @Nullable ValidatorHandler validator;
    private @Nullable Locator locator;
    private final List<String[]> rootPrefixes = new ArrayList<>();
    private List<Complaint> complaints = new ArrayList<>();
    private boolean inCollection;
    private String ownNamespace = "";
    private String judgedNamespace = "";

    private int depth;
    private int fieldDepth;
    private String tag = "";
    private @Nullable String code;
    private int field;
    private int subfield;

    XsdPass() {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            parser = factory.newSAXParser().getXMLReader();
            parser.setProperty(LOCALE, Locale.ROOT);
        } catch (SAXException | ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    boolean isWorn() {
        return characters > MOST_CHARACTERS;
    }

    /** {@code choice} gives the XSD for the namespace of the record's element. */
    List<Complaint> run(String document, Function<String, Target> choice) {
        targets = choice;
        characters += document.length();
        List<Complaint> alone = parse(document, false);
        if (!lacksRoot(alone)) {
            return alone;
        }
        // Some schemas, such as CMARC's own, declare a record only inside the collection.
        List<Complaint> collected = parse(document, true);
        return lacksRoot(collected) ? alone.subList(0, 1) : collected;
    }

    private static boolean lacksRoot(List<Complaint> found) {
        return !found.isEmpty() && found.get(0).messages().get(0).startsWith(UNDECLARED_ROOT);
    }

    private List<Complaint> parse(String document, boolean collection) {
        inCollection = collection;
        complaints = new ArrayList<>();
        rootPrefixes.clear();
        depth = 0;
        fieldDepth = 0;
        tag = "";
        code = null;
        field = -1;
        parser.setContentHandler(this);
        parser.setErrorHandler(this);
        try {
            parser.parse(new InputSource(new StringReader(document)));
        } catch (SAXParseException e) {
            error(e);
        } catch (SAXException | IOException e) {
            error(new SAXParseException(e.getMessage(), locator));
        }
        return complaints;
    }

    @Override
    public void setDocumentLocator(Locator position) {
        locator = position;
    }

    @Override
    public void startPrefixMapping(String prefix, String uri) throws SAXException {
        if (depth == 0) {
            rootPrefixes.add(new String[] {prefix, uri});
        } else {
            validator().startPrefixMapping(prefix, uri);
        }
    }

    @Override
    public void startElement(String uri, String name, String qualified, Attributes attributes) throws SAXException {
        if (depth++ == 0) {
            begin(uri);
        } else if (fieldDepth == 0) {
            enterField(name, attributes.getValue("tag"));
        } else if (depth == fieldDepth + 1) {
            code = name.startsWith("_") ? name.substring(1) : attributes.getValue("code");
            subfield++;
        }
        validator().startElement(judged(uri), name, qualified, attributes);
    }

    private void begin(String uri) throws SAXException {
        Target target = Objects.requireNonNull(targets).apply(uri);
        ValidatorHandler chosen = validators.get(target.schema());
        if (chosen == null) {
            chosen = target.schema().newValidatorHandler();
            chosen.setErrorHandler(this);
            chosen.setProperty(LOCALE, Locale.ROOT);
            validators.put(target.schema(), chosen);
        }
        validator = chosen;
        ownNamespace = uri;
        judgedNamespace = Objects.requireNonNullElse(target.namespace(), uri);
        chosen.setDocumentLocator(locator);
        chosen.startDocument();
        for (String[] prefix : rootPrefixes) {
            chosen.startPrefixMapping(prefix[0], judged(prefix[1]));
        }
        if (inCollection) {
            chosen.startElement(judgedNamespace, COLLECTION, COLLECTION, new AttributesImpl());
        }
    }

    private void enterField(String name, @Nullable String tagAttribute) {
        if (name.equals("leader")) {
            tag = Spot.LEADER_TAG;
        } else if (tagAttribute != null || name.startsWith("tag")) {
            tag = tagAttribute != null ? tagAttribute : name.substring("tag".length());
            field++;
        } else {
            return;
        }
        fieldDepth = depth;
        subfield = -1;
    }

    @Override
    public void characters(char[] text, int start, int length) throws SAXException {
        validator().characters(text, start, length);
    }

    @Override
    public void endElement(String uri, String name, String qualified) throws SAXException {
        validator().endElement(judged(uri), name, qualified);
        if (depth == fieldDepth) {
            fieldDepth = 0;
            tag = "";
        }
        code = depth <= fieldDepth + 1 ? null : code;
        if (--depth == 0) {
            if (inCollection) {
                validator().endElement(judgedNamespace, COLLECTION, COLLECTION);
            }
            validator().endDocument();
        }
    }

    /** The validator complains of one bad value twice: first of the value, then of what holds it. */
    @Override
    public void error(SAXParseException e) {
        String message = String.valueOf(e.getMessage());
        boolean sequel = message.matches("(?s)cvc-(attribute\\.3|type\\.3\\.1\\.3|complex-type\\.2\\.2):.*");
        Complaint last = complaints.isEmpty() ? null : complaints.get(complaints.size() - 1);
        boolean afterValue = last != null
                && last.messages().size() == 1
                && last.messages().get(0).matches("(?s)cvc-(\\w+-valid|id).*");
        if (last != null && sequel && afterValue) {
            last.messages().add(message);
        } else if (complaints.size() < MOST_COMPLAINTS) {
            int line = Math.max(e.getLineNumber(), 1);
            complaints.add(new Complaint(line, tag, field, code, subfield, new ArrayList<>(List.of(message))));
        }
    }

    private String judged(String uri) {
        return uri.equals(ownNamespace) ? judgedNamespace : uri;
    }

    private ValidatorHandler validator() {
        return Objects.requireNonNull(validator);
    }
}
