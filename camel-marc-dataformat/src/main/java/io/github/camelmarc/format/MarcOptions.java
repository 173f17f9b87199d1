package io.github.camelmarc.format;

import io.github.camelmarc.format.internal.OptionValues;
import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.record.internal.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The settings that readers, writers, validators and transforms share. Immutable.
 *
 * <pre>{@code
 * MarcOptions options = MarcOptions.defaults().with(MarcOption.TO, "iso2709").with(MarcOption.TO_CHARSET, "MARC-8");
 * }</pre>
 */
public final class MarcOptions {

    private static final MarcOptions DEFAULTS = new MarcOptions(new String[MarcOption.values().length]);

    private final @Nullable String[] values;

    private MarcOptions(@Nullable String[] values) {
        this.values = values;
    }

    /** Returns the options with none set. */
    public static MarcOptions defaults() {
        return DEFAULTS;
    }

    /**
     * Returns these options with one set, or with null, back at its default.
     *
     * @throws MarcException if the option cannot have this value
     */
    public MarcOptions with(MarcOption option, @Nullable String value) {
        @Nullable String[] changed = values.clone();
        changed[option.ordinal()] = value == null ? null : OptionValues.canonical(option, value);
        return new MarcOptions(changed);
    }

    /**
     * Returns these options with one set by its name, spelt {@code toCharset} or {@code to-charset}.
     *
     * @throws MarcException if there is no such option, or it cannot have this value
     */
    public MarcOptions with(String name, @Nullable String value) {
        List<String> keys = new ArrayList<>();
        for (MarcOption option : MarcOption.values()) {
            if (option.key().equalsIgnoreCase(name.replace("-", ""))) {
                return with(option, value);
            }
            keys.add(option.key());
        }
        throw new MarcException(
                "There is no option '" + name + "'. Did you mean '" + Spelling.nearest(name, keys) + "'?");
    }

    /** Returns an option's value, if it is set. Format names, choices and truth values come in lower case. */
    public Optional<String> get(MarcOption option) {
        return Optional.ofNullable(values[option.ordinal()]);
    }

    /** Returns true if an option is set to {@code true}. */
    public boolean isOn(MarcOption option) {
        return "true".equals(values[option.ordinal()]);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof MarcOptions that && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        List<String> set = new ArrayList<>();
        for (MarcOption option : MarcOption.values()) {
            get(option).ifPresent(value -> set.add(option.key() + "=" + value));
        }
        return set.toString();
    }
}
