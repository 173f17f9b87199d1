package io.github.camelmarc.validate;

import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.record.MarcEntry;
import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.validate.internal.Notices;
import io.github.camelmarc.validate.internal.Validation;
import io.github.camelmarc.validate.internal.Violation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * Validates records. Safe for use by several threads.
 *
 * <pre>{@code
 * MarcValidator validator = MarcValidator.of(MarcOptions.defaults().with(MarcOption.LEVEL, "tagging"));
 * List<Finding> findings = validator.validate(record);
 * if (validator.fails(findings)) {
 *     findings.forEach(System.err::println);
 * }
 * }</pre>
 */
public final class MarcValidator {

    private final Validation validation;
    private final Notices notices = new Notices();

    private MarcValidator(Validation validation) {
        this.validation = validation;
    }

    /**
     * Returns a validator set by the options {@code level}, {@code dictionary}, {@code overlay}, {@code xsd},
     * {@code severities} and {@code failOn}.
     *
     * @throws MarcException if a setting is wrong, or a file that it names cannot be used
     */
    public static MarcValidator of(MarcOptions options) {
        return new MarcValidator(new Validation(options));
    }

    /**
     * Returns the findings of a record, or the one finding of a rejection. That a kind of record has no dictionary is
     * said with the first such record of an input only.
     */
    public List<Finding> validate(MarcEntry entry) {
        List<Finding> findings = new ArrayList<>();
        for (Violation violation : notices.news(entry, validation.check(entry))) {
            findings.add(new Finding(violation));
        }
        return List.copyOf(findings);
    }

    /** Returns true if any of the findings has the severity {@code failOn}, by default {@code error}, or a higher one. */
    public boolean fails(Collection<Finding> findings) {
        for (Finding finding : findings) {
            if (validation.fails(finding.severity())) {
                return true;
            }
        }
        return false;
    }
}
