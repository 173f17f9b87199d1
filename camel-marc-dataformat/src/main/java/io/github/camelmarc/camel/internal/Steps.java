package io.github.camelmarc.camel.internal;

import io.github.camelmarc.format.MarcOption;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.internal.OptionValues;
import io.github.camelmarc.format.internal.RecordOutput;
import io.github.camelmarc.marcspec.MarcSpec;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.transform.internal.Pipeline;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.apache.camel.Exchange;
import org.apache.camel.Message;
import org.jspecify.annotations.Nullable;

/** The options of a data format or an endpoint, compiled: what is done to each record, and how it is written. */
public final class Steps {

    private static final String APPLIED = "CamelMarcStepsApplied";

    /** The options that ask for something to be done between reading and writing. */
    private static final List<MarcOption> STEP_OPTIONS =
            List.of(MarcOption.WHERE, MarcOption.FAIL_ON, MarcOption.EDIT, MarcOption.XSLT, MarcOption.TO_FLAVOUR);

    private final MarcOptions options;
    private final @Nullable MarcSpec where;
    private final Pipeline pipeline;
    private final String format;
    private final boolean any;
    private final @Nullable Screening screening;

    /** Throws {@code MarcException} if a spec, rule, dictionary or stylesheet is wrong. */
    public Steps(MarcOptions options) {
        this.options = options;
        // Selecting comes before validating, which the pipeline leaves to its caller.
        where = options.get(MarcOption.WHERE).map(MarcSpec::compile).orElse(null);
        pipeline = Pipeline.of(options.with(MarcOption.WHERE, null));
        format = pipeline.writesStylesheetOutput()
                ? "xslt"
                : OptionValues.toFormat(options).toString();
        any = STEP_OPTIONS.stream().anyMatch(option -> options.get(option).isPresent());
        screening = Screening.rejects(options) ? new Screening(options) : null;
    }

    public MarcOptions options() {
        return options;
    }

    RecordOutput output() {
        return pipeline.output();
    }

    String format() {
        return format;
    }

    String extension() {
        return pipeline.extension();
    }

    Screening screening() {
        return screening != null ? screening : new Screening(options);
    }

    /** Returns the record to write, or null if it is filtered out. Edit rules take values from the message's headers. */
    @Nullable
    MarcRecord apply(MarcRecord record, Message message) {
        if (where != null && !where.matches(record)) {
            return null;
        }
        if (screening != null) {
            screening.check(record, null);
        }
        return pipeline.apply(record, name -> message.getHeader(name, String.class));
    }

    /** Returns {@link #apply} as a function, or null if it would do nothing. */
    @Nullable
    Function<MarcRecord, @Nullable MarcRecord> with(Message message) {
        return any ? record -> apply(record, message) : null;
    }

    /** Notes that the steps run as the records are read, so that marshalling with the same options does not edit twice. */
    void markApplied(Exchange exchange) {
        if (any) {
            exchange.setProperty(APPLIED, options);
        } else {
            exchange.removeProperty(APPLIED);
        }
    }

    @Nullable
    Function<MarcRecord, @Nullable MarcRecord> unlessApplied(Exchange exchange) {
        return !any || Objects.equals(options, exchange.getProperty(APPLIED)) ? null : with(exchange.getIn());
    }
}
