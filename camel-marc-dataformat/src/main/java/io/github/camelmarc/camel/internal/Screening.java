package io.github.camelmarc.camel.internal;

import io.github.camelmarc.camel.MarcHeaders;
import io.github.camelmarc.format.MarcOption;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.RejectedRecordException;
import io.github.camelmarc.record.Rejection;
import io.github.camelmarc.transform.internal.Locations;
import io.github.camelmarc.validate.Finding;
import io.github.camelmarc.validate.MarcValidator;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.camel.Message;
import org.jspecify.annotations.Nullable;

/** Validation in a route, where no finding rejects a record unless option {@code failOn} says so. */
final class Screening {

    private final MarcValidator validator;

    Screening(MarcOptions options) {
        MarcOptions resolved = rejects(options) ? options : options.with(MarcOption.FAIL_ON, "none");
        for (MarcOption option : List.of(MarcOption.DICTIONARY, MarcOption.OVERLAY, MarcOption.XSD)) {
            String location = options.get(option).orElse("");
            if (location.startsWith(Locations.CLASSPATH) || location.startsWith("file:")) {
                resolved = resolved.with(option, asFile(location, option).toString());
            }
        }
        validator = MarcValidator.of(resolved);
    }

    /** The validator reads files, and a route's resources are often inside a jar. */
    private static Path asFile(String location, MarcOption option) {
        URI found = Locations.find(location, option.key());
        if (found.getScheme().equals("file")) {
            return Path.of(found);
        }
        try (InputStream in = Locations.open(found)) {
            Path copy = Files.createTempFile("camel-marc-", "-" + location.replaceFirst(".*[:/]", ""));
            copy.toFile().deleteOnExit();
            return Files.write(copy, in.readAllBytes());
        } catch (IOException e) {
            throw new MarcException("The " + option.key() + " '" + location + "' cannot be read: " + e, e);
        }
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
            throw new RejectedRecordException(Rejection.of(record, "validation-failed", worst.orElseThrow() + others));
        }
    }
}
