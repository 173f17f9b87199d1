package io.github.camelmarc.transform.internal;

import io.github.camelmarc.format.MarcOption;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.internal.Format;
import io.github.camelmarc.format.internal.OptionValues;
import io.github.camelmarc.format.internal.RecordOutput;
import io.github.camelmarc.marcspec.MarcSpec;
import io.github.camelmarc.record.Flavour;
import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.transform.EditRules;
import io.github.camelmarc.transform.internal.flavour.FlavourCrosswalk;
import io.github.camelmarc.transform.internal.xslt.Stylesheet;
import io.github.camelmarc.transform.internal.xslt.StylesheetOutput;
import io.github.camelmarc.transform.internal.xslt.StylesheetRecords;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javax.xml.transform.Source;
import org.jspecify.annotations.Nullable;

/**
 * What the options ask for between reading and writing, compiled once: where, edit, toFlavour and xslt, in this order.
 * Safe for use by several threads.
 *
 * <p>With a stylesheet and a format to write, the stylesheet's result is a record again. With no format, the result is
 * itself what {@link #output()} writes.
 */
public final class Pipeline {

    /** One stage. It returns null to filter the record out. */
    interface Step {
        @Nullable
        MarcRecord apply(MarcRecord record, Function<String, @Nullable String> headers);
    }

    private final List<Step> steps = new ArrayList<>();
    private final @Nullable StylesheetOutput stylesheetOutput;
    private final Format format;
    private final RecordOutput output;

    private Pipeline(MarcOptions options, @Nullable EditRules givenRules, @Nullable Source givenStylesheet) {
        String where = options.get(MarcOption.WHERE).orElse(null);
        if (where != null) {
            MarcSpec spec = MarcSpec.compile(where);
            steps.add((record, headers) -> spec.matches(record) ? record : null);
        }
        String edit = options.get(MarcOption.EDIT).orElse(null);
        EditRules rules = givenRules != null || edit == null ? givenRules : loadRules(edit);
        if (rules != null) {
            steps.add((record, headers) -> rules.apply(record, headers).orElse(null));
        }
        Flavour flavour = options.get(MarcOption.TO_FLAVOUR).map(Flavour::named).orElse(null);
        if (flavour != null) {
            FlavourCrosswalk crosswalk = FlavourCrosswalk.of(options);
            steps.add((record, headers) -> crosswalk.convert(record, flavour));
        }
        StylesheetOutput own = null;
        if (givenStylesheet != null || options.get(MarcOption.XSLT).isPresent()) {
            Stylesheet stylesheet = Stylesheet.compile(options, givenStylesheet);
            if (options.get(MarcOption.TO).isPresent()) {
                StylesheetRecords records = new StylesheetRecords(stylesheet, options);
                steps.add((record, headers) -> records.apply(record));
            } else {
                own = new StylesheetOutput(stylesheet, options);
            }
        }
        stylesheetOutput = own;
        format = OptionValues.toFormat(options);
        output = own == null ? RecordOutput.of(options) : new RecordOutput(own.encoder(), options);
    }

    /** Throws {@code MarcException} if a spec, rule or stylesheet is wrong. */
    public static Pipeline of(MarcOptions options) {
        return new Pipeline(options, null, null);
    }

    /**
     * Takes rules or a stylesheet that the caller has loaded, in place of those that the options name. A stylesheet
     * with imports needs its system id.
     */
    public static Pipeline of(MarcOptions options, @Nullable EditRules rules, @Nullable Source stylesheet) {
        return new Pipeline(options, rules, stylesheet);
    }

    private static EditRules loadRules(String location) {
        try (InputStream in = Locations.open(Locations.find(location, "rules file"))) {
            return EditRules.load(in, location);
        } catch (IOException e) {
            throw new MarcException("The rules file '" + location + "' cannot be read: " + e.getMessage(), e);
        }
    }

    /**
     * Returns the record to write, or null if it is filtered out.
     *
     * @throws io.github.camelmarc.record.RejectedRecordException if a step fails on this record
     */
    public @Nullable MarcRecord apply(MarcRecord record, Function<String, @Nullable String> headers) {
        MarcRecord current = record;
        for (int i = 0; i < steps.size() && current != null; i++) {
            current = steps.get(i).apply(current, headers);
        }
        return current;
    }

    /** Returns what writes the records that {@link #apply} gives. */
    public RecordOutput output() {
        return output;
    }

    /** Returns true if the output is a stylesheet's own, so that {@link #apply} stops short of the stylesheet. */
    public boolean writesStylesheetOutput() {
        return stylesheetOutput != null;
    }

    /** Returns the file extension of the output, without the dot. */
    public String extension() {
        return stylesheetOutput == null ? format.extension() : stylesheetOutput.extension();
    }

    public String mediaType() {
        return stylesheetOutput == null ? format.mediaType() : stylesheetOutput.mediaType();
    }
}
