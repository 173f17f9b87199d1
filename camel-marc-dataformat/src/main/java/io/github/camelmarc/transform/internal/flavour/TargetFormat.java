package io.github.camelmarc.transform.internal.flavour;

import io.github.camelmarc.record.Flavour;
import io.github.camelmarc.record.internal.Schemas;
import io.github.camelmarc.record.internal.Tags;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Which fields and subfields a flavour defines, and which of them repeat, as its dictionary says. */
final class TargetFormat {

    /** Whether a field repeats, and the same for each of its subfields. */
    private record Definition(boolean repeats, Map<String, Boolean> subfields) {}

    private static final Map<Flavour, TargetFormat> LOADED = new ConcurrentHashMap<>();

    private final Map<String, Definition> fields = new HashMap<>();

    private final Flavour flavour;

    private TargetFormat(Flavour flavour) {
        this.flavour = flavour;
        String name = flavour == Flavour.MARC21 ? "marc21-bibliographic" : flavour.toString();
        Map<String, Boolean> subfields = new HashMap<>();
        for (String line : Schemas.text("dictionaries/" + name + ".tsv").split("\n", -1)) {
            int tab = line.indexOf('\t');
            if (tab != Tags.LENGTH && !line.startsWith("  $")) {
                continue;
            }
            List<String> flags = List.of(line.split("\t", 3)[1].split(" ", -1));
            if (line.startsWith("  $")) {
                subfields.put(line.substring(3, tab), flags.contains("R"));
                continue;
            }
            subfields = new HashMap<>();
            for (String flag : flags) {
                Definition model = flag.startsWith("like=") ? fields.get(flag.substring("like=".length())) : null;
                subfields.putAll(model == null ? Map.of() : model.subfields);
            }
            if (!flags.contains("obsolete")) {
                fields.put(line.substring(0, tab), new Definition(flags.contains("R"), subfields));
            }
        }
    }

    static TargetFormat of(Flavour flavour) {
        return LOADED.computeIfAbsent(flavour, TargetFormat::new);
    }

    /** Only MARC 21 has punctuation between its subfields. */
    boolean isPunctuated() {
        return flavour == Flavour.MARC21;
    }

    boolean defines(String tag) {
        return fields.containsKey(tag);
    }

    boolean defines(String tag, String code) {
        Definition field = fields.get(tag);
        return field != null && field.subfields.containsKey(code);
    }

    /** What the dictionary does not know is local, and may repeat. */
    boolean repeats(String tag) {
        Definition field = fields.get(tag);
        return field == null || field.repeats;
    }

    boolean repeats(String tag, String code) {
        Definition field = fields.get(tag);
        return field == null || field.subfields.getOrDefault(code, true);
    }
}
