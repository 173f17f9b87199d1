package io.github.camelmarc.charset.internal;

import io.github.camelmarc.record.Flavour;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.internal.Bytes;
import io.github.camelmarc.record.internal.LeaderLayout;
import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordAccess;
import io.github.camelmarc.record.internal.RecordFault;
import io.github.camelmarc.record.internal.Utf8;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Moves whole records between a charset and the model's UTF-8. Safe for use by several threads. */
public final class RecordCharsets {

    /** A record in UTF-8, and the charset that it came from. */
    public record Decoded(PackedRecord record, MarcCharset charset) {}

    /** More replaced characters than this, if they are also many of all, mean a wrong charset and not damage. */
    private static final int MOST_REPLACED = 8;

    private RecordCharsets() {}

    /** Decodes a record as it was read. A null charset or flavour is detected. */
    public static Decoded decode(
            PackedRecord raw, @Nullable MarcCharset charset, @Nullable Flavour flavour, Problems problems)
            throws RecordFault {
        int signs = ByteSurvey.of(raw.data());
        if ((signs & (ByteSurvey.NON_ASCII | ByteSurvey.NOT_UTF8)) == ByteSurvey.NON_ASCII
                && !ByteSurvey.hasWholeCharacters(raw)) {
            return new Decoded(new Utf8Decoder(problems).transcode(raw), MarcCharset.UTF_8);
        }
        Decoded decoded;
        if (charset != null) {
            decoded = new Decoded(decodeAs(raw, charset, signs, problems), charset);
        } else if (signs == 0) {
            return CharsetDetection.plainAscii(raw);
        } else {
            decoded = new CharsetDetection(raw, flavour, problems).decode(signs);
        }
        if ((signs & ByteSurvey.LATIN_PAIR) != 0) {
            DoubleEncoding.warn(decoded.record(), problems);
        }
        if ((signs & ByteSurvey.ENTITY) != 0) {
            XmlEntities.warn(decoded.record(), problems);
        }
        return decoded;
    }

    private static PackedRecord decodeAs(PackedRecord raw, MarcCharset charset, int signs, Problems problems)
            throws RecordFault {
        if (!charset.isAsciiCompatible()) {
            throw new RecordFault(
                    "charset-unknown",
                    "the record's structure is in ASCII, so its text cannot be " + charset + ". Leave out --charset.");
        }
        boolean utf8 = (signs & ByteSurvey.NOT_UTF8) == 0;
        if (charset.isUtf8() && utf8) {
            return raw;
        }
        if (utf8 && (signs & ByteSurvey.NON_ASCII) != 0) {
            problems.warn(
                    "charset-suspect",
                    "the text is read as " + charset + ", as asked, but it is valid UTF-8. If it is garbled, leave out"
                            + " --charset.");
        }
        byte[] data = raw.data();
        if (signs == 0 && (charset.jvmCharset() == null || Bytes.indexOf(data, 0, data.length, 0x0E) == data.length)) {
            return raw;
        }
        TextDecoder decoder = charset.decoder(problems);
        PackedRecord decoded = decoder.transcode(
                charset.jvmCharset() == null ? CharsetDetection.mendEscapes(raw, signs, charset, problems) : raw);
        if (decoder.invalid() > MOST_REPLACED && decoder.invalid() * 2 > countNonAscii(decoded)) {
            throw new RecordFault(
                    "charset-unknown",
                    "most of the text beyond ASCII is not " + charset + ". Leave out --charset, or name another.");
        }
        return decoded;
    }

    private static int countNonAscii(PackedRecord record) {
        int count = 0;
        for (byte value : record.data()) {
            count += value < 0 && !Utf8.isContinuation(value) ? 1 : 0;
        }
        return count;
    }

    /** Warns of text that was encoded twice, in a record that did not pass through {@link #decode}. */
    public static void checkText(PackedRecord record, Problems problems) {
        byte[] data = record.data();
        int at = -1;
        while ((at = Bytes.indexOf(data, at + 1, data.length, 0xC3)) + 2 < data.length) {
            if (data[at + 2] < 0) {
                DoubleEncoding.warn(record, problems);
                return;
            }
        }
    }

    /** Returns the record with its values in the target charset. */
    public static PackedRecord encode(PackedRecord record, MarcCharset target, Problems problems) throws RecordFault {
        if (target.isUtf8()) {
            return record;
        }
        if (!target.isWritable()) {
            throw new RecordFault(
                    "charset-unmappable", "this format cannot be written in " + target + ". Choose UTF-8 or MARC-8.");
        }
        Charset jvmCharset = target.jvmCharset();
        return jvmCharset == null
                ? new Iso2022Encoder(target, problems).encode(record)
                : new JvmEncoder(target, jvmCharset, problems).transcode(record);
    }

    /** Returns the record declaring the target charset; the same instance if it does so already. */
    public static MarcRecord declare(MarcRecord record, MarcCharset target) {
        PackedRecord packed = RecordAccess.packed(record);
        if (target.isUnicode() && Declaration.leaderSaysUnicode(packed) && isUntouchedUnicode(record, packed)) {
            return record;
        }
        PackedRecord declared = Declaration.update(packed, record.flavour(), target);
        return declared == packed ? record : RecordAccess.withContent(record, declared);
    }

    /**
     * Union catalogues mark UNIMARC records as Unicode in MARC 21's way, and leave field 100 alone. Such a record
     * passes unchanged, unless it was decoded here. In a UNIMARC authority record leader/09 is the type of entity.
     */
    private static boolean isUntouchedUnicode(MarcRecord record, PackedRecord packed) {
        String source = record.origin().charset();
        return packed.leader()[LeaderLayout.TYPE] < 'x' && (source.isEmpty() || source.startsWith("UTF-"));
    }
}
