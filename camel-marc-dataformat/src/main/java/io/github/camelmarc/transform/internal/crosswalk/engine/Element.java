package io.github.camelmarc.transform.internal.crosswalk.engine;

import java.util.ArrayList;
import java.util.List;

/** A node of a crosswalk's result. It holds text or children, never both. */
public final class Element {

    /** An attribute, whose value is never empty. */
    public record Attribute(String name, String value) {}

    private final String name;
    private final String text;
    private List<Attribute> attributes = List.of();
    private List<Element> children = List.of();

    public Element(String name, String text) {
        this.name = name;
        this.text = text;
    }

    public static Element of(String name, Element... children) {
        Element element = new Element(name, "");
        element.children = List.of(children);
        return element;
    }

    public String name() {
        return name;
    }

    public String text() {
        return text;
    }

    public List<Attribute> attributes() {
        return attributes;
    }

    public List<Element> children() {
        return children;
    }

    /** Returns an attribute's value, or the empty string. */
    public String attribute(String attributeName) {
        for (Attribute attribute : attributes) {
            if (attribute.name().equals(attributeName)) {
                return attribute.value();
            }
        }
        return "";
    }

    /** Sets an attribute, unless it has a value already. */
    void offer(String attributeName, String value) {
        if (attributes.isEmpty()) {
            attributes = new ArrayList<>(2);
        }
        if (attribute(attributeName).isEmpty()) {
            attributes.add(new Attribute(attributeName, value));
        }
    }

    void add(Element child) {
        if (children.isEmpty()) {
            children = new ArrayList<>(4);
        }
        children.add(child);
    }

    /** Appends a text that only equal elements share. */
    StringBuilder describe(StringBuilder out) {
        out.append(name).append(' ').append(text.length()).append(' ').append(text);
        for (Attribute attribute : attributes) {
            out.append('@').append(attribute.name()).append(' ');
            out.append(attribute.value().length()).append(' ').append(attribute.value());
        }
        for (Element child : children) {
            child.describe(out.append('(')).append(')');
        }
        return out;
    }
}
