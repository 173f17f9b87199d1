package io.github.camelmarc.transform.internal.xslt;

import io.github.camelmarc.format.MarcOption;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.internal.Format;
import io.github.camelmarc.format.internal.Limits;
import io.github.camelmarc.format.internal.RecordEncoder;
import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordFault;
import java.io.ByteArrayInputStream;
import java.io.StringWriter;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.s9api.NullDestination;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.Serializer;
import net.sf.saxon.s9api.XdmDestination;
import net.sf.saxon.s9api.XmlProcessingError;
import net.sf.saxon.s9api.Xslt30Transformer;
import net.sf.saxon.s9api.XsltCompiler;
import net.sf.saxon.s9api.XsltExecutable;
import net.sf.saxon.s9api.streams.Steps;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXParseException;

/** Runs a stylesheet on Saxon. Safe for use by several threads. */
final class SaxonStylesheet implements Stylesheet {

    private static final int MOST_ERRORS_SHOWN = 5;
    private static final int LONGEST_MESSAGE = 500;
    private static final Pattern COLLECTION_TEST = Pattern.compile("[}:]collection(?![\\w.-])");

    private final String name;
    private final XsltExecutable executable;
    private final Properties declared;
    private final boolean expectsCollection;
    private final RecordEncoder marcxml;

    SaxonStylesheet(Source source, String name, MarcOptions options) {
        // Indented by default: the Library of Congress's stylesheets need the white space to keep subfields apart.
        String compact = options.get(MarcOption.COMPACT).orElse(null);
        marcxml = Format.MARCXML.encoder(MarcOptions.defaults().with(MarcOption.COMPACT, compact));
        this.name = name;
        Processor processor = new Processor(false);
        StylesheetResources.install(processor.getUnderlyingConfiguration(), options.isOn(MarcOption.XSLT_NETWORK));
        // Errors arrive as exceptions; Saxon would also print them.
        processor.getUnderlyingConfiguration().setErrorReporterFactory(configuration -> error -> {});
        executable = compile(processor.newXsltCompiler(), source, name);
        declared = executable
                .getUnderlyingCompiledStylesheet()
                .getDeclaredSerializationProperties()
                .getProperties();
        expectsCollection = namesCollection(executable);
    }

    private static XsltExecutable compile(XsltCompiler compiler, Source source, String name) {
        List<XmlProcessingError> errors = new ArrayList<>();
        compiler.setErrorList(errors);
        try {
            return compiler.compile(source);
        } catch (SaxonApiException e) {
            String listed = errors.stream()
                    .filter(error -> !error.isWarning())
                    .map(error -> describe(
                            error.getLocation().getSystemId(),
                            error.getLocation().getLineNumber(),
                            error.getMessage(),
                            error.getCause()))
                    .distinct()
                    .limit(MOST_ERRORS_SHOWN)
                    .collect(Collectors.joining("\n  "));
            throw new MarcException(
                    "XSLT " + name + " cannot be compiled:\n  " + (listed.isEmpty() ? describe(e) : listed), e);
        }
    }

    /** Looks through the compiled paths and patterns, those of imported stylesheets too, for a step to a collection. */
    private static boolean namesCollection(XsltExecutable executable) {
        XdmDestination plan = new XdmDestination();
        try {
            executable.explain(plan);
        } catch (SaxonApiException | RuntimeException e) {
            // Saxon cannot explain every construct that it can run.
            return false;
        }
        return plan.getXdmNode()
                .select(Steps.descendant().then(Steps.attribute("nodeTest").cat(Steps.attribute("test"))))
                .anyMatch(test -> COLLECTION_TEST.matcher(test.getStringValue()).find());
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public @Nullable String declared(String property) {
        return declared.getProperty(property);
    }

    @Override
    public String run(MarcRecord record, Map<String, String> serialization, Problems problems) throws RecordFault {
        List<String> lastWords = new ArrayList<>();
        List<URI> otherDocuments = new ArrayList<>();
        try {
            Xslt30Transformer transformer = executable.load30();
            transformer.setMessageHandler(message -> {
                String text = oneLine(message.getStringValue());
                if (message.isTerminate()) {
                    lastWords.add(text);
                } else {
                    problems.warn("xslt-message", "XSLT " + name + " says: " + text);
                }
            });
            transformer.setResultDocumentHandler(uri -> {
                otherDocuments.add(uri);
                return new NullDestination();
            });
            // Saxon wants a base before it asks the handler above.
            transformer.setBaseOutputURI("file:/");
            StringWriter result = new StringWriter();
            Serializer serializer = transformer.newSerializer(result);
            serialization.forEach((property, value) -> serializer.setOutputProperty(new QName(property), value));
            transformer.transform(input(record, problems), serializer);
            if (!otherDocuments.isEmpty()) {
                throw new RecordFault(
                        "xslt-failed",
                        "XSLT " + name + " has xsl:result-document, which cannot write files here."
                                + " Put the result in the main output.");
            }
            return result.toString();
        } catch (SaxonApiException | RuntimeException e) {
            String reason = lastWords.isEmpty() ? "failed: " + describe(e) : "stopped: " + lastWords.get(0);
            throw new RecordFault("xslt-failed", "XSLT " + name + " " + reason);
        } catch (StackOverflowError e) {
            throw new RecordFault("xslt-failed", "XSLT " + name + " calls itself too deeply on this record.");
        } catch (OutOfMemoryError e) {
            throw Limits.heapTooSmall();
        }
    }

    private Source input(MarcRecord record, Problems problems) throws RecordFault {
        try {
            return asMarcXml(record, problems);
        } catch (RecordFault fault) {
            // The writer's own advice, to choose another format, would not help here.
            String finding = fault.reason().replaceFirst(" Write .*", "");
            throw new RecordFault(
                    fault.code(), finding + " A stylesheet needs MARCXML: convert this record without it.");
        }
    }

    private Source asMarcXml(MarcRecord record, Problems problems) throws RecordFault {
        // MARCXML has no format attribute, and would report its loss; the caller still has it.
        MarcRecord plain = record.format().isEmpty()
                ? record
                : record.toBuilder().format(null).build();
        ByteSink xml = new ByteSink(1 << 13);
        if (expectsCollection) {
            marcxml.begin(plain, xml);
            dropLineEnd(xml);
            marcxml.encode(plain, xml, problems);
            dropLineEnd(xml);
            marcxml.end(xml);
        } else {
            marcxml.encodeAlone(plain, xml, problems);
        }
        return new StreamSource(new ByteArrayInputStream(xml.array(), 0, xml.size()));
    }

    /** Built-in templates would copy it into the result. */
    private static void dropLineEnd(ByteSink xml) {
        if (xml.array()[xml.size() - 1] == '\n') {
            xml.setSize(xml.size() - 1);
        }
    }

    private static String describe(Exception failure) {
        return failure instanceof SaxonApiException saxon
                ? describe(saxon.getSystemId(), saxon.getLineNumber(), saxon.getMessage(), saxon)
                : describe(null, -1, failure.getMessage(), failure);
    }

    private static String describe(
            @Nullable String uri, int line, @Nullable String message, @Nullable Throwable cause) {
        for (Throwable inner = cause; inner != null; inner = inner.getCause()) {
            if (inner instanceof SAXParseException xml) {
                return describe(xml.getSystemId(), xml.getLineNumber(), xml.getMessage(), null);
            }
            if (inner instanceof StylesheetResources.Refusal refusal) {
                return describe(uri, line, refusal.getMessage(), null);
            }
        }
        String file = uri == null ? "" : uri.substring(uri.lastIndexOf('/') + 1).replace("%20", " ") + ", ";
        return (line > 0 ? file + "line " + line + ": " : "") + oneLine(String.valueOf(message));
    }

    private static String oneLine(String text) {
        String start = text.length() > LONGEST_MESSAGE ? text.substring(0, LONGEST_MESSAGE) + "..." : text;
        return start.replaceAll("[\\s\\p{Cc}]+", " ").strip();
    }
}
