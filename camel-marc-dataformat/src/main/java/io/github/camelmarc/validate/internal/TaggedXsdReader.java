package io.github.camelmarc.validate.internal;

import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.validate.internal.Codes.Status;
import io.github.camelmarc.validate.internal.Dictionary.Conventions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Reads a dictionary from an XSD whose elements are named after tags and codes, as CMARC's is: {@code tag200} with the
 * attributes {@code ind1} and {@code ind2} and the children {@code _a}, {@code _b} and so on.
 */
final class TaggedXsdReader {

    private static final String XSD = XMLConstants.W3C_XML_SCHEMA_NS_URI;
    private static final int DEEPEST_DERIVATION = 20;

    private final String file;
    /** The schema's top-level declarations, by their kind and name. */
    private final Map<String, Element> globals = new HashMap<>();

    private TaggedXsdReader(String file) {
        this.file = file;
    }

    static Dictionary read(String file, byte[] content) {
        return new TaggedXsdReader(file).read(parse(file, content));
    }

    private static Element parse(String file, byte[] content) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setAttribute("jdk.xml.maxElementDepth", "100");
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            return builder.parse(new ByteArrayInputStream(content)).getDocumentElement();
        } catch (SAXException | IOException | ParserConfigurationException e) {
            String line = e instanceof SAXParseException at ? ", line " + at.getLineNumber() : "";
            throw new MarcException(file + line + ": this cannot be read as XML. " + e.getMessage(), e);
        }
    }

    private Dictionary read(Element schema) {
        for (Node child = schema.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element global) {
                globals.put(global.getLocalName() + " " + global.getAttribute("name"), global);
            }
        }
        if (!descendants(schema, "group").isEmpty()) {
            throw new MarcException(
                    file + " uses xs:group, which a dictionary cannot. Write the group's elements in its place.");
        }
        Map<String, Definition> fields = new LinkedHashMap<>();
        for (Element use : descendants(schema, "element")) {
            String name = name(use);
            // A top-level declaration cannot say how often it occurs; a reference to it can.
            if (name.matches("tag\\w{3}") && !(isGlobal(use) && fields.containsKey(name.substring(3)))) {
                fields.put(name.substring(3), field(use));
            }
        }
        if (fields.isEmpty()) {
            throw new MarcException(file + " declares no element such as tag200, so it is not a tag-named XSD."
                    + " To check XML input against another XSD, use the option 'xsd'.");
        }
        return new Dictionary(file, Conventions.NONE, fields, List.of(), Definition.UNCOUNTED);
    }

    private Definition field(Element use) {
        Definition field = definition(use);
        for (Element type : derivation(declaration(use))) {
            for (Element child : descendants(type, "element")) {
                if (name(child).startsWith("_")) {
                    field.definedSubfields().put(name(child).substring(1), subfield(child));
                }
            }
            for (Element attribute : attributes(type)) {
                if (name(attribute).matches("ind[12]")) {
                    field.setIndicator(name(attribute).charAt(3) - '0', values(attribute, new Definition()));
                }
            }
        }
        Definition first = field.subfield("1");
        if (first != null && field.definedSubfields().size() == 1) {
            // A linking field lists only $1; what follows that belongs to the embedded field.
            first.check = Check.EMBEDDED_FIELD;
        }
        return field.subfields == null && field.indicator1 == null ? values(use, field) : field;
    }

    private List<Element> attributes(Element type) {
        List<Element> attributes = descendants(type, "attribute");
        descendants(type, "attributeGroup")
                .forEach(group -> attributes.addAll(descendants(declaration(group), "attribute")));
        return attributes;
    }

    private Definition subfield(Element use) {
        return values(use, definition(use));
    }

    private Definition definition(Element use) {
        Definition definition = new Definition();
        boolean required = !isGlobal(use);
        definition.repeatable = isGlobal(use);
        for (Node node = use; node instanceof Element particle && isParticle(particle); node = node.getParentNode()) {
            required &= !particle.getAttribute("minOccurs").equals("0")
                    && !particle.getLocalName().equals("choice");
            definition.repeatable |= !List.of("", "0", "1").contains(particle.getAttribute("maxOccurs"));
        }
        definition.requirement = required ? Requirement.ALWAYS : null;
        String chinese = foreignAttribute(declaration(use), "chiName");
        String english = foreignAttribute(declaration(use), "engName");
        definition.label = chinese.isEmpty() || english.isEmpty() ? chinese + english : chinese + " / " + english;
        return definition;
    }

    /** Takes over a fixed value, and the facets of a simple type. */
    private Definition values(Element use, Definition definition) {
        Element declaration = declaration(use);
        Map<String, Status> codes = new LinkedHashMap<>();
        if (declaration.hasAttribute("fixed")) {
            String fixed = declaration.getAttribute("fixed");
            codes.put(fixed.isEmpty() && name(use).startsWith("ind") ? " " : fixed, Status.CURRENT);
        }
        for (Element type : derivation(declaration)) {
            if (codes.isEmpty()) {
                descendants(type, "enumeration").forEach(code -> codes.put(code.getAttribute("value"), Status.CURRENT));
            }
            List<String> patterns = descendants(type, "pattern").stream()
                    .map(facet -> facet.getAttribute("value"))
                    .toList();
            if (definition.pattern == null && !patterns.isEmpty()) {
                definition.pattern = pattern(String.join("|", patterns));
            }
            lengths(type, definition);
        }
        definition.codes = codes.isEmpty() ? null : new Codes(codes, null);
        return definition;
    }

    private void lengths(Element type, Definition definition) {
        Integer exact = facet(type, "length");
        Integer least = exact != null ? exact : facet(type, "minLength");
        Integer most = exact != null ? exact : facet(type, "maxLength");
        if (definition.longest == 0 && (least != null || most != null)) {
            definition.shortest = least == null ? 0 : least;
            definition.longest = most == null ? Integer.MAX_VALUE : most;
        }
    }

    private @Nullable Integer facet(Element type, String name) {
        List<Element> facets = descendants(type, name);
        String value =
                facets.isEmpty() ? null : facets.get(0).getAttribute("value").strip();
        if (value != null && !value.matches("\\d{1,9}")) {
            throw new MarcException(file + ": the " + name + " " + Wording.quote(value) + " is not a number.");
        }
        return value == null ? null : Integer.valueOf(value);
    }

    /** An XSD pattern matches the whole value, and has no anchors: a dollar sign is itself. */
    private Pattern pattern(String xsdPattern) {
        try {
            return Pattern.compile("^(?:" + xsdPattern.replaceAll("(?<!\\\\)\\$", "\\\\\\$") + ")$", Pattern.DOTALL);
        } catch (PatternSyntaxException e) {
            throw new MarcException(
                    file + ": the pattern " + Wording.quote(xsdPattern) + " cannot be used: " + e.getDescription()
                            + ".",
                    e);
        }
    }

    /** Returns a declaration, which may hold an anonymous type, and then the named types that it derives from. */
    private List<Element> derivation(Element declaration) {
        List<Element> types = new ArrayList<>();
        for (Element type = declaration; type != null && types.size() < DEEPEST_DERIVATION; type = baseOf(type)) {
            types.add(type);
        }
        return types;
    }

    private @Nullable Element baseOf(Element type) {
        String name = type.getAttribute("type");
        for (Node node = type; name.isEmpty() && node != null; node = step(node)) {
            name = ((Element) node).getAttribute("base");
        }
        String prefix = name.contains(":") ? name.substring(0, name.indexOf(':')) : null;
        Element base = globals.getOrDefault("complexType " + local(name), globals.get("simpleType " + local(name)));
        if (base == null && !name.isEmpty() && !XSD.equals(type.lookupNamespaceURI(prefix))) {
            throw new MarcException(file + ": the type '" + name + "' is not declared in this file. Add it.");
        }
        return base;
    }

    /** Goes one element down on the way from a declaration to its restriction or extension. */
    private static @Nullable Node step(Node node) {
        for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element
                    && child.getLocalName().matches("(simple|complex)(Type|Content)|restriction|extension")) {
                return child;
            }
        }
        return null;
    }

    private Element declaration(Element use) {
        return use.hasAttribute("ref") ? globals.getOrDefault(use.getLocalName() + " " + name(use), use) : use;
    }

    private static String name(Element use) {
        return use.hasAttribute("ref") ? local(use.getAttribute("ref")) : use.getAttribute("name");
    }

    private static String local(String qualifiedName) {
        return qualifiedName.substring(qualifiedName.indexOf(':') + 1);
    }

    private static boolean isGlobal(Element declaration) {
        return "schema".equals(declaration.getParentNode().getLocalName());
    }

    private static boolean isParticle(Element element) {
        return List.of("element", "sequence", "choice", "all").contains(element.getLocalName());
    }

    private static String foreignAttribute(Element element, String localName) {
        NamedNodeMap attributes = element.getAttributes();
        for (int i = 0; i < attributes.getLength(); i++) {
            if (localName.equals(attributes.item(i).getLocalName())) {
                return attributes.item(i).getNodeValue().strip();
            }
        }
        return "";
    }

    private static List<Element> descendants(Element parent, String localName) {
        NodeList nodes = parent.getElementsByTagNameNS(XSD, localName);
        int count = nodes.getLength();
        List<Element> elements = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            elements.add((Element) nodes.item(i));
        }
        return elements;
    }
}
