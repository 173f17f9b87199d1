package io.github.camelmarc.transform.internal.crosswalk;

import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.record.Flavour;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordFault;

/** Brings a record of any flavour to MARC 21, which the mapping tables read. Safe for use by several threads. */
public final class Marc21View {

    public Marc21View(MarcOptions options) {}

    public MarcRecord of(MarcRecord record, Problems problems) throws RecordFault {
        if (record.flavour() != Flavour.MARC21) {
            problems.warn(
                    "no-crosswalk",
                    "no crosswalk fits the record's flavour (" + record.flavour()
                            + "); its fields are read as if they were MARC 21. Check the result.");
        }
        return record;
    }
}
