package io.github.camelmarc.format.internal.xml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.MarcReader;
import io.github.camelmarc.format.MarcWriter;
import io.github.camelmarc.record.MarcEntry;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Problem;
import io.github.camelmarc.record.Rejection;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** Small documents, and the way to and from them. Options are given as alternating names and values. */
final class XmlSamples {

    static final String LEADER = "<leader>00000nam a2200000 a 4500</leader>";
    static final String SLIM = " xmlns=\"" + Namespaces.MARCXML + "\"";

    record Written(byte[] bytes, List<String> codes) {
        String text() {
            return new String(bytes, UTF_8);
        }
    }

    private XmlSamples() {}

    static String title(String text) {
        return "<datafield tag=\"245\" ind1=\"0\" ind2=\"0\"><subfield code=\"a\">" + text + "</subfield></datafield>";
    }

    static String record(String id) {
        return record(id, "Tide tables");
    }

    static String record(String id, String title) {
        return "<record>" + LEADER + "<controlfield tag=\"001\">" + id + "</controlfield>" + title(title)
                + "</record>\n";
    }

    static String standalone(String id) {
        return record(id).replace("<record>", "<record" + SLIM + ">");
    }

    static String collection(String... records) {
        return "<collection" + SLIM + ">\n" + String.join("", records) + "</collection>\n";
    }

    static MarcOptions options(String... settings) {
        MarcOptions options = MarcOptions.defaults();
        for (int i = 0; i < settings.length; i += 2) {
            options = options.with(settings[i], settings[i + 1]);
        }
        return options;
    }

    static List<MarcEntry> read(byte[] bytes, String... settings) {
        try (MarcReader reader = MarcReader.open(new ByteArrayInputStream(bytes), "in.xml", options(settings))) {
            return reader.stream().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<MarcEntry> read(String xml, String... settings) {
        return read(xml.getBytes(UTF_8), settings);
    }

    static MarcRecord only(List<MarcEntry> entries) {
        assertThat(entries).hasSize(1);
        return entries.get(0).record();
    }

    static MarcRecord withContent(String content) {
        return only(read("<record" + SLIM + ">" + content + "</record>"));
    }

    static List<String> codes(MarcEntry entry) {
        return entry.record().problems().stream().map(Problem::code).toList();
    }

    /** Gives a record as its 001 and the codes of its problems, and a rejection as its code after a bang. */
    static List<String> outline(List<MarcEntry> entries) {
        return entries.stream()
                .map(entry -> entry instanceof Rejection rejection
                        ? "!" + rejection.code()
                        : (entry.record().controlNumber().orElse("?") + " " + String.join(" ", codes(entry))).strip())
                .toList();
    }

    static List<String> outline(String xml, String... settings) {
        return outline(read(xml, settings));
    }

    static Written write(List<MarcRecord> records, String... settings) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        List<String> codes = new ArrayList<>();
        try (MarcWriter writer = MarcWriter.open(out, options(settings))) {
            for (MarcRecord record : records) {
                writer.write(record).forEach(problem -> codes.add(problem.code()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Written(out.toByteArray(), codes);
    }

    static Written write(MarcRecord record, String... settings) {
        return write(List.of(record), settings);
    }
}
