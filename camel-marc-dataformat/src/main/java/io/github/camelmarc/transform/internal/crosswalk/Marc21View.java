package io.github.camelmarc.transform.internal.crosswalk;

import io.github.camelmarc.format.MarcOption;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.record.Flavour;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Problem;
import io.github.camelmarc.record.RejectedRecordException;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordFault;
import io.github.camelmarc.transform.internal.flavour.FlavourCrosswalk;
import java.util.List;

/** Brings a record of any flavour to MARC 21, which the mapping tables read. Safe for use by several threads. */
public final class Marc21View {

    private final FlavourCrosswalk crosswalk;

    public Marc21View(MarcOptions options) {
        // No table reads 886, so nothing would be kept by it.
        crosswalk = FlavourCrosswalk.of(options.with(MarcOption.KEEP_UNMAPPED, null));
    }

    public MarcRecord of(MarcRecord record, Problems problems) throws RecordFault {
        if (record.flavour() == Flavour.OTHER) {
            problems.warn(
                    "no-crosswalk",
                    "no crosswalk fits the record's flavour (" + record.flavour()
                            + "); its fields are read as if they were MARC 21. Check the result.");
            return record;
        }
        try {
            MarcRecord converted = crosswalk.convert(record, Flavour.MARC21);
            List<Problem> all = converted.problems();
            all.subList(record.problems().size(), all.size()).forEach(problems::add);
            return converted;
        } catch (RejectedRecordException e) {
            throw new RecordFault(e.rejection().code(), e.rejection().reason());
        }
    }
}
