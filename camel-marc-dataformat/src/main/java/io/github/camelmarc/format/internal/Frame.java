package io.github.camelmarc.format.internal;

import io.github.camelmarc.record.internal.RecordFault;

/** The bytes of one record as they stood in the input, and the parser that can read them on any thread. */
public final class Frame {

    final Format format;
    final byte[] bytes;
    final long offset;
    final long line;
    final RecordParser parser;

    // Set by the frame source, before the frame reaches another thread.
    String source = "";
    long position;

    /** The offset counts from 0, or is -1 if unknown; the line counts from 1, or is 0 if the format has no lines. */
    public Frame(Format format, byte[] bytes, long offset, long line, RecordParser parser) {
        this.format = format;
        this.bytes = bytes;
        this.offset = offset;
        this.line = line;
        this.parser = parser;
    }

    /** Returns a frame that is already known to be unreadable. */
    public static Frame rejected(Format format, byte[] bytes, long offset, long line, RecordFault fault) {
        return new Frame(format, bytes, offset, line, (frame, context) -> {
            throw fault;
        });
    }

    public int size() {
        return bytes.length;
    }
}
