package io.github.camelmarc.format.internal.xml;

import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.internal.OutputFormat;
import io.github.camelmarc.format.internal.RecordEncoder;
import io.github.camelmarc.record.Field;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordFault;
import org.jspecify.annotations.Nullable;

/** Writes MARCXML. A value that the schema merely forbids, such as a UNIMARC leader, is kept as it is. */
public final class MarcXmlOutput implements OutputFormat {

    @Override
    public RecordEncoder encoder(MarcOptions options) {
        return XmlEncoding.around(new Encoder(Markup.of(options), Namespaces.MARCXML, "MARCXML"), options);
    }

    static final class Encoder extends SlimEncoder {

        private final String namespace;
        private final String formatName;

        Encoder(Markup markup, String namespace, String formatName) {
            super(markup);
            this.namespace = namespace;
            this.formatName = formatName;
        }

        @Override
        String namespace(@Nullable MarcRecord first) {
            return namespace;
        }

        @Override
        byte[] leader(PackedRecord record, Problems problems) {
            return record.leader();
        }

        @Override
        @Nullable
        String format(String format, Problems problems) {
            DroppedAttributes.noteFormat(format, formatName, problems);
            return null;
        }

        @Override
        Field admit(Field field, MarcRecord record, Problems problems) throws RecordFault {
            return TwoIndicatorFields.admit(field, record, formatName, problems);
        }
    }
}
