package io.github.camelmarc.format.internal;

import io.github.camelmarc.charset.internal.MarcCharset;
import io.github.camelmarc.format.MarcOption;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.record.Flavour;
import io.github.camelmarc.record.MarcException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Checks the values of options, and turns them into what the code works with. */
public final class OptionValues {

    private static final int MOST_THREADS = 256;

    private OptionValues() {}

    /** Returns the values that an option can have, or none if they are not a short list. */
    public static List<String> choices(MarcOption option) {
        return switch (option) {
            case FROM -> Format.readableNames();
            case TO -> Format.names();
            case STRICT, COMPACT, XSLT_NETWORK, KEEP_UNMAPPED -> List.of("true", "false");
            case FLAVOUR -> List.of("marc21", "unimarc", "cmarc", "other");
            case TO_FLAVOUR -> List.of("marc21", "unimarc", "cmarc");
            case NORMALIZE -> List.of("none", "nfc", "nfd");
            case OVERSIZE -> List.of("reject", "split");
            case MARCXCHANGE_VERSION -> List.of("auto", "1", "2");
            case LEVEL -> List.of("schema", "tagging", "content");
            case FAIL_ON -> List.of("info", "warning", "error", "none");
            default -> List.of();
        };
    }

    /** Returns the value as it is stored, or throws {@link MarcException}. */
    public static String canonical(MarcOption option, String value) {
        List<String> choices = choices(option);
        if (!choices.isEmpty()) {
            String choice = value.strip().toLowerCase(Locale.ROOT);
            if (!choices.contains(choice)) {
                throw refusal(option, value, "Choose one of: " + String.join(", ", choices) + ".");
            }
            return choice;
        }
        return switch (option) {
            case CHARSET, TO_CHARSET -> MarcCharset.named(value.strip()).name();
            case THREADS -> threadCount(value.strip());
            case PREFIX -> prefix(value.strip());
            default -> value;
        };
    }

    public static MarcCharset toCharset(MarcOptions options) {
        String name = options.get(MarcOption.TO_CHARSET).orElse(null);
        return name == null ? MarcCharset.UTF_8 : MarcCharset.named(name);
    }

    public static Format toFormat(MarcOptions options) {
        return Format.named(options.get(MarcOption.TO).orElse(Format.MARCXML.toString()));
    }

    public static int threads(MarcOptions options) {
        int threads = Integer.parseInt(options.get(MarcOption.THREADS).orElse("1"));
        return threads == 0 ? Runtime.getRuntime().availableProcessors() : threads;
    }

    static @Nullable Flavour flavour(MarcOptions options) {
        String name = options.get(MarcOption.FLAVOUR).orElse(null);
        return name == null ? null : Flavour.named(name);
    }

    private static String threadCount(String value) {
        int count;
        try {
            count = Integer.parseInt(value);
        } catch (NumberFormatException e) {
            count = -1;
        }
        if (count < 0 || count > MOST_THREADS) {
            throw refusal(MarcOption.THREADS, value, "Give a number up to 256, or 0 for one thread a processor.");
        }
        return String.valueOf(count);
    }

    private static String prefix(String value) {
        if (!value.matches("((?!(?i)xml)[A-Za-z_][A-Za-z0-9_.-]*)?")) {
            throw refusal(MarcOption.PREFIX, value, "Give an XML name with no colon, such as marc.");
        }
        return value;
    }

    private static MarcException refusal(MarcOption option, String value, String advice) {
        return new MarcException("Option '" + option.key() + "' cannot be '" + value + "'. " + advice);
    }
}
