package io.github.camelmarc.format.internal.xml;

import io.github.camelmarc.format.internal.ParseContext;
import io.github.camelmarc.record.Problem;
import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.record.internal.Bytes;
import io.github.camelmarc.record.internal.LeaderLayout;
import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordFault;
import io.github.camelmarc.record.internal.RecordPacker;
import io.github.camelmarc.record.internal.Tags;
import io.github.camelmarc.record.internal.Utf8;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Brings one record's XML into UTF-8. The declaration is believed only as far as the bytes agree with it. */
final class FrameCharset {

    /** A few characters of a double-byte charset can be valid UTF-8 by chance; this many bytes cannot. */
    private static final int TELLING_BYTES = 16;
    /** Words in Latin letters do not have this many accented ones in a row. */
    private static final int FOREIGN_RUN = 5;
    /** The controls that MARC itself uses, around text that sorting ignores. */
    private static final String NON_SORT_MARKS = "\u0088\u0089\u0098\u009C";

    private static final String WINDOWS_LATIN = "windows-1252";

    private FrameCharset() {}

    static byte[] toUtf8(byte[] frame, DocumentCharset document, ParseContext context) throws RecordFault {
        Charset wide = document.wide();
        if (wide != null) {
            context.setCharset(wide.name());
            if (document.contradictsWide()) {
                noteContradiction(document, wide.name(), context);
            }
            if (Utf8.isValid(frame, 0, frame.length)) {
                return frame;
            }
            context.problems()
                    .repair(
                            "charset-invalid-bytes",
                            "the record has bytes that are not " + wide + "; each is now U+FFFD.");
            return withReplacements(frame);
        }
        boolean valid = Utf8.isValid(frame, 0, frame.length);
        Charset declared = document.chosen() != null ? document.chosen().jvmCharset() : document.declared();
        if (valid && StandardCharsets.UTF_8.equals(declared)) {
            context.setCharset(StandardCharsets.UTF_8.name());
            return frame;
        }
        if (StandardCharsets.UTF_8.equals(declared) && hasOnlyCutCharacters(frame)) {
            context.setCharset(StandardCharsets.UTF_8.name());
            context.problems()
                    .repair("utf8-invalid", "a value ends in the middle of a character; U+FFFD takes its place.");
            return withReplacements(frame);
        }
        if (document.chosen() != null) {
            return detect(frame, context);
        }
        boolean usable = declared != null && DocumentCharset.isFramable(declared);
        String text = usable && declared != null ? decode(frame, declared) : null;
        if (valid && !isMarc8(frame, declared) && (text == null || isClearlyUtf8(frame, text))) {
            context.setCharset(StandardCharsets.UTF_8.name());
            noteContradiction(document, StandardCharsets.UTF_8.name(), context);
            return frame;
        }
        if (text != null && StandardCharsets.ISO_8859_1.equals(declared) && hasWindowsCharacters(text)) {
            declared = Charset.forName(WINDOWS_LATIN);
            text = decode(frame, declared);
        }
        if (text != null && declared != null && !isDoubtfulLatin(text, declared)) {
            context.setCharset(declared.name());
            if (!declared.equals(document.declared())) {
                noteContradiction(document, declared.name(), context);
            }
            return text.getBytes(StandardCharsets.UTF_8);
        }
        byte[] detected = detect(frame, context);
        if (!context.charset().equalsIgnoreCase(declared == null ? document.declaredName() : declared.name())) {
            noteContradiction(document, context.charset(), context);
        }
        return detected;
    }

    private static byte[] withReplacements(byte[] brokenUtf8) {
        return new String(brokenUtf8, StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_8);
    }

    /**
     * A system that cuts values at a number of bytes leaves the start of a character before the end tag. A lone byte
     * counts only if it starts an accented Latin letter in UTF-8, since any other may be a Latin-1 letter itself.
     */
    private static boolean hasOnlyCutCharacters(byte[] frame) {
        int at = Bytes.indexOfNonAscii(frame, 0, frame.length);
        while (at < frame.length) {
            int length = Utf8.sequenceLength(frame, at, frame.length);
            if (length == 0) {
                int lead = frame[at] & 0xFF;
                boolean longer = lead >= 0xE0 && at + 1 < frame.length && Utf8.isContinuation(frame[at + 1]);
                length = longer ? 2 : 1;
                if (!(longer || lead == 0xC2 || lead == 0xC3) || !References.has(frame, at + length, "</")) {
                    return false;
                }
            }
            at = Bytes.indexOfNonAscii(frame, at + length, frame.length);
        }
        return true;
    }

    private static void noteContradiction(DocumentCharset document, String found, ParseContext context) {
        String says = document.declaredName().isEmpty()
                ? "declares no encoding, which means UTF-8"
                : "declares the encoding " + Problems.quote(document.declaredName());
        context.problems().repair("xml-encoding", "the XML " + says + ", but the record is in " + found + ".");
    }

    private static @Nullable String decode(byte[] frame, Charset charset) {
        try {
            return charset.newDecoder().decode(ByteBuffer.wrap(frame)).toString();
        } catch (CharacterCodingException e) {
            return null;
        }
    }

    /** MARC-8 text in other scripts is all ASCII bytes and escapes. */
    private static boolean isMarc8(byte[] frame, @Nullable Charset declared) {
        return declared == null
                && Bytes.indexOfNonAscii(frame, 0, frame.length) == frame.length
                && Bytes.indexOf(frame, 0, frame.length, 0x1B) < frame.length;
    }

    private static boolean isClearlyUtf8(byte[] validUtf8, String asDeclared) {
        int beyondAscii = 0;
        for (byte value : validUtf8) {
            beyondAscii += value < 0 ? 1 : 0;
        }
        return beyondAscii >= (asDeclared.length() == validUtf8.length ? 1 : TELLING_BYTES);
    }

    /** Latin-1 decodes any bytes, and programs declare it whatever they write. */
    private static boolean isDoubtfulLatin(String text, Charset declared) {
        if (!declared.equals(StandardCharsets.ISO_8859_1) && !declared.name().equals(WINDOWS_LATIN)) {
            return false;
        }
        int run = 0;
        for (int at = 0; at < text.length(); at++) {
            char character = text.charAt(at);
            run = character >= 'À' && character <= 'ÿ' ? run + 1 : 0;
            if (run == FOREIGN_RUN) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasWindowsCharacters(String latin1) {
        return latin1.chars().anyMatch(c -> c >= 0x80 && c < 0xA0 && NON_SORT_MARKS.indexOf(c) < 0);
    }

    /**
     * Leaves the decoding to the detection that all formats share, which works on records. So each stretch of text
     * between markup is handed over as a subfield, and put back between the same markup.
     */
    private static byte[] detect(byte[] frame, ParseContext context) throws RecordFault {
        PackedRecord raw = stretches(frame);
        Problems problems = context.problems();
        List<Problem> found = new ArrayList<>(problems.drain());
        PackedRecord decoded = context.decode(raw);
        found.addAll(problems.drain());
        for (Problem problem : found) {
            // The leader was made up here; in XML it is the declaration that counts.
            if (!problem.code().equals("charset-declaration")) {
                problems.add(problem);
            }
        }
        ByteSink out = new ByteSink(frame.length + frame.length / 4);
        int copied = 0;
        int stretch = 0;
        for (int at = nextStretch(frame, 0); at < frame.length; at = nextStretch(frame, copied)) {
            out.put(frame, copied, at).put(decoded.data(), decoded.valueStart(stretch), decoded.valueEnd(stretch));
            copied = at + raw.valueEnd(stretch) - raw.valueStart(stretch);
            stretch++;
        }
        return out.put(frame, copied, frame.length).toByteArray();
    }

    private static PackedRecord stretches(byte[] frame) {
        RecordPacker packer = new RecordPacker();
        ByteSink text = packer.text();
        String tag = "999";
        int end = 0;
        for (int at = nextStretch(frame, 0); at < frame.length; at = nextStretch(frame, end)) {
            // The tag serves only to name the field in a message.
            for (int before = end; before + "tag=\"245\"".length() < at; before++) {
                if (References.has(frame, before, "tag=")) {
                    String found =
                            new String(frame, before + "tag=\"".length(), Tags.LENGTH, StandardCharsets.US_ASCII);
                    tag = Tags.isWellFormed(found) ? found : tag;
                }
            }
            end = stretchEnd(frame, at);
            packer.addData(tag, "  ");
            int code = text.size();
            packer.markSubfield(
                    code, code + 1, text.put('a').put(frame, at, end).size());
        }
        return packer.pack(LeaderLayout.DEFAULT.getBytes(StandardCharsets.US_ASCII));
    }

    /** Returns the start of the next stretch that has a byte beyond ASCII, or an escape. */
    private static int nextStretch(byte[] frame, int from) {
        int start = from;
        for (int at = from; at < frame.length; at++) {
            if (frame[at] < 0 || frame[at] == 0x1B) {
                return start;
            }
            start = isBoundary(frame, at) ? at + 1 : start;
        }
        return frame.length;
    }

    private static int stretchEnd(byte[] frame, int start) {
        int end = start;
        while (end < frame.length && !isBoundary(frame, end)) {
            end++;
        }
        return end;
    }

    private static boolean isBoundary(byte[] frame, int at) {
        return frame[at] == '<' || frame[at] == '>' || frame[at] == '\n' || frame[at] == '\r';
    }
}
