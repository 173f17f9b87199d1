package io.github.camelmarc.format.internal.text;

import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.Tags;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Where a record keeps the number that starts each of its lines in Aleph sequential: in 001, or else in SYS. */
final class SystemNumbers {

    static final String TAG = "SYS";

    /** No catalogue is this large, so numbers from here on can mean that the record has none. */
    private static final int FIRST_MADE_UP = 900_000_000;

    private static final int MADE_UP_COUNT = 100_000_000;

    private SystemNumbers() {}

    /** Returns true if the number is a real one, and is neither in 001 nor in a SYS among the first fields. */
    static boolean needsField(String number, PackedRecord record, int fieldCount) {
        int value = Integer.parseInt(number);
        if (value == 0 || value >= FIRST_MADE_UP || number.equals(padded(record.controlNumber()))) {
            return false;
        }
        int field = record.find(TAG, 0);
        return field < 0 || field >= fieldCount || !number.equals(numberIn(record, field));
    }

    /** A made-up number differs from its neighbours', because Aleph joins adjacent lines that have the same. */
    static String of(PackedRecord record, long position) {
        int field = record.find(TAG, 0);
        String number = field < 0 ? null : numberIn(record, field);
        String controlNumber = record.controlNumber();
        number = number == null ? padded(controlNumber) : number;
        if (number != null) {
            return number;
        }
        long hash = controlNumber == null ? Arrays.hashCode(record.data()) : controlNumber.hashCode();
        return String.valueOf(FIRST_MADE_UP + Math.floorMod(hash * 1_000_003 + position, MADE_UP_COUNT));
    }

    /** Returns true if the last field is a SYS that reading the number would add again. */
    static boolean endsWithImpliedField(String number, PackedRecord record) {
        int last = record.fieldCount() - 1;
        return last >= 0
                && Tags.matches(record.tag(last), TAG)
                && number.equals(numberIn(record, last))
                && needsField(number, record, last);
    }

    /** Returns the subfield of a field that has blank indicators and only an $a, or else -1. */
    static int soleSubfield(PackedRecord record, int field) {
        boolean sole = record.endSubfield(field) == record.firstSubfield(field) + 1
                && record.text(record.headStart(field), record.headEnd(field)).equals("  ");
        return sole ? record.findSubfield(field, 'a') : -1;
    }

    private static @Nullable String numberIn(PackedRecord record, int field) {
        int subfield = soleSubfield(record, field);
        String value = subfield < 0 ? "" : record.value(subfield);
        return value.length() == AlephDialect.NUMBER_LENGTH ? padded(value) : null;
    }

    private static @Nullable String padded(@Nullable String digits) {
        if (digits == null || digits.isEmpty() || digits.length() > AlephDialect.NUMBER_LENGTH) {
            return null;
        }
        for (int i = 0; i < digits.length(); i++) {
            if (!TextLine.isDigit(digits.charAt(i))) {
                return null;
            }
        }
        return "0".repeat(AlephDialect.NUMBER_LENGTH - digits.length()) + digits;
    }
}
