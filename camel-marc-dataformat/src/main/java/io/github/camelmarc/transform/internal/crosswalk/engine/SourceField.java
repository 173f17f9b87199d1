package io.github.camelmarc.transform.internal.crosswalk.engine;

import io.github.camelmarc.record.Field;
import io.github.camelmarc.record.Subfield;
import java.util.List;

/** A field as rules see it: values stripped, and the subfield codes a to z and 0 to 9 as bits. */
final class SourceField {

    static final long LETTERS = (1L << 26) - 1;
    static final SourceField NONE = new SourceField("", "");

    final String tag;
    /** The tag as a number, or -1. */
    final int number;

    final String control;
    final String indicators;
    final long[] codes;
    final String[] values;
    final long allCodes;
    final boolean from880;

    /** The occurrence number that ties this field to its partner in another script, if the record has one. */
    String pair = "";

    /** Whether this is the first field of its tag. */
    boolean leading;

    /** A field that is one piece of text. */
    SourceField(String tag, String control) {
        this(tag, control, "", List.of(), false);
    }

    SourceField(String tag, Field field) {
        this(
                tag,
                field.isControl() ? field.value() : "",
                field.indicators(),
                field.subfields(),
                field.tag().equals("880"));
    }

    private SourceField(String tag, String control, String indicators, List<Subfield> subfields, boolean from880) {
        this.tag = tag;
        this.control = control;
        this.indicators = indicators;
        this.from880 = from880;
        number = numberOf(tag);
        codes = new long[subfields.size()];
        values = new String[codes.length];
        long seen = 0;
        for (int i = 0; i < codes.length; i++) {
            Subfield subfield = subfields.get(i);
            values[i] = subfield.value().strip();
            codes[i] = subfield.code().length() == 1 && !values[i].isEmpty()
                    ? bit(subfield.code().charAt(0))
                    : 0;
            seen |= codes[i];
        }
        allCodes = seen;
    }

    /** Returns a subfield code's bit, or 0 for a code that MARC 21 does not allow. */
    static long bit(char code) {
        if (code >= 'a' && code <= 'z') {
            return 1L << (code - 'a');
        }
        return code >= '0' && code <= '9' ? 1L << (26 + code - '0') : 0;
    }

    static int numberOf(String tag) {
        int number = tag.length() == 3 ? 0 : -1;
        for (int i = 0; i < tag.length() && number >= 0; i++) {
            char digit = tag.charAt(i);
            number = digit >= '0' && digit <= '9' ? number * 10 + digit - '0' : -1;
        }
        return number;
    }

    long size() {
        long size = 1L + control.length() + values.length;
        for (String value : values) {
            size += value.length();
        }
        return size;
    }
}
