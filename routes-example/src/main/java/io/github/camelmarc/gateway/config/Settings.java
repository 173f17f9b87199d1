package io.github.camelmarc.gateway.config;

import io.github.camelmarc.format.MarcOption;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.record.MarcException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One section of the configuration, such as {@code marc.broker}.
 *
 * <p>Asking for a key declares it. So a part asks for all of its keys while it is being configured, even those that it
 * will not use, and whatever else the user wrote is then refused as misspelt.
 */
public final class Settings {

    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_-]{0,63}");
    private static final Pattern DURATION = Pattern.compile("(\\d{1,5}) ?(ms|s|m|h|d)|0");

    private final SettingValues values;
    private final String prefix;
    private final Path base;

    private Settings(SettingValues values, String prefix, Path base) {
        this.values = values;
        this.prefix = prefix;
        this.base = base;
    }

    /** Returns the section {@code marc} of a properties file, overridden by environment variables. */
    public static Settings load(@Nullable Path file, Map<String, String> environment) {
        Path base = file == null ? Path.of("") : file.resolveSibling("");
        return new Settings(new SettingValues(file, environment), SettingValues.ROOT, base.toAbsolutePath());
    }

    public Settings section(String name) {
        return new Settings(values, prefix + "." + name, base);
    }

    /** Returns the names that the user gave to sections of this one, such as the destinations' names. */
    public List<String> names() {
        List<String> names = values.namesUnder(prefix);
        for (String name : names) {
            if (!NAME.matcher(name).matches()) {
                throw wrong(name, "a name has up to 64 ASCII letters, digits, hyphens and underscores.");
            }
        }
        return names;
    }

    public Optional<String> text(String key) {
        return values.get(prefix + "." + key);
    }

    /** Returns a value that must be set. Ask for it after the section's other keys, so that a misspelling is named. */
    public String required(String key) {
        return text(key).orElseThrow(() -> {
            requireAllKnown();
            return wrong(key, "it is missing.");
        });
    }

    /** Returns a value that has commas between its items. */
    public List<String> list(String key, String otherwise) {
        return Arrays.stream(text(key).orElse(otherwise).split(","))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    /** Returns one of the choices; the first is the default. */
    public String choice(String key, String... choices) {
        String value = text(key).orElse(choices[0]);
        if (!List.of(choices).contains(value.toLowerCase(Locale.ROOT))) {
            throw wrong(key, "it cannot be '" + value + "'. Choose one of: " + String.join(", ", choices) + ".");
        }
        return value.toLowerCase(Locale.ROOT);
    }

    public boolean flag(String key, boolean otherwise) {
        return Boolean.parseBoolean(choice(key, String.valueOf(otherwise), String.valueOf(!otherwise)));
    }

    public int number(String key, int otherwise, int least, int most) {
        String value = text(key).orElse(String.valueOf(otherwise));
        if (!value.matches("-?\\d{1,10}") || Long.parseLong(value) < least || Long.parseLong(value) > most) {
            throw wrong(key, "it cannot be '" + value + "'. Give a number from " + least + " to " + most + ".");
        }
        return Integer.parseInt(value);
    }

    public Optional<Duration> duration(String key) {
        return text(key).map(value -> {
            Matcher parts = DURATION.matcher(value);
            if (!parts.matches()) {
                throw wrong(key, "it cannot be '" + value + "'. Give a time such as 500ms, 10s, 5m, 12h or 30d.");
            }
            return parts.group(1) == null
                    ? Duration.ZERO
                    : Duration.of(Long.parseLong(parts.group(1)), unit(parts.group(2)));
        });
    }

    private static ChronoUnit unit(String symbol) {
        return switch (symbol) {
            case "ms" -> ChronoUnit.MILLIS;
            case "s" -> ChronoUnit.SECONDS;
            case "m" -> ChronoUnit.MINUTES;
            case "h" -> ChronoUnit.HOURS;
            default -> ChronoUnit.DAYS;
        };
    }

    /** Returns the library's options, under their usual names. Files are found from the configuration's folder. */
    public MarcOptions options(Collection<MarcOption> allowed) {
        MarcOptions options = MarcOptions.defaults();
        for (MarcOption option : allowed) {
            String value = text(option.key()).orElse(null);
            try {
                options = value == null ? options : options.with(option, located(option, value));
            } catch (MarcException | InvalidPathException e) {
                throw wrong(option.key(), String.valueOf(e.getMessage()));
            }
        }
        return options;
    }

    private String located(MarcOption option, String value) {
        return switch (option) {
            case EDIT, XSLT, MAPPINGS, OVERLAY, XSD -> base.resolve(value).toString();
            case DICTIONARY -> value.contains(".") ? base.resolve(value).toString() : value;
            default -> value;
        };
    }

    /** Builds something from this section's values, and names the section if they turn out to be wrong. */
    public <T> T compile(Supplier<T> builder) {
        try {
            return builder.get();
        } catch (MarcException e) {
            throw new MarcException("Settings '" + prefix + ".*': " + e.getMessage(), e);
        }
    }

    /** Returns the exception that stops start-up for one setting. */
    public MarcException wrong(String key, String why) {
        return new MarcException("Setting '" + prefix + "." + key + "': " + why);
    }

    /** Refuses any setting in this section that nobody has asked for, with the nearest right name. */
    public void requireAllKnown() {
        values.requireKnown(prefix);
    }

    /** Returns the {@code camel.*} settings, and the {@code app.*} ones that users' own routes refer to. */
    public Properties forCamel() {
        return values.forCamel();
    }
}
