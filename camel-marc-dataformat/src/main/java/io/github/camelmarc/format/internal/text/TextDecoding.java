package io.github.camelmarc.format.internal.text;

import io.github.camelmarc.charset.internal.RecordCharsets;
import io.github.camelmarc.format.internal.ParseContext;
import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.RecordFault;
import io.github.camelmarc.record.internal.Utf8;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Brings a parsed record to UTF-8. {@code transcodedFrom} is the input's charset if its frames are UTF-8 already. */
public record TextDecoding(@Nullable Charset transcodedFrom) {

    static final TextDecoding PLAIN = new TextDecoding(null);

    public PackedRecord decode(PackedRecord raw, ParseContext context) throws RecordFault {
        if (transcodedFrom == null) {
            return context.decode(raw);
        }
        context.setCharset(transcodedFrom.name());
        if (!Utf8.isValid(raw.data(), 0, raw.data().length)) {
            context.setControlNumber(raw.controlNumber());
            throw new RecordFault(
                    "text-undecodable",
                    "the record has bytes that are not " + transcodedFrom.name() + ". Mend them in the input.");
        }
        RecordCharsets.checkText(raw, context.problems());
        return raw;
    }
}
