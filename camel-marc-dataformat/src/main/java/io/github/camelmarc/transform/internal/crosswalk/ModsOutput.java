package io.github.camelmarc.transform.internal.crosswalk;

import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.internal.OutputFormat;
import io.github.camelmarc.format.internal.RecordEncoder;
import java.util.List;

/** MODS 3.7: a {@code modsCollection}, or a lone {@code mods}. */
public final class ModsOutput implements OutputFormat {

    private static final CrosswalkEncoder.Target TARGET = new CrosswalkEncoder.Target(
            "MODS",
            "marc21-to-mods.map",
            "http://www.loc.gov/mods/v3",
            "xml|xlink",
            " xmlns:xlink=\"http://www.w3.org/1999/xlink\"" + " xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\""
                    + " xsi:schemaLocation=\"http://www.loc.gov/mods/v3 http://www.loc.gov/standards/mods/v3/mods-3-7.xsd\"",
            "modsCollection",
            "mods",
            " version=\"3.7\"",
            List.of());

    @Override
    public RecordEncoder encoder(MarcOptions options) {
        return CrosswalkEncoder.of(TARGET, options);
    }
}
