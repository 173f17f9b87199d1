package io.github.camelmarc.charset.internal;

import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.record.internal.Bytes;
import io.github.camelmarc.record.internal.Utf8;

/** Decodes a record in which some values are UTF-8, as happens when a second system adds its fields. */
final class MixedDecoder extends Transcoder {

    private final TextDecoder legacy;

    MixedDecoder(TextDecoder legacy) {
        super(legacy.problems);
        this.legacy = legacy;
    }

    @Override
    void beginField() {
        legacy.enter(tag());
    }

    @Override
    void value(byte[] bytes, int start, int end, ByteSink out) {
        if (Bytes.indexOfNonAscii(bytes, start, end) < end && Utf8.isValid(bytes, start, end)) {
            out.put(bytes, start, end);
        } else {
            legacy.value(bytes, start, end, out);
        }
    }

    @Override
    void designator(byte[] bytes, int start, int end, ByteSink out) {
        legacy.designator(bytes, start, end, out);
    }
}
