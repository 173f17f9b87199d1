package io.github.camelmarc.format.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.github.camelmarc.format.internal.ParseContext;
import io.github.camelmarc.format.internal.RecordParser;
import io.github.camelmarc.format.internal.text.Rewriting;
import io.github.camelmarc.format.internal.text.TextDecoding;
import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordFault;
import io.github.camelmarc.record.internal.Utf8;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** Parses one object into a record, and settles its charset. */
final class JsonRecordParser implements RecordParser {

    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .disable(JsonFactory.Feature.CHARSET_DETECTION)
            .build();

    private static final int ESCAPE_LENGTH = 6;

    private final TextDecoding decoding;
    private final boolean legacyCharset;

    JsonRecordParser(TextDecoding decoding, boolean legacyCharset) {
        this.decoding = decoding;
        this.legacyCharset = legacyCharset;
    }

    @Override
    public PackedRecord parse(byte[] frame, ParseContext context) throws RecordFault {
        if (!legacyCharset && Utf8.isValid(frame, 0, frame.length)) {
            return decoding.decode(read(frame, false, context), context);
        }
        // Here a byte is a character until the record is decoded, so Unicode escapes must wait until then.
        boolean deferred = hasUnicodeEscape(frame);
        PackedRecord record = decoding.decode(read(deferred ? deferEscapes(frame) : frame, true, context), context);
        return deferred ? new DeferredEscapes(context.problems()).apply(record, context.packer()) : record;
    }

    private static PackedRecord read(byte[] frame, boolean bytewise, ParseContext context) throws RecordFault {
        try (JsonParser json = open(frame, bytewise)) {
            return new JsonRecordReader(json, bytewise, frame, context).read();
        } catch (IOException e) {
            throw new RecordFault(
                    "json-malformed",
                    "the record is not well-formed JSON" + explain(e) + ". Mend it and read it again.");
        }
    }

    static JsonParser open(byte[] frame, boolean bytewise) throws IOException {
        return bytewise ? JSON.createParser(new String(frame, StandardCharsets.ISO_8859_1)) : JSON.createParser(frame);
    }

    private static String explain(IOException failure) {
        if (!(failure instanceof JsonProcessingException syntax) || syntax.getLocation() == null) {
            return "";
        }
        String what = String.valueOf(syntax.getOriginalMessage()).split(": | \\(", 2)[0];
        JsonLocation place = syntax.getLocation();
        return " at its line " + place.getLineNr() + ", column " + place.getColumnNr() + ": " + Problems.quote(what);
    }

    private static boolean hasUnicodeEscape(byte[] frame) {
        for (int at = 0; at < frame.length; at += frame[at] == '\\' ? 2 : 1) {
            if (escaped(frame, at, frame.length) >= 0x80) {
                return true;
            }
        }
        return false;
    }

    /** Returns the UTF-16 unit of the escape at an index, or -1. */
    private static int escaped(byte[] bytes, int at, int end) {
        if (at + ESCAPE_LENGTH > end || bytes[at] != '\\' || bytes[at + 1] != 'u') {
            return -1;
        }
        int unit = 0;
        for (int i = 2; i < ESCAPE_LENGTH; i++) {
            unit = unit << 4 | Character.digit(bytes[at + i], 16);
        }
        return Math.max(unit, -1);
    }

    /** Rewrites the frame so that parsing leaves Unicode escapes in the text, and every backslash starts one. */
    private static byte[] deferEscapes(byte[] frame) {
        ByteSink out = new ByteSink(frame.length + 64);
        int at = 0;
        while (at < frame.length) {
            int unit = escaped(frame, at, frame.length);
            if (frame[at] == '\\' && at + 1 < frame.length && frame[at + 1] == '\\') {
                out.put("\\\\u005C");
                at++;
            } else {
                out.put(unit >= 0x80 || unit == '\\' ? "\\" : "").put(frame[at]);
            }
            at++;
        }
        return out.toByteArray();
    }

    private static final class DeferredEscapes extends Rewriting {

        private final Problems problems;

        DeferredEscapes(Problems problems) {
            this.problems = problems;
        }

        @Override
        protected void value(PackedRecord record, int field, int start, int end, ByteSink out) {
            StringBuilder text = new StringBuilder();
            int plain = start;
            for (int at = start; at < end; at++) {
                int unit = escaped(record.data(), at, end);
                if (unit >= 0) {
                    text.append(record.text(plain, at)).append((char) unit);
                    plain = at + ESCAPE_LENGTH;
                }
            }
            char[] units = text.append(record.text(plain, end)).toString().toCharArray();
            JsonRecordReader.putUtf8(units, 0, units.length, out, problems);
        }
    }
}
