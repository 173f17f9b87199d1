package io.github.camelmarc.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.github.camelmarc.record.MarcEntry;
import io.github.camelmarc.validate.internal.Violation;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** A finding a line, as a JSON object. Scripts rely on the keys. */
final class JsonLinesReport implements FindingsReport {

    private final JsonGenerator json;

    JsonLinesReport(OutputStream out) throws IOException {
        json = new JsonFactory().createGenerator(out).setRootValueSeparator(null);
    }

    @Override
    public void add(Subject subject, List<Violation> findings) throws IOException {
        MarcEntry entry = subject.entry();
        String id = subject.id().orElse(null);
        for (Violation finding : findings) {
            json.writeStartObject();
            json.writeStringField("file", subject.file());
            json.writeNumberField("position", entry == null ? 0 : entry.origin().position());
            json.writeStringField("id", id);
            long line = finding.line() > 0 || entry == null
                    ? finding.line()
                    : entry.origin().line();
            if (line > 0) {
                json.writeNumberField("line", line);
            }
            json.writeStringField("level", finding.level().toString());
            json.writeStringField("severity", finding.severity().toString());
            json.writeStringField("rule", finding.rule().toString());
            json.writeStringField("path", finding.path());
            json.writeStringField("label", finding.spot().label());
            json.writeStringField("value", finding.value());
            json.writeStringField("allowed", finding.allowed());
            json.writeStringField("message", finding.message());
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    @Override
    public void finish() throws IOException {
        json.flush();
    }
}
