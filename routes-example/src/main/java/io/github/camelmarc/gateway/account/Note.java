package io.github.camelmarc.gateway.account;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.github.camelmarc.record.MarcEntry;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Origin;
import io.github.camelmarc.record.Problem;
import io.github.camelmarc.record.Rejection;
import io.github.camelmarc.validate.Finding;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One entry in a report's list of problems.
 *
 * @param kind {@code rejection}, {@code repair}, {@code warning} or {@code finding}
 * @param destination set if the problem concerns one output alone
 * @param file the file, or the entry of an archive, that the record came from
 * @param id field 001
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Note(
        String kind,
        String code,
        @Nullable String destination,
        @Nullable String file,
        @Nullable Long position,
        @Nullable Long offset,
        @Nullable Long line,
        @Nullable String id,
        @Nullable String severity,
        @Nullable String path,
        String message) {

    public static final String REJECTION = "rejection";

    private static final int LONGEST_ID = 200;

    static Note of(Rejection rejection, @Nullable String destination) {
        return at(rejection, destination, REJECTION, rejection.code(), null, null, rejection.reason());
    }

    static Note of(MarcRecord record, Problem problem, @Nullable String destination) {
        String kind = problem.isRepair() ? "repair" : "warning";
        return at(record, destination, kind, problem.code(), null, null, problem.message());
    }

    static Note of(MarcRecord record, Finding finding, @Nullable String destination) {
        String severity = finding.severity().toString();
        return at(record, destination, "finding", finding.rule(), severity, finding.path(), finding.message());
    }

    static Note ofFile(Problem problem) {
        return new Note("warning", problem.code(), null, null, null, null, null, null, null, null, problem.message());
    }

    private static Note at(
            MarcEntry entry,
            @Nullable String destination,
            String kind,
            String code,
            @Nullable String severity,
            @Nullable String path,
            String message) {
        Origin origin = entry.origin();
        Optional<String> id = entry instanceof Rejection rejection
                ? rejection.controlNumber()
                : entry.record().controlNumber();
        return new Note(
                kind,
                code,
                destination,
                origin.source(),
                origin.position(),
                origin.offset() < 0 ? null : origin.offset(),
                origin.line() == 0 ? null : origin.line(),
                id.map(text -> text.substring(0, Math.min(text.length(), LONGEST_ID)))
                        .orElse(null),
                severity,
                path,
                message);
    }
}
