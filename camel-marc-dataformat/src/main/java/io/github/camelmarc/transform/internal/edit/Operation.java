package io.github.camelmarc.transform.internal.edit;

import io.github.camelmarc.record.internal.RecordFault;

/** What one rule does. It reads the record as it was before the rule, and writes to the draft. */
interface Operation {

    void perform(Draft draft) throws RecordFault;
}
