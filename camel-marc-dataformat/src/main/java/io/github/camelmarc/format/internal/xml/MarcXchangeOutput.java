package io.github.camelmarc.format.internal.xml;

import static io.github.camelmarc.record.internal.LeaderLayout.IDENTIFIER_LENGTH;
import static io.github.camelmarc.record.internal.LeaderLayout.INDICATOR_COUNT;

import io.github.camelmarc.format.MarcOption;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.internal.OutputFormat;
import io.github.camelmarc.format.internal.RecordEncoder;
import io.github.camelmarc.record.Field;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.internal.ByteSink;
import io.github.camelmarc.record.internal.LeaderLayout;
import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordAccess;
import io.github.camelmarc.record.internal.RecordFault;
import io.github.camelmarc.record.internal.Utf8;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Writes MarcXchange (ISO 25577). Only embedded data needs version 2. */
public final class MarcXchangeOutput implements OutputFormat {

    @Override
    public RecordEncoder encoder(MarcOptions options) {
        String version = options.get(MarcOption.MARCXCHANGE_VERSION).orElse("auto");
        return XmlEncoding.around(new Encoder(Markup.of(options), version), options);
    }

    private static final class Encoder extends SlimEncoder {

        /** The positions at which the schema demands a digit, each with the usual one. */
        private static final String DIGITS = "00000     2200000   450 ";

        private final String version;

        Encoder(Markup markup, String version) {
            super(markup);
            this.version = version;
        }

        @Override
        String namespace(@Nullable MarcRecord first) {
            return version.equals("2") || (first != null && choosesVersion2(first))
                    ? Namespaces.MARCXCHANGE_2
                    : Namespaces.MARCXCHANGE_1;
        }

        private boolean choosesVersion2(MarcRecord record) {
            return RecordAccess.packed(record).hasEmbeddedData() && version.equals("auto");
        }

        /** An encoder has no memory of how its collection began, so a record that needs version 2 declares it. */
        @Override
        public void encode(MarcRecord record, ByteSink out, Problems problems) throws RecordFault {
            boolean ownVersion = choosesVersion2(record);
            if (ownVersion) {
                problems.warn(
                        "marcxchange-version-mixed",
                        "the record has embedded data and is written in MarcXchange 2, which is valid only if the"
                                + " collection's first record has some too. Set --marcxchange-version 2.");
            }
            write(record, ownVersion ? Namespaces.MARCXCHANGE_2 : null, out, problems);
        }

        @Override
        byte[] leader(PackedRecord record, Problems problems) {
            byte[] found = record.leader();
            byte[] leader = found.clone();
            boolean meaningful = false;
            for (int at = 0; at < LeaderLayout.LENGTH; at++) {
                if (DIGITS.charAt(at) != ' ' && (found[at] < '0' || found[at] > '9')) {
                    boolean counts = at == INDICATOR_COUNT || at == IDENTIFIER_LENGTH;
                    leader[at] = (byte) (counts ? countedDigit(record, at) : DIGITS.charAt(at));
                    // The two lengths say nothing in XML, and a zero for a blank leaves their value alone.
                    meaningful |= counts || at >= LeaderLayout.LENGTH_WIDTH;
                }
            }
            if (meaningful) {
                problems.repair(
                        "leader-digits",
                        "MarcXchange demands digits that the leader '" + new String(found, StandardCharsets.US_ASCII)
                                + "' lacks; it is written as '" + new String(leader, StandardCharsets.US_ASCII) + "'.");
            }
            return leader;
        }

        private static int countedDigit(PackedRecord record, int position) {
            for (int field = 0; field < record.fieldCount(); field++) {
                int subfield = record.firstSubfield(field);
                if (subfield < record.endSubfield(field)) {
                    return position == INDICATOR_COUNT
                            ? '0' + Utf8.count(record.data(), record.headStart(field), record.headEnd(field))
                            : '1' + Utf8.count(record.data(), record.codeStart(subfield), record.valueStart(subfield));
                }
            }
            return DIGITS.charAt(position);
        }

        @Override
        String format(String format, Problems problems) {
            return format;
        }

        @Override
        Field admit(Field field, MarcRecord record, Problems problems) throws RecordFault {
            if (version.equals("1") && !field.embedded().isEmpty()) {
                throw new RecordFault(
                        "needs-marcxchange-2",
                        "field " + field.tag() + " has embedded data, which MarcXchange 1 cannot hold."
                                + " Set --marcxchange-version 2.");
            }
            return field;
        }
    }
}
