package io.github.camelmarc.format.internal;

import io.github.camelmarc.charset.internal.MarcCharset;
import io.github.camelmarc.charset.internal.RecordCharsets;
import io.github.camelmarc.format.MarcOption;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Problem;
import io.github.camelmarc.record.RejectedRecordException;
import io.github.camelmarc.record.Rejection;
import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordFault;
import java.text.Normalizer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What happens to every record on its way out, whatever the format: normalization, the charset's declaration, strict
 * mode, and all or nothing. Safe for use by several threads.
 *
 * <p>The methods that take a record return what the format forced to change. When it cannot hold the record they throw
 * {@link RejectedRecordException} and leave the sink as it was.
 */
public final class RecordOutput {

    private enum Place {
        FIRST,
        LATER,
        BARE,
        ALONE
    }

    private final RecordEncoder encoder;
    private final MarcCharset charset;
    private final Normalizer.@Nullable Form form;
    private final boolean strict;

    public RecordOutput(RecordEncoder encoder, MarcOptions options) {
        this.encoder = encoder;
        charset = OptionValues.toCharset(options);
        strict = options.isOn(MarcOption.STRICT);
        form = switch (options.get(MarcOption.NORMALIZE).orElse("none")) {
            case "nfc" -> Normalizer.Form.NFC;
            case "nfd" -> Normalizer.Form.NFD;
            default -> null;
        };
    }

    public static RecordOutput of(MarcOptions options) {
        return new RecordOutput(OptionValues.toFormat(options).encoder(options), options);
    }

    public RecordEncoder encoder() {
        return encoder;
    }

    /** Appends a record to a collection, after the collection's start if it is the first, else after a separator. */
    public List<Problem> append(MarcRecord record, boolean first, ByteSink out) {
        return write(record, first ? Place.FIRST : Place.LATER, out);
    }

    /** Appends a member of a collection, and leaves the start and the separators to the caller. */
    public List<Problem> appendBare(MarcRecord record, ByteSink out) {
        return write(record, Place.BARE, out);
    }

    /** Appends a whole document that holds one record. */
    public List<Problem> appendAlone(MarcRecord record, ByteSink out) {
        return write(record, Place.ALONE, out);
    }

    /** Ends a collection. One that is empty has not been started yet. */
    public void finish(boolean empty, ByteSink out) {
        if (empty) {
            encoder.begin(null, out);
        }
        encoder.end(out);
    }

    private List<Problem> write(MarcRecord record, Place place, ByteSink out) {
        int mark = out.size();
        RecordFault refusal;
        try {
            return encode(record, place, out);
        } catch (RecordFault fault) {
            refusal = fault;
        } catch (RejectedRecordException e) {
            refusal = new RecordFault(e.rejection().code(), e.rejection().reason());
        } catch (RuntimeException e) {
            refusal = RecordFault.unforeseen(e);
        } catch (OutOfMemoryError e) {
            refusal = Limits.heapTooSmall();
        }
        out.setSize(mark);
        throw new RejectedRecordException(Rejection.of(record, refusal.code(), refusal.reason()));
    }

    private List<Problem> encode(MarcRecord original, Place place, ByteSink out) throws RecordFault {
        MarcRecord record =
                RecordCharsets.declare(form == null ? original : Normalizing.apply(original, form), charset);
        Problems problems = new Problems();
        if (place == Place.ALONE) {
            encoder.encodeAlone(record, out, problems);
        } else {
            if (place == Place.FIRST) {
                encoder.begin(record, out);
            } else if (place == Place.LATER) {
                encoder.separate(out);
            }
            encoder.encode(record, out, problems);
        }
        List<Problem> found = problems.drain();
        if (strict) {
            Problems.refuseRepairs(found);
        }
        return found;
    }
}
