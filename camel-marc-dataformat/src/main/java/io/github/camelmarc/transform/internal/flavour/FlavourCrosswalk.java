package io.github.camelmarc.transform.internal.flavour;

import io.github.camelmarc.format.MarcOption;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.record.Flavour;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.RejectedRecordException;
import io.github.camelmarc.record.Rejection;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Converts bibliographic records between MARC 21, UNIMARC and CMARC, by the {@code .flavour} tables in
 * {@code schemas/mappings}. Safe for use by several threads.
 */
public final class FlavourCrosswalk {

    private static final List<Flavour> FLAVOURS = List.of(Flavour.MARC21, Flavour.UNIMARC, Flavour.CMARC);
    private static final Map<String, FlavourTable> BUILT_IN = new ConcurrentHashMap<>();

    private final TableFolder folder;
    private final Map<String, FlavourTable> tables;
    private final boolean keepUnmapped;

    private FlavourCrosswalk(MarcOptions options) {
        Path own = options.get(MarcOption.MAPPINGS).map(Path::of).orElse(null);
        folder = new TableFolder(own);
        tables = own == null ? BUILT_IN : new ConcurrentHashMap<>();
        keepUnmapped = options.isOn(MarcOption.KEEP_UNMAPPED);
        // A user's mistake must show at start-up. The built-in tables wait for the first record that needs them.
        if (own != null) {
            FLAVOURS.forEach(source ->
                    FLAVOURS.stream().filter(target -> target != source).forEach(target -> table(source, target)));
        }
    }

    /** Throws {@link MarcException} if a table in the folder of the {@code mappings} option is wrong. */
    public static FlavourCrosswalk of(MarcOptions options) {
        return new FlavourCrosswalk(options);
    }

    /**
     * Returns the record in the target flavour, with a warning {@code unmapped} for each path that has no mapping.
     *
     * @throws RejectedRecordException if there is no table for the record's flavour or type
     */
    public MarcRecord convert(MarcRecord record, Flavour target) {
        Flavour source = record.flavour();
        if (source == target) {
            return record;
        }
        if (source == Flavour.OTHER || target == Flavour.OTHER) {
            throw refusal(
                    record,
                    "there is no crosswalk from the flavour " + source + " to " + target + ". If the record is MARC 21,"
                            + " UNIMARC or CMARC, say so with --flavour.");
        }
        FlavourTable table = table(source, target);
        char type = record.leader().type();
        if (!table.recordTypes.contains(type == ' ' ? "#" : String.valueOf(type))) {
            throw refusal(
                    record,
                    "the crosswalk from " + source + " to " + target
                            + " is for bibliographic records, and leader/06 is '" + type
                            + "'. Leave such records out with --where.");
        }
        return new Conversion(record, target, table)
                .run(keepUnmapped, tag -> !table(target, source).rulesFor(tag).isEmpty());
    }

    private FlavourTable table(Flavour source, Flavour target) {
        return tables.computeIfAbsent(
                source + "-to-" + target + TableFolder.EXTENSION, name -> TableParser.parse(folder.read(name)));
    }

    private static RejectedRecordException refusal(MarcRecord record, String reason) {
        return new RejectedRecordException(Rejection.of(record, "flavour-unconvertible", reason));
    }
}
