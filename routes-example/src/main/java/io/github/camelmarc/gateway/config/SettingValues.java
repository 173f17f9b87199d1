package io.github.camelmarc.gateway.config;

import io.github.camelmarc.gateway.account.Causes;
import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.record.internal.Spelling;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.apache.camel.CamelContext;
import org.apache.camel.impl.DefaultCamelContext;
import org.jspecify.annotations.Nullable;

/** The settings as they were given, by a properties file and by the environment, and which of them anyone knows. */
final class SettingValues {

    static final String ROOT = "marc";

    /** A backslash that Java's properties syntax would swallow stays, because MARCspec needs it: {@code LDR/5=\n}. */
    private static final Pattern BACKSLASH = Pattern.compile("\\\\([\\\\:=#! \\r\\n]|u\\p{XDigit}{4})?");

    private record Given(String name, String value, boolean inEnvironment) {}

    private final Map<String, Given> given = new LinkedHashMap<>();
    private final Map<String, String> known = new TreeMap<>();
    private final Properties forCamel = new Properties();
    private final String fileName;

    SettingValues(@Nullable Path file, Map<String, String> environment) {
        fileName = String.valueOf(file);
        Properties properties = file == null ? new Properties() : read(file);
        for (String name : new TreeSet<>(properties.stringPropertyNames())) {
            String value = properties.getProperty(name).strip();
            if (name.startsWith("camel.") || name.startsWith("app.")) {
                forCamel.setProperty(name, value);
            } else {
                Given same = given.put(plain(name), new Given(name, value, false));
                if (same != null) {
                    throw twoSpellings(same.name(), name);
                }
            }
        }
        new TreeMap<>(environment).forEach((name, value) -> {
            if (name.startsWith("MARC_")) {
                given.merge(
                        plain(name),
                        new Given(name, value.strip(), true),
                        (inFile, override) -> new Given(inFile.name(), override.value(), inFile.inEnvironment()));
            }
        });
    }

    private static Properties read(Path file) {
        try {
            String text = Files.readString(file).replaceFirst("^\uFEFF", "");
            Properties properties = new Properties();
            properties.load(new StringReader(
                    BACKSLASH.matcher(text).replaceAll(found -> found.group(1) == null ? "$0$0" : "$0")));
            return properties;
        } catch (CharacterCodingException e) {
            throw new MarcException(file + ": the configuration is not UTF-8. Save it as UTF-8.", e);
        } catch (IOException e) {
            throw new MarcException("The configuration cannot be read: " + Causes.describe(e), e);
        }
    }

    /** Returns what {@code marc.a.toCharset}, {@code marc.a.to-charset} and {@code MARC_A_TO_CHARSET} share. */
    private static String plain(String name) {
        return name.replaceAll("[._-]", "").toLowerCase(Locale.ROOT);
    }

    /** Returns a setting's value, unless it is absent or empty, and notes that the name is a right one. */
    Optional<String> get(String name) {
        known.put(plain(name), name);
        return Optional.ofNullable(given.get(plain(name)))
                .map(this::withoutPlaceholders)
                .filter(value -> !value.isEmpty());
    }

    private String withoutPlaceholders(Given setting) {
        if (!setting.value().contains("{{")) {
            return setting.value();
        }
        try (CamelContext camel = new DefaultCamelContext()) {
            camel.getPropertiesComponent().setInitialProperties(forCamel);
            camel.init();
            return camel.resolvePropertyPlaceholders(setting.value());
        } catch (Exception e) {
            throw new MarcException("Setting '" + setting.name() + "': " + Causes.describe(e), e);
        }
    }

    /** Returns the names that follow a prefix: {@code koha} for {@code marc.destination.koha.uri}. */
    List<String> namesUnder(String prefix) {
        Set<String> names = new TreeSet<>();
        String variablePrefix = asVariable(prefix) + "_";
        for (Given setting : given.values()) {
            String name = setting.name();
            if (name.startsWith(prefix + ".") && name.indexOf('.', prefix.length() + 1) > 0) {
                names.add(name.substring(prefix.length() + 1, name.indexOf('.', prefix.length() + 1)));
            } else if (name.startsWith(variablePrefix)) {
                String rest = name.substring(variablePrefix.length());
                if (rest.contains("_") && names.stream().noneMatch(found -> rest.startsWith(asVariable(found) + "_"))) {
                    names.add(rest.substring(0, rest.indexOf('_')).toLowerCase(Locale.ROOT));
                }
            }
        }
        Map<String, String> spellings = new HashMap<>();
        for (String name : names) {
            String same = spellings.put(plain(name), name);
            if (same != null) {
                throw twoSpellings(prefix + "." + same, prefix + "." + name);
            }
        }
        return List.copyOf(names);
    }

    private MarcException twoSpellings(String one, String other) {
        return new MarcException(fileName + ": '" + one + "' and '" + other
                + "' differ only in case or punctuation, which does not count. Use one spelling.");
    }

    private static String asVariable(String name) {
        return name.replaceAll("[.-]", "_").toUpperCase(Locale.ROOT);
    }

    Properties forCamel() {
        return forCamel;
    }

    /** Refuses the first setting under a prefix that nobody asked for. */
    void requireKnown(String prefix) {
        given.forEach((plain, setting) -> {
            boolean concerned = prefix.equals(ROOT) || plain.startsWith(plain(prefix));
            if (concerned && !known.containsKey(plain) && !belongsToAnotherProgram(setting)) {
                throw unknown(plain, setting);
            }
        });
    }

    /** Variables such as MARC_HOME are not ours: only one whose second word is a section, or nearly one, is. */
    private boolean belongsToAnotherProgram(Given setting) {
        if (!setting.inEnvironment()) {
            return false;
        }
        String word = letters(setting.name().split("_", -1)[1]);
        return known.values().stream()
                .noneMatch(name -> letters(name.split("\\.")[1]).equals(word));
    }

    private static String letters(String word) {
        return Arrays.toString(word.toLowerCase(Locale.ROOT)
                .chars()
                .filter(letter -> letter != 's')
                .distinct()
                .sorted()
                .toArray());
    }

    private MarcException unknown(String plain, Given setting) {
        String meant = plain.replaceFirst("format$", plain.startsWith("marcsource") ? "from" : "to")
                .replaceFirst("(folder|path|dir|directory|endpoint)$", "uri")
                .replaceFirst("filter$", "where");
        String nearest = Objects.requireNonNull(
                known.get(known.containsKey(meant) ? meant : Spelling.nearest(plain, known.keySet())));
        String section = nearest.substring(0, nearest.lastIndexOf('.') + 1);
        List<String> neighbours = known.values().stream()
                .filter(name -> name.startsWith(section) && name.indexOf('.', section.length()) < 0)
                .map(name -> name.substring(section.length()))
                .toList();
        return new MarcException((setting.inEnvironment() ? "The environment" : fileName) + ": there is no setting '"
                + setting.name() + "'. Did you mean '" + nearest + "'?\nAfter '" + section + "' can come: "
                + String.join(", ", neighbours) + ".");
    }
}
