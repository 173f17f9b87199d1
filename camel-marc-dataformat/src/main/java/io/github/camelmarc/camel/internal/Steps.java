package io.github.camelmarc.camel.internal;

import io.github.camelmarc.format.MarcOption;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.internal.OptionValues;
import io.github.camelmarc.format.internal.RecordOutput;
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
    private final Pipeline pipeline;
    private final String format;
    private final boolean any;

    /** Throws {@code MarcException} if a spec, rule or stylesheet is wrong. */
    public Steps(MarcOptions options) {
        this.options = options;
        pipeline = Pipeline.of(options);
        format = OptionValues.toFormat(options).toString();
        any = STEP_OPTIONS.stream().anyMatch(option -> options.get(option).isPresent());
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

    /** Returns the steps as one function that gives null for a record to filter out, or null if there are none. */
    @Nullable
    Function<MarcRecord, @Nullable MarcRecord> with(Message headers) {
        return any ? record -> pipeline.apply(record, name -> headers.getHeader(name, String.class)) : null;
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
