package io.github.camelmarc.format.internal;

import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.record.MarcException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The registry: one entry for each format.
 *
 * <p>Readers and writers are named by class, below the root package, and loaded on first use. So a short command pays
 * only for the formats that it touches, and the crosswalks can live in a package that this one does not import.
 */
public enum Format {
    ISO2709("mrc", "application/marc", "format.internal.iso2709.Iso2709Input", "format.internal.iso2709.Iso2709Output"),
    MARCXML("xml", "application/marcxml+xml", "format.internal.xml.XmlInput", "format.internal.xml.MarcXmlOutput"),
    MARCXCHANGE("xml", "application/xml", "format.internal.xml.XmlInput", "format.internal.xml.MarcXchangeOutput"),
    JSON("json", "application/json", "format.internal.json.JsonInput", "format.internal.json.JsonOutput"),
    JSONL("jsonl", "application/jsonl", "format.internal.json.JsonInput", "format.internal.json.JsonLinesOutput"),
    MRK("mrk", "text/plain", "format.internal.text.MrkInput", "format.internal.text.MrkOutput"),
    ALEPH("seq", "text/plain", "format.internal.text.AlephInput", "format.internal.text.AlephOutput"),
    LINE("txt", "text/plain", "format.internal.text.LineInput", "format.internal.text.LineOutput"),
    OAI_MARC("xml", "application/xml", "format.internal.xml.XmlInput", "format.internal.xml.OaiMarcOutput"),
    CMARCXML("xml", "application/xml", "format.internal.xml.XmlInput", "format.internal.xml.CmarcXmlOutput"),
    TAGXML("xml", "application/xml", "format.internal.xml.XmlInput", "format.internal.xml.TagXmlOutput"),
    DC("xml", "application/xml", "format.internal.xml.XmlInput", "transform.internal.crosswalk.DublinCoreOutput"),
    MODS("xml", "application/mods+xml", null, "transform.internal.crosswalk.ModsOutput"),
    TEI("xml", "application/tei+xml", null, "transform.internal.crosswalk.TeiOutput"),
    HTML("html", "text/html", null, "transform.internal.display.HtmlOutput"),
    CSV("csv", "text/csv", null, "transform.internal.csv.CsvOutput");

    private final String formatName = name().toLowerCase(Locale.ROOT).replace('_', '-');
    private final String extension;
    private final String mediaType;
    private final @Nullable String inputClass;
    private final String outputClass;

    Format(String extension, String mediaType, @Nullable String inputClass, String outputClass) {
        this.extension = extension;
        this.mediaType = mediaType;
        this.inputClass = inputClass;
        this.outputClass = outputClass;
    }

    public static Format named(String name) {
        for (Format format : values()) {
            if (format.formatName.equalsIgnoreCase(name)) {
                return format;
            }
        }
        throw new MarcException(
                "There is no format '" + name + "'. Choose one of: " + String.join(", ", names()) + ".");
    }

    public static List<String> names() {
        List<String> names = new ArrayList<>();
        for (Format format : values()) {
            names.add(format.formatName);
        }
        return names;
    }

    public static List<String> readableNames() {
        List<String> names = new ArrayList<>();
        for (Format format : values()) {
            if (format.isReadable()) {
                names.add(format.formatName);
            }
        }
        return names;
    }

    /** Returns the usual file extension, without the dot. */
    public String extension() {
        return extension;
    }

    public String mediaType() {
        return mediaType;
    }

    public boolean isReadable() {
        return inputClass != null;
    }

    public InputFormat input() {
        if (inputClass == null) {
            throw new MarcException("The format " + formatName + " can be written but not read.");
        }
        return load(inputClass, InputFormat.class);
    }

    public RecordEncoder encoder(MarcOptions options) {
        return load(outputClass, OutputFormat.class).encoder(options);
    }

    /** Creates an instance of a public class below the root package. */
    public static <T> T load(String className, Class<T> type) {
        try {
            return type.cast(Class.forName("io.github.camelmarc." + className)
                    .getConstructor()
                    .newInstance());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("The camel-marc jar lacks a usable " + className, e);
        }
    }

    /** Returns the name that users give. */
    @Override
    public String toString() {
        return formatName;
    }
}
