package io.github.camelmarc.format.internal.xml;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/**
 * A start or end tag, read from bytes with no complaint about its form. Names and values are its bytes as Latin-1,
 * with references left as they stand.
 */
final class XmlTag {

    /** The name as it stands, with any prefix. */
    final String name;
    /** The name without its prefix, in lower case. */
    final String local;

    final boolean isEnd;

    private Map<String, String> attributes = Map.of();
    private int length;
    private boolean closed;
    private boolean empty;
    private boolean sound = true;
    private boolean plain = true;

    /** Reads the tag whose bracket is at {@code start}. It ends at its closing bracket, or else before the next tag. */
    XmlTag(byte[] bytes, int start, int limit) {
        isEnd = start + 1 < limit && bytes[start + 1] == '/';
        int nameStart = start + (isEnd ? 2 : 1);
        int at = nameEnd(bytes, nameStart, limit);
        name = text(bytes, nameStart, at);
        local = localName(name);
        while (at < limit && bytes[at] != '<' && bytes[at] != '>') {
            int next = skipSpace(bytes, at, limit);
            if (next < limit && bytes[next] == '/') {
                empty = next + 1 < limit && bytes[next + 1] == '>';
                sound &= empty;
                at = next + 1;
            } else if (next < limit && bytes[next] != '<' && bytes[next] != '>') {
                sound &= next > at;
                at = readAttribute(bytes, next, limit);
            } else {
                at = next;
            }
        }
        closed = at < limit && bytes[at] == '>';
        length = at - start + (closed ? 1 : 0);
    }

    static String localName(String name) {
        return name.substring(name.indexOf(':') + 1).toLowerCase(Locale.ROOT);
    }

    static boolean isSpace(int character) {
        return character == ' ' || character == '\n' || character == '\t' || character == '\r';
    }

    static boolean isNameStart(int character) {
        return ((character | 0x20) >= 'a' && (character | 0x20) <= 'z') || character == '_' || character >= 0x80;
    }

    static boolean isNamePart(int character) {
        return isNameStart(character) || (character >= '-' && character <= ':' && character != '/');
    }

    static int skipSpace(byte[] bytes, int start, int limit) {
        int at = start;
        while (at < limit && isSpace(bytes[at])) {
            at++;
        }
        return at;
    }

    private int nameEnd(byte[] bytes, int start, int limit) {
        int at = start;
        while (at < limit && isNamePart(bytes[at] & 0xFF)) {
            plain &= bytes[at++] > 0;
        }
        sound &= at > start && isNameStart(bytes[start] & 0xFF);
        return at;
    }

    private int readAttribute(byte[] bytes, int start, int limit) {
        int nameEnd = nameEnd(bytes, start, limit);
        int equals = skipSpace(bytes, nameEnd, limit);
        int quote = equals < limit && bytes[equals] == '=' ? skipSpace(bytes, equals + 1, limit) : limit;
        if (quote == limit || (bytes[quote] != '"' && bytes[quote] != '\'')) {
            sound = false;
            return Math.max(nameEnd, start + 1);
        }
        int end = quote + 1;
        while (end < limit && bytes[end] != bytes[quote] && bytes[end] != '<') {
            plain &= bytes[end] != '&' && (bytes[end] >= ' ' || isSpace(bytes[end]));
            end++;
        }
        if (attributes.isEmpty()) {
            attributes = new LinkedHashMap<>();
        }
        sound &= attributes.put(text(bytes, start, nameEnd), text(bytes, quote + 1, end)) == null;
        return end < limit && bytes[end] == bytes[quote] ? end + 1 : end;
    }

    private static String text(byte[] bytes, int start, int end) {
        return new String(bytes, start, end - start, StandardCharsets.ISO_8859_1);
    }

    Map<String, String> attributes() {
        return attributes;
    }

    /** Returns an attribute's value, or an empty string. */
    String attribute(String attributeName) {
        return attributes.getOrDefault(attributeName, "");
    }

    /** Returns the namespace as it stands, given the declarations around the tag; empty if it has none. */
    String namespace(Map<String, String> inherited) {
        int colon = name.indexOf(':');
        String declaration = colon < 0 ? "xmlns" : "xmlns:" + name.substring(0, colon);
        String own = attributes.get(declaration);
        return own != null ? own : inherited.getOrDefault(declaration, "");
    }

    int length() {
        return length;
    }

    boolean isClosed() {
        return closed;
    }

    /** Returns true for a tag that is its own end, as in {@code <record/>}. */
    boolean isEmpty() {
        return empty;
    }

    boolean isWellFormed() {
        return sound && closed;
    }

    /** Returns true if the tag is well-formed ASCII with no references. */
    boolean isPlain() {
        return plain && isWellFormed();
    }
}
