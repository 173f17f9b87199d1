package io.github.camelmarc.record;

import java.util.Map;
import java.util.Objects;

/** Where a record was read, and the bytes that stood there. */
public final class Origin {

    /** The origin of a record that a program built. */
    public static final Origin NONE = new Origin("", "", "", 0, -1, 0, new byte[0]);

    private final String source;
    private final String format;
    private final String charset;
    private final long position;
    private final long offset;
    private final long line;
    private final byte[] bytes;
    private final Map<String, String> namespaces;

    Origin(String source, String format, String charset, long position, long offset, long line, byte[] bytes) {
        this.source = Objects.requireNonNull(source);
        this.format = format;
        this.charset = charset;
        this.position = position;
        this.offset = offset;
        this.line = line;
        this.bytes = bytes;
        namespaces = Map.of();
    }

    /** Copies an origin, with the XML namespaces that were declared around the record. */
    Origin(Origin other, Map<String, String> namespaces) {
        source = other.source;
        format = other.format;
        charset = other.charset;
        position = other.position;
        offset = other.offset;
        line = other.line;
        bytes = other.bytes;
        this.namespaces = namespaces;
    }

    /** Returns the input's name, usually a file name; empty if it has none. */
    public String source() {
        return source;
    }

    /** Returns the name of the format that was read, such as {@code iso2709}; empty for a built record. */
    public String format() {
        return format;
    }

    /** Returns the name of the charset that the record was decoded from; empty if unknown. */
    public String charset() {
        return charset;
    }

    /** Returns the record's place in the input, from 1; 0 for a built record. */
    public long position() {
        return position;
    }

    /** Returns the record's byte offset in the decompressed input, from 0; -1 if unknown. */
    public long offset() {
        return offset;
    }

    /** Returns the line on which the record starts, from 1; 0 if the format has no lines. */
    public long line() {
        return line;
    }

    /**
     * Returns a copy of the record's bytes as they stood in the input. Input in UTF-16 or the like is given in UTF-8,
     * and a record that an envelope packed as a string is given unpacked.
     */
    public byte[] bytes() {
        return bytes.clone();
    }

    byte[] sharedBytes() {
        return bytes;
    }

    Map<String, String> namespaces() {
        return namespaces;
    }

    /** Returns the place as messages give it: {@code vendor.mrc, record 212 (001 ocm0451), byte 301455}. */
    String describe(String controlNumber) {
        StringBuilder place = new StringBuilder(source.isEmpty() ? "record" : source + ", record");
        if (position > 0) {
            place.append(' ').append(position);
        }
        if (!controlNumber.isBlank()) {
            place.append(" (001 ").append(controlNumber.strip()).append(')');
        }
        if (line > 0) {
            place.append(", line ").append(line);
        } else if (offset >= 0) {
            place.append(", byte ").append(offset);
        }
        return place.toString();
    }

    @Override
    public String toString() {
        return describe("");
    }
}
