package io.github.camelmarc.camel.internal;

import io.github.camelmarc.format.MarcOption;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.record.MarcException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What a {@code marc:} endpoint does, and which options bear on that. */
public enum Operation {
    VALIDATE,
    EDIT,
    XSLT,
    CONVERT,
    GATHER;

    public static Operation named(String name) {
        for (Operation operation : values()) {
            if (operation.toString().equals(name)) {
                return operation;
            }
        }
        throw new MarcException("There is no operation marc:" + name + ". Choose one of " + List.of(values()) + ".");
    }

    private boolean uses(MarcOption option) {
        return switch (option) {
            case FROM, CHARSET, FLAVOUR, STRICT, THREADS -> true;
            case TO, TO_CHARSET, NORMALIZE, COMPACT, PREFIX, OVERSIZE, MARCXCHANGE_VERSION, COLUMNS, MAPPINGS ->
                this == CONVERT || this == XSLT || this == GATHER;
            case WHERE, TO_FLAVOUR, KEEP_UNMAPPED -> this == CONVERT;
            case EDIT -> this == EDIT;
            case XSLT, XSLT_NETWORK -> this == XSLT;
            case LEVEL, DICTIONARY, OVERLAY, XSD, SEVERITIES, FAIL_ON -> this == VALIDATE;
        };
    }

    /** Returns the endpoint's options over the component's. Refuses one that would have no effect. */
    public MarcOptions options(MarcOptions defaults, MarcOptions own) {
        MarcOptions merged = MarcOptions.defaults();
        for (MarcOption option : MarcOption.values()) {
            Optional<String> given = own.get(option);
            if (uses(option)) {
                merged =
                        merged.with(option, given.or(() -> defaults.get(option)).orElse(null));
            } else if (given.isPresent()) {
                Operation owner = Arrays.stream(values())
                        .filter(other -> other.uses(option) && (other != XSLT || !CONVERT.uses(option)))
                        .findFirst()
                        .orElseThrow();
                throw new MarcException(
                        "Option '" + option.key() + "' has no effect on marc:" + this + ". Use marc:" + owner + ".");
            }
        }
        requireWork(merged);
        return merged;
    }

    private void requireWork(MarcOptions options) {
        List<MarcOption> needed = switch (this) {
            case EDIT -> List.of(MarcOption.EDIT);
            case XSLT -> List.of(MarcOption.XSLT);
            case CONVERT -> List.of(MarcOption.TO, MarcOption.TO_FLAVOUR, MarcOption.WHERE);
            case VALIDATE, GATHER -> List.of();
        };
        if (!needed.isEmpty()
                && needed.stream().allMatch(option -> options.get(option).isEmpty())) {
            List<String> keys = needed.stream().map(MarcOption::key).toList();
            throw new MarcException("marc:" + this + " needs the option '" + String.join("' or '", keys) + "'.");
        }
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
