package io.github.camelmarc.format.internal.json;

import io.github.camelmarc.charset.internal.MarcCharset;
import io.github.camelmarc.charset.internal.RecordCharsets;
import io.github.camelmarc.format.MarcOption;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.internal.Format;
import io.github.camelmarc.format.internal.OptionValues;
import io.github.camelmarc.format.internal.RecordEncoder;
import io.github.camelmarc.format.internal.text.Losses;
import io.github.camelmarc.format.internal.text.TextTarget;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.record.internal.Bytes;
import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordAccess;
import io.github.camelmarc.record.internal.RecordFault;
import java.nio.charset.Charset;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Puts records into an array or on lines, in the chosen charset. */
final class JsonEncoder implements RecordEncoder {

    private final Format format;
    private final JsonLayout layout;
    private final MarcCharset charset;
    /** Null for UTF-8, and for the charsets that only MARC has. */
    private final @Nullable TextTarget target;

    JsonEncoder(Format format, MarcOptions options) {
        this.format = format;
        layout = new JsonLayout(format == Format.JSON && !options.isOn(MarcOption.COMPACT));
        charset = OptionValues.toCharset(options);
        Charset general = charset.isUtf8() ? null : charset.jvmCharset();
        target = general == null ? null : new TextTarget(general);
    }

    @Override
    public void begin(@Nullable MarcRecord first, ByteSink out) {
        if (target != null) {
            target.begin(out);
        }
        punctuate(first == null ? "[" : "[\n", out);
    }

    @Override
    public void separate(ByteSink out) {
        punctuate(",\n", out);
    }

    @Override
    public void end(ByteSink out) {
        punctuate("\n]\n", out);
    }

    private void punctuate(String text, ByteSink out) {
        if (format == Format.JSONL) {
            return;
        }
        if (target == null) {
            out.put(text);
        } else {
            target.put(text, out);
        }
    }

    @Override
    public void encode(MarcRecord record, ByteSink out, Problems problems) throws RecordFault {
        write(record, format == Format.JSONL, out, problems);
    }

    @Override
    public void encodeAlone(MarcRecord record, ByteSink out, Problems problems) throws RecordFault {
        if (target != null) {
            target.begin(out);
        }
        write(record, true, out, problems);
    }

    private void write(MarcRecord record, boolean endsLine, ByteSink out, Problems problems) throws RecordFault {
        Losses.note(record, format, problems);
        PackedRecord packed = RecordAccess.packed(record);
        int mark = out.size();
        layout.write(
                charset.isUtf8() || target != null ? packed : RecordCharsets.encode(packed, charset, problems), out);
        if (endsLine) {
            out.put('\n');
        }
        if (target != null) {
            target.put(escapeBeyond(target.charset(), TextTarget.takeBack(out, mark)), out);
        }
    }

    /** Escapes what the charset lacks, and what it writes with a byte that looks like a backslash. */
    private static String escapeBeyond(Charset charset, String json) {
        boolean unicode = charset.name().contains("UTF-");
        StringBuilder safe = new StringBuilder(json.length());
        int at = 0;
        while (at < json.length()) {
            int next = json.offsetByCodePoints(at, 1);
            if (unicode || json.charAt(at) < 0x80 || survives(json.substring(at, next), charset)) {
                safe.append(json, at, next);
            } else {
                for (int i = at; i < next; i++) {
                    safe.append("\\u").append(HexFormat.of().toHexDigits(json.charAt(i)));
                }
            }
            at = next;
        }
        return safe.toString();
    }

    private static boolean survives(String character, Charset charset) {
        byte[] bytes = character.getBytes(charset);
        return new String(bytes, charset).equals(character)
                && Bytes.indexOf(bytes, 0, bytes.length, '\\') == bytes.length;
    }
}
