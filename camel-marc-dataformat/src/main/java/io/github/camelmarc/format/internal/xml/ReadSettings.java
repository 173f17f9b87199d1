package io.github.camelmarc.format.internal.xml;

import io.github.camelmarc.format.MarcOption;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.internal.Format;
import org.jspecify.annotations.Nullable;

/** What the options mean for one XML input. Only the framing thread uses it. */
final class ReadSettings {

    private final MarcOptions options;
    private final @Nullable Format from;
    private DublinCoreMapping.@Nullable Mapper mapper;

    ReadSettings(MarcOptions options) {
        this.options = options;
        String name = options.get(MarcOption.FROM).orElse(null);
        from = name == null ? null : Format.named(name);
    }

    /** Returns the format that the user chose, if any. */
    @Nullable
    Format from() {
        return from;
    }

    DublinCoreMapping.Mapper dublinCore() {
        if (mapper == null) {
            mapper = Format.load("transform.internal.crosswalk.DublinCoreToMarc", DublinCoreMapping.class)
                    .mapper(options);
        }
        return mapper;
    }
}
