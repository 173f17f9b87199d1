package io.github.camelmarc.format.internal;

import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordFault;
import org.jspecify.annotations.Nullable;

/**
 * Turns records into the bytes of one format, in the chosen charset.
 *
 * <p>An encoder keeps no state between calls, so several threads use it at once, and a collection can be resumed: it
 * is {@code begin}, the records with {@code separate} between them, and {@code end}.
 */
public interface RecordEncoder {

    /** Starts a collection. {@code first} is its first record, which is not written here, or null if it is empty. */
    default void begin(@Nullable MarcRecord first, ByteSink out) {}

    /** Appends a member of a collection. After a fault the caller takes back what was appended. */
    void encode(MarcRecord record, ByteSink out, Problems problems) throws RecordFault;

    default void separate(ByteSink out) {}

    default void end(ByteSink out) {}

    /** Appends a whole document that holds one record, such as the body of a message. */
    default void encodeAlone(MarcRecord record, ByteSink out, Problems problems) throws RecordFault {
        begin(record, out);
        encode(record, out, problems);
        end(out);
    }
}
