package io.github.camelmarc.camel.internal;

import io.github.camelmarc.camel.MarcHeaders;
import io.github.camelmarc.format.MarcOption;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.RejectedRecordException;
import io.github.camelmarc.record.Rejection;
import io.github.camelmarc.validate.Finding;
import io.github.camelmarc.validate.MarcValidator;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.camel.Message;
import org.jspecify.annotations.Nullable;

/** Validation in a route, where no finding rejects a record unless option {@code failOn} says so. */
final class Screening {

    private final MarcValidator validator;

    Screening(MarcOptions options) {
        validator = MarcValidator.of(rejects(options) ? options : options.with(MarcOption.FAIL_ON, "none"));
    }

    static boolean rejects(MarcOptions options) {
        return !options.get(MarcOption.FAIL_ON).orElse("none").equals("none");
    }

    /** Puts the findings on the message, if there is one, and throws if they reject the record. */
    void check(MarcRecord record, @Nullable Message message) {
        List<Finding> findings = validator.validate(record);
        Optional<Finding> worst = findings.stream().max(Comparator.comparing(Finding::severity));
        if (message != null) {
            message.setHeader(MarcHeaders.FINDINGS, findings);
            message.setHeader(
                    MarcHeaders.SEVERITY,
                    worst.map(finding -> finding.severity().toString()).orElse("none"));
        }
        if (validator.fails(findings)) {
            String others = findings.size() == 1 ? "" : " (the worst of " + findings.size() + " findings)";
            throw new RejectedRecordException(Rejection.of(record, "record-invalid", worst.orElseThrow() + others));
        }
    }
}
