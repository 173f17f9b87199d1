package io.github.camelmarc.transform.internal.xslt;

import io.github.camelmarc.format.MarcOption;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.MarcReader;
import io.github.camelmarc.format.internal.Format;
import io.github.camelmarc.format.internal.OptionValues;
import io.github.camelmarc.record.MarcEntry;
import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Problem;
import io.github.camelmarc.record.RejectedRecordException;
import io.github.camelmarc.record.Rejection;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordFault;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Runs a stylesheet whose result is a MARC record again. Safe for use by several threads. */
public final class StylesheetRecords {

    private static final Map<String, String> SERIALIZATION = Map.of(
            "method", "xml",
            "encoding", "UTF-8",
            "indent", "no",
            "omit-xml-declaration", "yes",
            "standalone", "omit",
            "doctype-system", "",
            "doctype-public", "");

    private static final Pattern NOTHING =
            Pattern.compile("\\s*(<([\\w.-]+:)?collection(\\s[^<>]*)?(/>|>\\s*</[^<>]+>)\\s*)?");
    private static final String ADVICE = " To write the stylesheet's own output, leave out the option 'to' (--to).";

    private final Stylesheet stylesheet;
    private final MarcOptions reading;
    private final boolean strict;

    public StylesheetRecords(Stylesheet stylesheet, MarcOptions options) {
        this.stylesheet = stylesheet;
        strict = options.isOn(MarcOption.STRICT);
        reading = MarcOptions.defaults().with(MarcOption.FROM, Format.MARCXML.toString());
        String method = stylesheet.declared("method");
        if (method != null && !method.equals("xml")) {
            throw new MarcException("XSLT " + stylesheet.name() + " writes " + method + ", not MARCXML, so its result"
                    + " cannot be written as " + OptionValues.toFormat(options) + "." + ADVICE);
        }
    }

    /** Returns the result with the origin and problems of the record, or null if the result is empty. */
    public @Nullable MarcRecord apply(MarcRecord record) {
        try {
            Problems problems = new Problems();
            String xml = stylesheet.run(record, SERIALIZATION, problems);
            MarcRecord result = NOTHING.matcher(xml).matches() ? null : read(xml);
            return result == null ? null : merge(record, result, problems);
        } catch (RecordFault fault) {
            throw new RejectedRecordException(Rejection.of(record, fault.code(), fault.reason()));
        }
    }

    private MarcRecord read(String xml) throws RecordFault {
        InputStream in = new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8));
        try (MarcReader reader = MarcReader.open(in, "the result", reading)) {
            Iterator<MarcEntry> entries = reader.iterator();
            MarcEntry entry = entries.hasNext() ? entries.next() : null;
            // The reader would make a minimal record of Dublin Core, and most of the original would be lost.
            if (entry == null || entry.origin().format().equals(Format.DC.toString())) {
                throw notMarc(xml);
            }
            if (entry instanceof Rejection rejection) {
                throw fault("gives a record that cannot be read: " + rejection.reason());
            }
            if (entries.hasNext()) {
                throw fault("makes several records of one." + ADVICE);
            }
            return entry.record();
        } catch (MarcException | IOException e) {
            throw notMarc(xml);
        }
    }

    private MarcRecord merge(MarcRecord record, MarcRecord result, Problems problems) throws RecordFault {
        for (Problem problem : result.problems()) {
            // The order is the record's own, and nobody sees the XML in which it stood.
            if (!problem.code().equals("xml-field-order") && !record.problems().contains(problem)) {
                problems.add(problem);
            }
        }
        List<Problem> found = problems.drain();
        if (strict) {
            Problems.refuseRepairs(found);
        }
        MarcRecord.Builder merged = record.toBuilder()
                .leader(result.leader())
                .fields(result.fields())
                .type(result.type().orElse(null))
                .id(result.id().orElse(null));
        result.format().ifPresent(merged::format);
        found.forEach(merged::problem);
        return merged.build();
    }

    private RecordFault notMarc(String xml) {
        return fault("does not give MARCXML: its result starts with " + Problems.quote(xml.strip()) + "." + ADVICE);
    }

    private RecordFault fault(String reason) {
        return new RecordFault("xslt-not-marc", "XSLT " + stylesheet.name() + " " + reason);
    }
}
