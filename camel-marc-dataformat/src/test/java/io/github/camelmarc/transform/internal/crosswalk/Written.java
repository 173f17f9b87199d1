package io.github.camelmarc.transform.internal.crosswalk;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.camelmarc.format.MarcOption;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.MarcWriter;
import io.github.camelmarc.format.internal.RecordOutput;
import io.github.camelmarc.record.Field;
import io.github.camelmarc.record.Flavour;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Problem;
import io.github.camelmarc.record.Subfield;
import io.github.camelmarc.record.internal.ByteSink;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

/** A document that holds one record, with what was reported in writing it. */
public record Written(String text, List<Problem> problems) {

    private static final String BOOK = "00000nam a2200000 a 4500";

    /** Builds a book from lines such as {@code 245 10$aTitle} and {@code 001 value}; {@code LDR} sets the leader. */
    public static MarcRecord record(String... lines) {
        MarcRecord.Builder record = MarcRecord.builder().leader(BOOK).flavour(Flavour.MARC21);
        for (String line : lines) {
            String tag = line.substring(0, 3);
            if (tag.equals("LDR")) {
                record.leader(line.substring(4));
            } else if (tag.startsWith("00")) {
                record.control(tag, line.substring(4));
            } else {
                List<Subfield> subfields = Arrays.stream(line.substring(7).split("\\$", -1))
                        .map(subfield -> Subfield.of(subfield.substring(0, 1), subfield.substring(1)))
                        .toList();
                record.add(Field.data(tag, line.substring(4, 6), subfields));
            }
        }
        return record.build();
    }

    public static MarcOptions to(String format) {
        return MarcOptions.defaults().with(MarcOption.TO, format);
    }

    public static Written as(String format, String... lines) {
        return of(to(format), record(lines));
    }

    public static Written of(MarcOptions options, MarcRecord record) {
        ByteSink out = new ByteSink(1024);
        List<Problem> problems = RecordOutput.of(options).appendAlone(record, out);
        return new Written(new String(out.toByteArray(), UTF_8), problems);
    }

    public static Written collection(MarcOptions options, MarcRecord... records) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        List<Problem> problems = new ArrayList<>();
        try (MarcWriter writer = MarcWriter.open(out, options)) {
            for (MarcRecord record : records) {
                problems.addAll(writer.write(record));
            }
        }
        return new Written(out.toString(UTF_8), problems);
    }

    public List<String> codes() {
        return problems.stream().map(Problem::code).toList();
    }

    /** Returns the text of each node that an XPath finds. Namespaces are ignored. */
    public List<String> at(String xpath) {
        try {
            Document document = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(text.getBytes(UTF_8)));
            NodeList nodes = (NodeList)
                    XPathFactory.newDefaultInstance().newXPath().evaluate(xpath, document, XPathConstants.NODESET);
            return IntStream.range(0, nodes.getLength())
                    .mapToObj(i -> nodes.item(i).getTextContent())
                    .toList();
        } catch (Exception e) {
            throw new AssertionError("Cannot evaluate " + xpath + " on " + text, e);
        }
    }
}
