package io.github.camelmarc.format.internal;

import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.RecordFault;

/** Turns a frame's bytes into a record in UTF-8. Several threads call it at once, each with its own context. */
public interface RecordParser {

    /** The frame's bytes must stay as they are; the result may point into them. */
    PackedRecord parse(byte[] frame, ParseContext context) throws RecordFault;
}
