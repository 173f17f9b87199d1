package io.github.camelmarc.format.internal.xml;

import io.github.camelmarc.record.Origin;
import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.record.internal.RecordAccess;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes a record's original XML stand alone, with the namespaces and the charset that were declared around it. */
public final class XmlOrigins {

    /** Starts the instruction that marks a rejects file, whose many documents are then no fault. */
    static final String REJECTS_MARK = "<?camel-marc-rejects ";

    private static final Set<String> FORMATS = Set.of("marcxml", "marcxchange", "oai-marc", "cmarcxml", "tagxml", "dc");

    private XmlOrigins() {}

    public static boolean isXml(Origin origin) {
        return FORMATS.contains(origin.format());
    }

    /**
     * Returns the record's element as a document, whose line 1 is {@code origin.line()}. Nothing in it is mended.
     * Returns null if the record had no element of its own: it is not from XML, or is a deletion from OAI-PMH.
     */
    public static @Nullable String document(Origin origin) {
        byte[] bytes = RecordAccess.get().bytes(origin);
        if (!isXml(origin) || bytes.length == 0) {
            return null;
        }
        XmlTag tag = new XmlTag(bytes, 0, bytes.length);
        if (tag.local.equals("header")) {
            return null;
        }
        int nameEnd = 1 + tag.name.length();
        ByteSink out = new ByteSink(bytes.length).put(bytes, 0, nameEnd);
        declare(origin, tag.attributes().keySet(), out);
        out.put(bytes, nameEnd, bytes.length);
        Charset charset = DocumentCharset.lookUp(charsetOfBytes(origin));
        return new String(out.array(), 0, out.size(), charset == null ? StandardCharsets.ISO_8859_1 : charset);
    }

    /** Appends the original bytes inside a collection of their own. */
    public static void appendAsDocument(Origin origin, ByteSink out) {
        out.put("<?xml version=\"1.0\" encoding=\"" + charsetOfBytes(origin) + "\"?>" + REJECTS_MARK
                + "version=\"1\"?>\n");
        declare(origin, Set.of(), out.put("<collection"));
        byte[] bytes = RecordAccess.get().bytes(origin);
        out.put(">\n").put(bytes).put(bytes[bytes.length - 1] == '\n' ? "" : "\n");
        out.put("</collection>\n");
    }

    private static String charsetOfBytes(Origin origin) {
        Charset charset = DocumentCharset.lookUp(origin.charset());
        boolean utf8 = origin.charset().isEmpty() || (charset != null && !DocumentCharset.isFramable(charset));
        return utf8 ? StandardCharsets.UTF_8.name() : origin.charset();
    }

    private static void declare(Origin origin, Set<String> except, ByteSink out) {
        for (Map.Entry<String, String> namespace :
                RecordAccess.get().namespaces(origin).entrySet()) {
            if (!except.contains(namespace.getKey())) {
                String value = namespace
                        .getValue()
                        .replace("\"", "&quot;")
                        .replace('\n', ' ')
                        .replace('\r', ' ');
                out.put((" " + namespace.getKey() + "=\"" + value + "\"").getBytes(StandardCharsets.ISO_8859_1));
            }
        }
    }
}
