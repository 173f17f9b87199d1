package io.github.camelmarc.validate.internal;

import io.github.camelmarc.format.MarcOption;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.record.Flavour;
import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.record.MarcRecord;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Chooses each record's dictionary, as the options {@code dictionary} and {@code overlay} say. */
final class Dictionaries {

    private static final int LARGEST_FILE = 16 << 20;
    private static final String ANY_MARC21 = "marc21";

    private final @Nullable Dictionary fixed;
    private final boolean alwaysMarc21;
    private final Map<BuiltIn, Dictionary> overlaid = new EnumMap<>(BuiltIn.class);

    Dictionaries(MarcOptions options) {
        String name = options.get(MarcOption.DICTIONARY).orElse("").strip();
        alwaysMarc21 = name.equalsIgnoreCase(ANY_MARC21);
        Dictionary named = name.isEmpty() || alwaysMarc21 ? null : named(name);

        String overlay = options.get(MarcOption.OVERLAY).orElse("").strip();
        int equals = overlay.indexOf('=');
        BuiltIn only = equals < 0 ? null : BuiltIn.named(overlay.substring(0, equals));
        if (!overlay.isEmpty()) {
            String file = only == null ? overlay : overlay.substring(equals + 1);
            AvramReader reader = new AvramReader(file, read(MarcOption.OVERLAY, file, "Name an Avram file."));
            if (named != null) {
                named = only == null || only == BuiltIn.named(name) ? reader.layOver(named) : named;
            } else {
                for (BuiltIn builtIn : only == null ? BuiltIn.values() : new BuiltIn[] {only}) {
                    overlaid.put(builtIn, reader.layOver(builtIn.dictionary()));
                }
            }
        }
        fixed = named;
    }

    private static Dictionary named(String name) {
        BuiltIn builtIn = BuiltIn.named(name);
        if (builtIn != null) {
            return builtIn.dictionary();
        }
        String names = Arrays.toString(BuiltIn.values()).replace('[', ' ').replace(']', '.');
        byte[] content =
                read(MarcOption.DICTIONARY, name, "Name an Avram file, a tag-named XSD, or one of: marc21," + names);
        for (byte value : content) {
            if (value == '<') {
                return TaggedXsdReader.read(name, content);
            } else if (value == '{') {
                break;
            }
        }
        return new AvramReader(name, content).alone();
    }

    static byte[] read(MarcOption option, String file, String advice) {
        String refusal = "Option '" + option.key() + "' cannot be '" + file + "': ";
        try (InputStream in = Files.newInputStream(Path.of(file))) {
            byte[] content = in.readNBytes(LARGEST_FILE + 1);
            if (content.length > LARGEST_FILE) {
                throw new MarcException(refusal + "the file is larger than the limit of 16 MB. " + advice);
            }
            return content;
        } catch (IOException | InvalidPathException e) {
            throw new MarcException(refusal + "there is no such file to read. " + advice, e);
        }
    }

    /** Returns the dictionary that judges every record, if one was named. */
    @Nullable
    Dictionary fixed() {
        return fixed;
    }

    @Nullable
    Dictionary of(MarcRecord record) {
        if (fixed != null) {
            return fixed;
        }
        BuiltIn builtIn = BuiltIn.of(record, flavour(record));
        if (builtIn == null) {
            return null;
        }
        Dictionary changed = overlaid.get(builtIn);
        return changed != null ? changed : builtIn.dictionary();
    }

    Flavour flavour(MarcRecord record) {
        return alwaysMarc21 ? Flavour.MARC21 : record.flavour();
    }
}
