package io.github.camelmarc.charset.internal;

import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordFault;
import io.github.camelmarc.record.internal.Spelling;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A charset that records are read from or written in: one of the JVM's, or one that only MARC uses. */
public final class MarcCharset {

    public static final MarcCharset UTF_8 = new MarcCharset("UTF-8", StandardCharsets.UTF_8, true);
    /** What a record of plain ASCII is reported as, unless it declares UTF-8. */
    public static final MarcCharset ASCII = new MarcCharset("US-ASCII", StandardCharsets.US_ASCII, true);

    public static final MarcCharset MARC_8 = new MarcCharset("MARC-8", null, true);
    public static final MarcCharset ISO_5426 = new MarcCharset("ISO-5426", null, true);
    public static final MarcCharset CCCII = new MarcCharset("CCCII", null, true);

    private static final List<String> COMMON_NAMES = List.of(
            "UTF-8",
            "MARC-8",
            "ISO-5426",
            "CCCII",
            "Big5",
            "GBK",
            "ISO-8859-1",
            "windows-1251",
            "windows-1252",
            "KOI8-R");
    private static final Map<Charset, MarcCharset> OF_THE_JVM = new ConcurrentHashMap<>();

    private final String name;
    private final @Nullable Charset charset;
    private final boolean asciiCompatible;

    private MarcCharset(String name, @Nullable Charset charset, boolean asciiCompatible) {
        this.name = name;
        this.charset = charset;
        this.asciiCompatible = asciiCompatible;
    }

    /** Returns the charset with this name, or throws {@link MarcException}. */
    public static MarcCharset named(String name) {
        MarcCharset found = find(name);
        if (found == null) {
            throw new MarcException("There is no charset '" + name + "'. Did you mean "
                    + Spelling.nearest(name, COMMON_NAMES) + "? Choose MARC-8, ISO-5426, CCCII or a charset of Java.");
        }
        return found;
    }

    static @Nullable MarcCharset find(String name) {
        String bare =
                name.toUpperCase(Locale.ROOT).replace("-", "").replace("_", "").replace(" ", "");
        return switch (bare) {
            case "UTF8" -> UTF_8;
            case "ASCII", "USASCII" -> ASCII;
            case "MARC8", "ANSEL" -> MARC_8;
            case "ISO5426" -> ISO_5426;
            case "CCCII" -> CCCII;
            case "LATIN1" -> of(StandardCharsets.ISO_8859_1);
            case "BIG5" -> ofTheJvm("Big5");
            default -> ofTheJvm(name);
        };
    }

    private static @Nullable MarcCharset ofTheJvm(String name) {
        try {
            return of(Charset.forName(name));
        } catch (IllegalArgumentException e) {
            return null;
        }
    }

    private static MarcCharset of(Charset charset) {
        if (charset.equals(StandardCharsets.UTF_8)) {
            return UTF_8;
        }
        return OF_THE_JVM.computeIfAbsent(charset, key -> new MarcCharset(key.name(), key, keepsAscii(key)));
    }

    private static boolean keepsAscii(Charset charset) {
        byte[] ascii = new byte['~' + 1 - 0x1D];
        for (int i = 0; i < ascii.length; i++) {
            ascii[i] = (byte) (0x1D + i);
        }
        return new String(ascii, charset).equals(new String(ascii, StandardCharsets.US_ASCII));
    }

    public String name() {
        return name;
    }

    public boolean isUtf8() {
        return equals(UTF_8);
    }

    /** Returns the JVM's charset, or null for those that only MARC uses. */
    public @Nullable Charset jvmCharset() {
        return charset;
    }

    /**
     * Tells whether ASCII's characters and the delimiters are their own single bytes, as ISO 2709 and
     * {@link RecordCharsets} need. They are not in UTF-16, UTF-32 and EBCDIC.
     */
    public boolean isAsciiCompatible() {
        return asciiCompatible;
    }

    /** Throws {@link MarcException} unless {@link RecordCharsets#encode} can write the format in this charset. */
    public void requireWritable(String format) {
        if (!isWritable()) {
            throw new MarcException("The format " + format + " cannot be written in " + name + ", which "
                    + (asciiCompatible ? "Java can only read" : "does not keep ASCII as single bytes")
                    + ". Choose UTF-8 or MARC-8.");
        }
    }

    boolean isWritable() {
        return asciiCompatible && (charset == null || charset.canEncode());
    }

    boolean isUnicode() {
        return name.contains("UTF-");
    }

    /** Returns the set that is in G1 until an escape sequence says otherwise. */
    int upperSet() {
        return equals(ISO_5426) ? GraphicSets.ISO_5426 : GraphicSets.ANSEL;
    }

    EastAsianSet eastAsianSet() {
        return equals(MARC_8) ? EastAsianSet.EACC : EastAsianSet.CCCII;
    }

    TextDecoder decoder(Problems problems) {
        if (isUtf8()) {
            return new Utf8Decoder(problems);
        }
        return charset == null ? new Iso2022Decoder(this, problems) : new JvmDecoder(this, charset, problems);
    }

    RecordFault lacks(String field, int character) {
        return new RecordFault(
                "charset-unmappable",
                field + " has " + Problems.quote(Character.toString(character)) + String.format(" (U+%04X)", character)
                        + ", which " + name + " cannot write. Write UTF-8 or MARC-8, which have every character.");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MarcCharset that && name.equals(that.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
