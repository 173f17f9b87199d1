package io.github.camelmarc.record;

import io.github.camelmarc.record.internal.Tags;
import io.github.camelmarc.record.internal.Utf8;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A control field, which has a value, or a data field, which has indicators and subfields. Immutable.
 *
 * <pre>{@code
 * Field title = Field.data("245", "10", "a", "Arithmetic /", "c", "Carl Sandburg.");
 * }</pre>
 *
 * <p>The factory methods throw {@link IllegalArgumentException} unless the tag is three printable ASCII characters and
 * there are at most nine indicators.
 */
public final class Field {

    private static final int MOST_INDICATORS = 9;

    private final String tag;
    private final @Nullable String controlValue;
    private final String indicators;
    private final List<Subfield> subfields;
    private final List<MarcRecord> embedded;
    private final @Nullable String id;

    Field(
            String tag,
            @Nullable String controlValue,
            String indicators,
            List<Subfield> subfields,
            List<MarcRecord> embedded,
            @Nullable String id) {
        this.tag = tag;
        this.controlValue = controlValue;
        this.indicators = indicators;
        this.subfields = subfields;
        this.embedded = embedded;
        this.id = id;
    }

    /** Returns a control field. */
    public static Field control(String tag, String value) {
        return new Field(Tags.require(tag), Utf8.requireEncodable(value), "", List.of(), List.of(), null);
    }

    /** Returns a data field. {@code indicators} has one character for each indicator, a space for a blank one. */
    public static Field data(String tag, String indicators, List<Subfield> subfields) {
        return new Field(Tags.require(tag), null, checked(indicators), List.copyOf(subfields), List.of(), null);
    }

    /** Returns a data field from alternating subfield codes and values. */
    public static Field data(String tag, String indicators, String... codesAndValues) {
        if (codesAndValues.length % 2 != 0) {
            throw new IllegalArgumentException("Field " + tag + " needs a value after each subfield code.");
        }
        List<Subfield> subfields = new ArrayList<>();
        for (int i = 0; i < codesAndValues.length; i += 2) {
            subfields.add(Subfield.of(codesAndValues[i], codesAndValues[i + 1]));
        }
        return data(tag, indicators, subfields);
    }

    /** Returns a data field that holds records in place of subfields: the embedded data of MarcXchange 2. */
    public static Field embedding(String tag, String indicators, List<MarcRecord> records) {
        return new Field(Tags.require(tag), null, checked(indicators), List.of(), List.copyOf(records), null);
    }

    private static String checked(String indicators) {
        if (indicators.codePointCount(0, indicators.length()) > MOST_INDICATORS) {
            throw new IllegalArgumentException("A field has at most 9 indicators, not '" + indicators + "'.");
        }
        return Utf8.requireEncodable(indicators);
    }

    /** Returns the three-character tag. */
    public String tag() {
        return tag;
    }

    /** Returns true for a control field, false for a data field. */
    public boolean isControl() {
        return controlValue != null;
    }

    /** Returns a control field's value, or a data field's subfield values joined by spaces. */
    public String value() {
        if (controlValue != null) {
            return controlValue;
        }
        return String.join(" ", subfields.stream().map(Subfield::value).toList());
    }

    /** Returns the indicators, one character each; empty for a control field. */
    public String indicators() {
        return indicators;
    }

    /** Returns an indicator by its number, from 1; a space if the field has no such indicator. */
    public char indicator(int number) {
        return number <= indicators.length() ? indicators.charAt(number - 1) : ' ';
    }

    /** Returns the subfields in their order; empty for a control field. */
    public List<Subfield> subfields() {
        return subfields;
    }

    /** Returns the value of the first subfield with this code. */
    public Optional<String> value(String code) {
        for (Subfield subfield : subfields) {
            if (subfield.code().equals(code)) {
                return Optional.of(subfield.value());
            }
        }
        return Optional.empty();
    }

    /** Returns the values of all subfields with this code. */
    public List<String> values(String code) {
        List<String> values = new ArrayList<>();
        for (Subfield subfield : subfields) {
            if (subfield.code().equals(code)) {
                values.add(subfield.value());
            }
        }
        return values;
    }

    /** Returns the embedded records; empty for an ordinary field. */
    public List<MarcRecord> embedded() {
        return embedded;
    }

    /** Returns the XML {@code id} attribute. */
    public Optional<String> id() {
        return Optional.ofNullable(id);
    }

    /** Returns this field under another tag. */
    public Field withTag(String newTag) {
        return new Field(Tags.require(newTag), controlValue, indicators, subfields, embedded, id);
    }

    /** Returns a data field like this one, with other indicators. */
    public Field withIndicators(String newIndicators) {
        requireData();
        return new Field(tag, null, checked(newIndicators), subfields, embedded, id);
    }

    /** Returns a data field like this one, with other subfields in place of its content. */
    public Field withSubfields(List<Subfield> newSubfields) {
        requireData();
        return new Field(tag, null, indicators, List.copyOf(newSubfields), List.of(), id);
    }

    /** Returns this field with an XML {@code id} attribute, or with none. */
    public Field withId(@Nullable String newId) {
        return new Field(tag, controlValue, indicators, subfields, embedded, newId);
    }

    private void requireData() {
        if (isControl()) {
            throw new IllegalStateException("Control field " + tag + " has no indicators or subfields.");
        }
    }

    /** Returns true if the field holds more than ISO 2709 has a place for. */
    boolean isExtended() {
        boolean extended = id != null || !embedded.isEmpty();
        for (Subfield subfield : subfields) {
            extended |= subfield.id().isPresent();
        }
        return extended;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Field that
                && tag.equals(that.tag)
                && Objects.equals(controlValue, that.controlValue)
                && indicators.equals(that.indicators)
                && subfields.equals(that.subfields)
                && embedded.equals(that.embedded)
                && Objects.equals(id, that.id);
    }

    @Override
    public int hashCode() {
        return Objects.hash(tag, controlValue, indicators, subfields);
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(tag).append(' ');
        text.append(controlValue != null ? controlValue : indicators.replace(' ', '_'));
        subfields.forEach(text::append);
        embedded.forEach(record -> text.append(record.fields()));
        return text.toString();
    }
}
