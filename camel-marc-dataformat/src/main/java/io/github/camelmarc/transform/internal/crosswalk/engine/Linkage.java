package io.github.camelmarc.transform.internal.crosswalk.engine;

import io.github.camelmarc.record.Field;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Subfield $6 of MARC 21: the partner's tag, and the occurrence number in two digits or more. */
public record Linkage(String tag, String occurrence) {

    /** Right-to-left records often have direction marks around the value. */
    private static final Pattern FORM = Pattern.compile("[\\s\\p{Cf}]*+(\\d{3})(?:-(\\d{1,6}+))?");

    public static @Nullable Linkage of(Field field) {
        Matcher link = FORM.matcher(field.value("6").orElse(""));
        if (!link.lookingAt()) {
            return null;
        }
        int occurrence = link.group(2) == null ? 0 : Integer.parseInt(link.group(2));
        return new Linkage(link.group(1), (occurrence < 10 ? "0" : "") + occurrence);
    }

    /** Occurrence number 00 marks an 880 that has no partner. */
    boolean isPaired() {
        return !occurrence.equals("00");
    }
}
