package io.github.camelmarc.format.internal.xml;

import io.github.camelmarc.charset.internal.MarcCharset;
import io.github.camelmarc.format.MarcOption;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.internal.text.Transcoding;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a document's charset before its records are read.
 *
 * @param wide the charset of the whole input if tags cannot be found in its bytes, as in UTF-16; it is then framed in
 *     UTF-8
 * @param chosen the charset that the user named
 * @param declaredName the encoding in the XML declaration, or an empty string
 * @param declared the JVM's charset of that name, if it has one; UTF-8 if nothing is declared
 */
record DocumentCharset(
        @Nullable Charset wide,
        @Nullable MarcCharset chosen,
        String declaredName,
        @Nullable Charset declared) {

    private static final int EBCDIC_DECLARATION = 0x4C6FA794;
    private static final int LONGEST_NAME = 40;

    static DocumentCharset of(byte[] head, MarcOptions options) {
        String name = options.get(MarcOption.CHARSET).orElse(null);
        MarcCharset chosen = name == null ? null : MarcCharset.named(name);
        Charset shown = shownByBytes(head);
        Charset wide = shown;
        if (shown == null || !isUnicode(shown)) {
            // EBCDIC has many pages, and ISO 2022 starts as ASCII does: only a name tells which it is.
            Charset named = chosen != null ? chosen.jvmCharset() : lookUp(declaredIn(startOf(head)));
            boolean fits = named != null && !isFramable(named) && new String(head, named).contains("<?xml");
            wide = fits ? named : shown;
        }
        return new DocumentCharset(wide, chosen, "", StandardCharsets.UTF_8);
    }

    /** Returns the first bytes as text, right at least in its ASCII, and without a byte-order mark. */
    static String startOf(byte[] head) {
        Charset wide = shownByBytes(head);
        String text = new String(head, wide == null ? StandardCharsets.UTF_8 : wide);
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** XML 1.0, appendix F, but with any ASCII character first. */
    private static @Nullable Charset shownByBytes(byte[] head) {
        boolean ebcdic = head.length >= Integer.BYTES && ByteBuffer.wrap(head).getInt() == EBCDIC_DECLARATION;
        return ebcdic ? lookUp("IBM037") : Transcoding.sniff(head);
    }

    private static String declaredIn(String start) {
        byte[] bytes = start.stripLeading().getBytes(StandardCharsets.ISO_8859_1);
        return References.has(bytes, 0, "<?xml") ? new XmlTag(bytes, 0, bytes.length).attribute("encoding") : "";
    }

    static @Nullable Charset lookUp(String name) {
        try {
            return name.isBlank() ? StandardCharsets.UTF_8 : Charset.forName(name.strip());
        } catch (IllegalArgumentException e) {
            return null;
        }
    }

    /** Returns true if an angle bracket is its ASCII byte, and that byte is never part of another character. */
    static boolean isFramable(Charset charset) {
        if (charset.equals(StandardCharsets.UTF_8)) {
            return true;
        }
        String name = charset.name().toLowerCase(Locale.ROOT);
        return !name.contains("2022")
                && !name.contains("5022")
                && !name.contains("johab")
                && charset.canEncode()
                && Arrays.equals("<".getBytes(charset), new byte[] {'<'});
    }

    private static boolean isUnicode(Charset charset) {
        return charset.name().contains("UTF-");
    }

    boolean isTranscoded() {
        return wide != null;
    }

    /** Returns the charset's name as far as it is known before a record is decoded. */
    String presumedName() {
        if (wide != null) {
            return wide.name();
        }
        return chosen != null ? chosen.name() : declared != null ? declared.name() : "";
    }

    InputStream framable(InputStream in) {
        return wide == null ? in : new Transcoding(in, wide);
    }

    DocumentCharset declaring(String encoding) {
        String name = encoding.substring(0, Math.min(encoding.length(), LONGEST_NAME));
        return new DocumentCharset(wide, chosen, name, lookUp(name));
    }

    /** Returns true if the declaration names another charset than the one that the whole input is clearly in. */
    boolean contradictsWide() {
        if (wide == null || chosen != null || declaredName.isEmpty() || wide.equals(declared)) {
            return false;
        }
        boolean sameWidth = declared != null
                && isUnicode(declared)
                && declared.name().contains(wide.name().replace("BE", "").replace("LE", ""));
        return !sameWidth;
    }
}
