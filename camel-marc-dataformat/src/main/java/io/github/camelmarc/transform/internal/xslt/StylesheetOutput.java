package io.github.camelmarc.transform.internal.xslt;

import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.internal.RecordEncoder;
import io.github.camelmarc.format.internal.xml.XmlEncoding;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordFault;
import io.github.camelmarc.transform.internal.PlainText;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes a stylesheet's own results: XML inside one root, JSON as an array, HTML and text one after another. */
public final class StylesheetOutput {

    /** What a stylesheet is tried on at start-up, since a collection must begin before any record is seen. */
    private static final MarcRecord SAMPLE = MarcRecord.builder()
            .control("001", "1")
            .control("008", "000101s2000    xx            000 0 und d")
            .data("245", "00", "a", "Sample")
            .build();

    private static final Map<String, String> DOCUMENT =
            Map.of("encoding", "UTF-8", "omit-xml-declaration", "yes", "standalone", "omit", "byte-order-mark", "no");
    private static final Pattern HTML_START = Pattern.compile("(?i)(<!DOCTYPE[^>]*>\\s*)?<html[\\s>]");

    private final Stylesheet stylesheet;
    private final String method;
    private final RecordEncoder encoder;

    public StylesheetOutput(Stylesheet stylesheet, MarcOptions options) {
        this.stylesheet = stylesheet;
        Map<String, String> member = with(with(DOCUMENT, "doctype-system", ""), "doctype-public", "");
        String sample = sample(member);
        String implied = HTML_START.matcher(sample).lookingAt() ? "html" : "xml";
        method = Objects.requireNonNullElse(stylesheet.declared("method"), implied);
        encoder = method.equals("xml")
                ? XmlEncoding.around(new Xml(Envelope.suiting(sample), with(member, "method", "xml")), options)
                : new Text(new PlainText(options, "The result of a stylesheet"));
    }

    private String sample(Map<String, String> serialization) {
        try {
            return stylesheet.run(SAMPLE, serialization, new Problems()).strip();
        } catch (RecordFault fault) {
            // A stylesheet may well refuse the sample. If it fails on real records, they are rejected.
            return "";
        }
    }

    private static Map<String, String> with(Map<String, String> serialization, String property, String value) {
        Map<String, String> changed = new HashMap<>(serialization);
        changed.put(property, value);
        return Map.copyOf(changed);
    }

    public RecordEncoder encoder() {
        return encoder;
    }

    public String extension() {
        return switch (method) {
            case "xml", "json" -> method;
            case "html", "xhtml" -> "html";
            default -> "text/csv".equals(stylesheet.declared("media-type")) ? "csv" : "txt";
        };
    }

    public String mediaType() {
        String usual = switch (method) {
            case "xml", "json" -> "application/" + method;
            case "html", "xhtml" -> "text/html";
            default -> "text/plain";
        };
        return Objects.requireNonNullElse(stylesheet.declared("media-type"), usual);
    }

    private String noted(String result, Problems problems) {
        if (result.isEmpty()) {
            problems.warn("xslt-no-output", "XSLT " + stylesheet.name() + " writes nothing for this record.");
        }
        return result;
    }

    private final class Xml implements RecordEncoder {

        private final Envelope envelope;
        private final Map<String, String> serialization;

        Xml(Envelope envelope, Map<String, String> serialization) {
            this.envelope = envelope;
            this.serialization = serialization;
        }

        @Override
        public void begin(@Nullable MarcRecord first, ByteSink out) {
            out.put(envelope.startTag()).put('\n');
        }

        @Override
        public void encode(MarcRecord record, ByteSink out, Problems problems) throws RecordFault {
            String member = noted(
                    envelope.member(
                            stylesheet.run(record, serialization, problems).strip()),
                    problems);
            if (!member.isEmpty()) {
                out.put(member).put('\n');
            }
        }

        @Override
        public void end(ByteSink out) {
            out.put(envelope.endTag()).put('\n');
        }

        @Override
        public void encodeAlone(MarcRecord record, ByteSink out, Problems problems) throws RecordFault {
            String result = noted(stylesheet.run(record, DOCUMENT, problems).strip(), problems);
            out.put(result.isEmpty() ? envelope.startTag() + envelope.endTag() : result)
                    .put('\n');
        }
    }

    private final class Text implements RecordEncoder {

        private final PlainText text;
        private final Map<String, String> serialization;
        private final boolean json = method.equals("json");

        Text(PlainText text) {
            this.text = text;
            // HTML names its charset, and both it and JSON can escape what the charset lacks.
            boolean escapes = !method.equals("text");
            serialization = escapes ? with(DOCUMENT, "encoding", text.charset().name()) : DOCUMENT;
        }

        @Override
        public void begin(@Nullable MarcRecord first, ByteSink out) {
            text.begin(out);
            text.put(json ? "[\n" : "", out);
        }

        @Override
        public void encode(MarcRecord record, ByteSink out, Problems problems) throws RecordFault {
            text.put(noted(stylesheet.run(record, serialization, problems), problems), out, problems);
        }

        @Override
        public void separate(ByteSink out) {
            text.put(json ? ",\n" : "", out);
        }

        @Override
        public void end(ByteSink out) {
            text.put(json ? "\n]\n" : "", out);
        }

        @Override
        public void encodeAlone(MarcRecord record, ByteSink out, Problems problems) throws RecordFault {
            text.begin(out);
            encode(record, out, problems);
        }
    }
}
