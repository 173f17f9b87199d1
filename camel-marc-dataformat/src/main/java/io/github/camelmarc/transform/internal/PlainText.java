package io.github.camelmarc.transform.internal;

import io.github.camelmarc.charset.internal.MarcCharset;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.internal.OptionValues;
import io.github.camelmarc.format.internal.text.TextTarget;
import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordFault;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;

/** Writes text that has no escapes of its own in the chosen charset. Safe for use by several threads. */
public final class PlainText {

    private final TextTarget target;
    private final Charset charset;

    /** {@code what} names the output in the refusal of a charset that only MARC records can have. */
    public PlainText(MarcOptions options, String what) {
        MarcCharset chosen = OptionValues.toCharset(options);
        Charset general = chosen.jvmCharset();
        if (general == null) {
            throw new MarcException(what + " cannot be written in " + chosen.name()
                    + ", which only MARC programs read. Leave the charset at UTF-8, or write iso2709.");
        }
        charset = general;
        target = new TextTarget(general);
    }

    public Charset charset() {
        return charset;
    }

    /** Appends the byte-order mark, if the charset has one. */
    public void begin(ByteSink out) {
        target.begin(out);
    }

    /** Asks for the way back too, since some charsets write a look-alike for what they lack. */
    public boolean holds(String text) {
        return charset.equals(StandardCharsets.UTF_8) || new String(text.getBytes(charset), charset).equals(text);
    }

    /** Appends text that the charset {@linkplain #holds holds}. */
    public void put(String text, ByteSink out) {
        target.put(text, out);
    }

    /** Appends a record's text, composing letters and accents if the charset has them in no other way. */
    public void put(String text, ByteSink out, Problems problems) throws RecordFault {
        if (holds(text)) {
            target.put(text, out);
            return;
        }
        String composed = Normalizer.normalize(text, Normalizer.Form.NFC);
        if (!holds(composed)) {
            int lacking = composed.codePoints()
                    .filter(character -> !holds(Character.toString(character)))
                    .findFirst()
                    .orElse(composed.codePointAt(0));
            throw new RecordFault(
                    "charset-unmappable",
                    String.format(
                            "the text has %s (U+%04X), which %s cannot write. Write UTF-8.",
                            Problems.quote(Character.toString(lacking)), lacking, charset.name()));
        }
        problems.warn("text-composed", "letters and accents are composed (NFC), as " + charset.name() + " needs them.");
        target.put(composed, out);
    }
}
