package io.github.camelmarc.cli;

import io.github.camelmarc.record.MarcEntry;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Rejection;
import io.github.camelmarc.record.internal.RecordAccess;
import io.github.camelmarc.validate.internal.Violation;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One form of the report of {@code marc validate}. */
interface FindingsReport {

    /** What findings are about: an entry of a file, or with none, the whole file. */
    record Subject(String file, @Nullable MarcEntry entry) {

        Optional<String> id() {
            if (entry instanceof Rejection rejection) {
                return rejection.controlNumber();
            }
            return entry == null ? Optional.empty() : entry.record().controlNumber();
        }

        /** Returns {@code vendor.mrc, record 212 (001 ocm0451), byte 301455}. */
        String place() {
            if (entry instanceof MarcRecord record) {
                return RecordAccess.get().place(record);
            }
            if (entry instanceof Rejection rejection) {
                String whole = rejection.toString();
                return whole.substring(0, whole.length() - rejection.reason().length() - ": ".length());
            }
            return file;
        }
    }

    /** Subjects come in the input's order, each with at least one finding. */
    void add(Subject subject, List<Violation> findings) throws IOException;

    void finish() throws IOException;
}
