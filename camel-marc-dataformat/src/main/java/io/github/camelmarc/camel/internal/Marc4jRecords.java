package io.github.camelmarc.camel.internal;

import io.github.camelmarc.record.Field;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.RejectedRecordException;
import io.github.camelmarc.record.Rejection;
import io.github.camelmarc.record.Subfield;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.camel.spi.TypeConverterRegistry;
import org.jspecify.annotations.Nullable;
import org.marc4j.marc.ControlField;
import org.marc4j.marc.DataField;
import org.marc4j.marc.MarcFactory;
import org.marc4j.marc.VariableField;

/** Converts to and from marc4j's records. The only class that mentions marc4j, and never loaded without it. */
final class Marc4jRecords {

    private static final Class<org.marc4j.marc.Record> THEIRS = org.marc4j.marc.Record.class;
    private static final MarcFactory FACTORY = MarcFactory.newInstance();

    private Marc4jRecords() {}

    static void register(TypeConverterRegistry registry) {
        ConverterLoader.add(registry, THEIRS, MarcRecord.class, (record, exchange) -> fromMarc4j(record));
        ConverterLoader.add(registry, MarcRecord.class, THEIRS, (record, exchange) -> toMarc4j(record));
        for (Class<?> holder : ConverterLoader.HOLDERS) {
            ConverterLoader.add(registry, holder, THEIRS, (body, exchange) -> toMarc4j(Bodies.record(exchange, body)));
        }
    }

    static @Nullable MarcRecord fromAny(Object body) {
        return THEIRS.isInstance(body) ? fromMarc4j(THEIRS.cast(body)) : null;
    }

    private static MarcRecord fromMarc4j(org.marc4j.marc.Record theirs) {
        MarcRecord.Builder builder = MarcRecord.builder().type(theirs.getType());
        if (theirs.getLeader() != null) {
            // A leader that was never filled in holds NULs.
            builder.leader(theirs.getLeader().marshal().replace('\0', ' '));
        }
        for (VariableField field : theirs.getVariableFields()) {
            if (field instanceof ControlField control) {
                builder.control(control.getTag(), Objects.requireNonNullElse(control.getData(), ""));
            } else if (field instanceof DataField data) {
                List<Subfield> subfields = new ArrayList<>();
                for (org.marc4j.marc.Subfield subfield : data.getSubfields()) {
                    String value = Objects.requireNonNullElse(subfield.getData(), "");
                    subfields.add(Subfield.of(String.valueOf(subfield.getCode()), value));
                }
                String indicators = new String(new char[] {data.getIndicator1(), data.getIndicator2()});
                builder.add(Field.data(data.getTag(), indicators.replace('\0', ' '), subfields));
            }
        }
        return builder.build();
    }

    private static org.marc4j.marc.Record toMarc4j(MarcRecord record) {
        org.marc4j.marc.Record theirs = FACTORY.newRecord(record.leader().toString());
        theirs.setType(record.type().orElse(null));
        for (Field field : record.fields()) {
            // The lists are live. addVariableField would replace a repeated 001 and drop a 000.
            if (field.isControl()) {
                theirs.getControlFields().add(FACTORY.newControlField(field.tag(), field.value()));
            } else {
                theirs.getDataFields().add(dataField(record, field));
            }
        }
        return theirs;
    }

    private static DataField dataField(MarcRecord record, Field field) {
        boolean fits = field.indicators().length() == 2 && field.embedded().isEmpty();
        DataField theirs = FACTORY.newDataField(field.tag(), field.indicator(1), field.indicator(2));
        for (int i = 0; fits && i < field.subfields().size(); i++) {
            Subfield subfield = field.subfields().get(i);
            fits = subfield.code().length() == 1;
            if (fits) {
                theirs.addSubfield(FACTORY.newSubfield(subfield.code().charAt(0), subfield.value()));
            }
        }
        if (!fits) {
            throw new RejectedRecordException(Rejection.of(
                    record,
                    "marc4j-cannot-hold",
                    "field " + field.tag() + " does not fit marc4j, which has two indicators, subfield codes of one"
                            + " character and no embedded records. Use MarcRecord for it."));
        }
        return theirs;
    }
}
