package io.github.camelmarc.charset.internal;

import io.github.camelmarc.record.Flavour;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.internal.LeaderLayout;
import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordAccess;
import io.github.camelmarc.record.internal.RecordFault;
import io.github.camelmarc.record.internal.Utf8;
import org.jspecify.annotations.Nullable;

/** Moves whole records between a charset and the model's UTF-8. Safe for use by several threads. */
public final class RecordCharsets {

    /** A record in UTF-8, and the charset that it came from. */
    public record Decoded(PackedRecord record, MarcCharset charset) {}

    private RecordCharsets() {}

    /** Decodes a record as it was read. A null charset or flavour is detected. */
    public static Decoded decode(
            PackedRecord raw, @Nullable MarcCharset charset, @Nullable Flavour flavour, Problems problems)
            throws RecordFault {
        if ((charset != null && !charset.isUtf8()) || !Utf8.isValid(raw.data(), 0, raw.data().length)) {
            throw new RecordFault("charset-unknown", "the text is not UTF-8.");
        }
        return new Decoded(raw, MarcCharset.UTF_8);
    }

    /** Returns the record with its values in the target charset. */
    public static PackedRecord encode(PackedRecord record, MarcCharset target, Problems problems) throws RecordFault {
        if (!target.isUtf8()) {
            throw new RecordFault("charset-unmappable", "the text cannot be written in " + target.name() + ".");
        }
        return record;
    }

    /** Returns the record declaring the target charset; the same instance if it does so already. */
    public static MarcRecord declare(MarcRecord record, MarcCharset target) {
        PackedRecord packed = RecordAccess.packed(record);
        byte coding = (byte) (target.isUtf8() ? 'a' : ' ');
        if (packed.leader()[LeaderLayout.CODING] == coding || record.flavour() != Flavour.MARC21) {
            return record;
        }
        byte[] leader = packed.leader().clone();
        leader[LeaderLayout.CODING] = coding;
        return RecordAccess.withContent(record, packed.withLeader(leader));
    }
}
