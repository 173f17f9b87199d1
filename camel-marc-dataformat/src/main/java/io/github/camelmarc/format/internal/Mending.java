package io.github.camelmarc.format.internal;

import static io.github.camelmarc.record.internal.Problems.quote;

import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordFault;
import io.github.camelmarc.record.internal.RecordPacker;
import io.github.camelmarc.record.internal.Tags;
import org.jspecify.annotations.Nullable;

/**
 * The repairs to fields that all readers share, so that one fault has one outcome and one code in every format. Each
 * method returns a sound value as it is.
 */
public final class Mending {

    /** The code of text that came with none. It is the one that displays and indexes look at. */
    public static final String FALLBACK_CODE = "a";

    private static final int CONTROL_NUMBER = Tags.pack("001");
    private static final int LONGEST_CODE = 8;
    private static final int LONGEST_STRAY_MARK = 2;

    private Mending() {}

    /** Returns a well-formed tag. A short number gets its zeros back; a tag beyond guessing becomes 999. */
    public static String tag(@Nullable String raw, Problems problems) {
        if (raw != null && isSoundTag(raw)) {
            return raw;
        }
        String bare = raw == null ? "" : raw.strip();
        String mended = bare.matches("[0-9]{1,2}") ? "00".substring(bare.length() - 1) + bare : bare;
        if (!isSoundTag(mended)) {
            mended = "999";
        }
        if (!mended.equals(raw)) {
            String found = raw == null ? "a field has no tag" : "a field has the tag " + quote(raw);
            problems.repair("tag-invalid", found + "; it is kept as " + mended + ".");
        }
        return mended;
    }

    private static boolean isSoundTag(String tag) {
        return Tags.isWellFormed(tag) && Tags.isAlphanumeric(Tags.pack(tag));
    }

    /** Returns one printable ASCII character for indicator {@code number}; anything else becomes a blank. */
    public static String indicator(String tag, int number, @Nullable String raw, Problems problems) {
        if (raw == null || raw.isEmpty()) {
            problems.repair("indicator-missing", "field " + tag + " lacks indicator " + number + "; it is now blank.");
            return " ";
        }
        String bare = raw.length() > 1 ? raw.strip() : raw;
        String mended = bare.length() == 1 && isPrintable(bare.charAt(0)) ? bare : " ";
        if (!mended.equals(raw)) {
            problems.repair(
                    "indicator-invalid",
                    "field " + tag + " has " + quote(raw) + " as indicator " + number + "; it is now '" + mended
                            + "'.");
        }
        return mended;
    }

    /** Returns the code of a subfield in a format whose codes have one character. */
    public static String code(String tag, @Nullable String raw, Problems problems) throws RecordFault {
        if (raw == null || raw.isEmpty()) {
            problems.repair("code-missing", "a subfield of field " + tag + " has no code; it is kept as $a.");
            return FALLBACK_CODE;
        }
        if (raw.codePointCount(0, raw.length()) > LONGEST_CODE) {
            throw new RecordFault(
                    "code-too-long",
                    "field " + tag + " has the subfield code " + quote(raw) + "; 8 characters is the most.");
        }
        if (raw.length() == 1 && Character.isISOControl(raw.charAt(0))) {
            problems.repair(
                    "code-invalid", "field " + tag + " has the subfield code " + quote(raw) + "; it is now '?'.");
            return "?";
        }
        if (raw.length() > 1 || raw.charAt(0) == ' ' || !isPrintable(raw.charAt(0))) {
            problems.warn("code-unusual", "field " + tag + " has the subfield code " + quote(raw) + "; it is kept.");
        }
        return raw;
    }

    /**
     * Adds a field that has a value and no subfields. Only 00X can be a control field, so any other, such as Aleph's
     * FMT, becomes a data field with the value in $a.
     */
    public static void addControl(RecordPacker packer, String tag, String value, Problems problems) {
        if (Tags.isControl(Tags.pack(tag))) {
            packer.addControl(tag, value);
        } else {
            noteControlAsData(tag, problems);
            packer.addData(tag, "  ");
            packer.addSubfield(FALLBACK_CODE, value);
        }
    }

    public static void noteControlAsData(String tag, Problems problems) {
        problems.repair(
                "control-field-tag", "field " + tag + " has no indicators or subfields; its text is kept in $a.");
    }

    /**
     * Reports text between a field's indicators and its first subfield.
     *
     * @return true if the caller must keep it as $a; false for blanks or a stray mark, which only the report keeps
     */
    public static boolean keepsLeadingText(String tag, String text, Problems problems) {
        String found = "field " + tag + " has " + quote(text) + " before its first subfield; ";
        String bare = text.strip();
        boolean stray = bare.length() <= LONGEST_STRAY_MARK;
        for (int i = 0; stray && i < bare.length(); i++) {
            stray = bare.charAt(i) < 0x80 && (bare.length() == 1 || !Character.isLetterOrDigit(bare.charAt(i)));
        }
        if (stray) {
            problems.repair("indicator-extra", found + "it is left out.");
        } else {
            problems.repair("text-before-subfield", found + "it is kept as $a.");
        }
        return !stray;
    }

    static void noteRepeatedControlNumber(PackedRecord record, Problems problems) {
        int count = 0;
        for (int field = 0; field < record.fieldCount(); field++) {
            count += record.tag(field) == CONTROL_NUMBER ? 1 : 0;
        }
        if (count > 1) {
            problems.repair(
                    "control-number-repeated",
                    "field 001 occurs " + count + " times; all are kept, and the first identifies the record.");
        }
    }

    public static boolean isPrintable(int character) {
        return character >= ' ' && character <= '~';
    }
}
