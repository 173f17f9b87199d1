package io.github.camelmarc.validate.internal;

import io.github.camelmarc.format.MarcOption;
import io.github.camelmarc.format.internal.xml.Namespaces;
import io.github.camelmarc.format.internal.xml.XmlOrigins;
import io.github.camelmarc.record.Flavour;
import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.internal.Schemas;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import javax.xml.XMLConstants;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Holds the XML that a record was read from against an XSD. Safe for use by several threads. */
final class XsdCheck {

    /** An XSD, and the namespace that a record's elements are taken to be in; null leaves them in their own. */
    record Target(Schema schema, @Nullable String namespace) {}

    private static final Map<String, Schema> BUILT_IN = new ConcurrentHashMap<>();

    private final @Nullable Schema own;
    private final Queue<XsdPass> idle = new ConcurrentLinkedQueue<>();

    XsdCheck(@Nullable String file) {
        own = file == null ? null : ownSchema(file);
    }

    private static Schema ownSchema(String file) {
        byte[] content = Dictionaries.read(MarcOption.XSD, file, "Name an XSD file.");
        try {
            return compile(new StreamSource(
                    new ByteArrayInputStream(content), Path.of(file).toUri().toString()));
        } catch (SAXException e) {
            String line =
                    e instanceof SAXParseException at && at.getLineNumber() > 0 ? ", line " + at.getLineNumber() : "";
            throw new MarcException(
                    file + line + ": this is not a usable XSD. " + e.getMessage()
                            + " What it includes or imports must be a local file.",
                    e);
        }
    }

    private static Schema compile(StreamSource source) throws SAXException {
        SchemaFactory factory = SchemaFactory.newDefaultInstance();
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file");
        factory.setErrorHandler(new DefaultHandler() {
            @Override
            public void error(SAXParseException e) throws SAXException {
                throw e;
            }
        });
        return factory.newSchema(source);
    }

    private static Schema builtIn(String name) {
        return BUILT_IN.computeIfAbsent(name, unused -> {
            try {
                return compile(new StreamSource(new ByteArrayInputStream(Schemas.bytes("xsd/" + name + ".xsd"))));
            } catch (SAXException e) {
                throw new IllegalStateException(e);
            }
        });
    }

    void check(MarcRecord record, RecordView view, @Nullable Dictionary dictionary, Violations found) {
        String format = record.origin().format();
        boolean hasSchema = own != null
                || List.of("marcxml", "marcxchange", "cmarcxml", "tagxml").contains(format);
        String document = hasSchema && found.isOn(Rule.INVALID_XML) ? XmlOrigins.document(record.origin()) : null;
        if (document == null) {
            return;
        }
        XsdPass pass = idle.poll();
        if (pass == null) {
            pass = new XsdPass();
        }
        for (XsdPass.Complaint complaint : pass.run(document, namespace -> target(record, namespace))) {
            XsdWording.report(complaint, record.origin().line(), view, dictionary, found);
        }
        if (!pass.isWorn()) {
            idle.add(pass);
        }
    }

    /** The reader has reported a wrong namespace already, so the record is judged as if it had the right one. */
    private Target target(MarcRecord record, String namespace) {
        if (own != null) {
            return new Target(own, null);
        }
        String format = record.origin().format();
        String meant = namespace.strip();
        if (format.equals("tagxml")) {
            return new Target(builtIn("cmarc-tagged"), "");
        }
        if (meant.equals(Namespaces.MARCXCHANGE_2)) {
            return new Target(builtIn("marcxchange-2.0"), meant);
        }
        // MARCXML's schema has MARC 21's leader; MarcXchange is the same structure for any flavour.
        boolean marcxml =
                meant.equals(Namespaces.MARCXML) || (format.equals("marcxml") && record.flavour() == Flavour.MARC21);
        return marcxml
                ? new Target(builtIn("marcxml"), Namespaces.MARCXML)
                : new Target(builtIn("marcxchange-1.1"), Namespaces.MARCXCHANGE_1);
    }
}
