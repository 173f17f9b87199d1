package io.github.camelmarc.cli;

import io.github.camelmarc.cli.FindingsReport.Subject;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.internal.Frame;
import io.github.camelmarc.format.internal.FrameSource;
import io.github.camelmarc.format.internal.OptionValues;
import io.github.camelmarc.format.internal.OrderedBatches;
import io.github.camelmarc.format.internal.ParseContext;
import io.github.camelmarc.record.MarcEntry;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.validate.internal.Counts;
import io.github.camelmarc.validate.internal.Notices;
import io.github.camelmarc.validate.internal.PackedView;
import io.github.camelmarc.validate.internal.Validation;
import io.github.camelmarc.validate.internal.Violation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Validates the frames of an input on several threads, and reports the findings in order. */
final class ValidationRun implements Inputs.Reader {

    /** A finding can be a hundred times the size of what it is about, so a batch stops at this many. */
    private static final int MOST_FINDINGS_WAITING = 1000;

    private record Outcome(MarcEntry entry, List<Violation> findings) {}

    private record Batch(List<Outcome> outcomes, int flawless, List<Frame> unread) {}

    private final MarcOptions options;
    private final Validation validation;
    private final FindingsReport report;
    private final Verdicts verdicts;
    private final Notices notices = new Notices();

    ValidationRun(MarcOptions options, Validation validation, FindingsReport report, Verdicts verdicts) {
        this.options = options;
        this.validation = validation;
        this.report = report;
        this.verdicts = verdicts;
    }

    @Override
    public void read(FrameSource frames, String name) throws IOException {
        verdicts.addFile(name);
        Counts counts = validation.newCounts();
        boolean keepAll = counts != null;
        try (OrderedBatches<Batch> batches =
                new OrderedBatches<>(frames, OptionValues.threads(options), some -> validate(some, keepAll))) {
            for (Batch batch = batches.next(); batch != null; batch = batches.next()) {
                deliver(batch, counts);
                while (!batch.unread().isEmpty()) {
                    batch = validate(batch.unread(), keepAll);
                    deliver(batch, counts);
                }
            }
        }
        if (counts != null) {
            add(new Subject(name, null), counts.violations());
        }
    }

    private Batch validate(List<Frame> frames, boolean keepAll) {
        ParseContext context = new ParseContext(options);
        List<Outcome> outcomes = new ArrayList<>();
        int done = 0;
        for (int waiting = 0; done < frames.size() && waiting < MOST_FINDINGS_WAITING; done++) {
            MarcEntry entry = context.read(frames.get(done));
            List<Violation> findings = validation.check(entry);
            if (keepAll || !findings.isEmpty() || !(entry instanceof MarcRecord)) {
                outcomes.add(new Outcome(entry, findings));
                waiting += findings.size();
            }
        }
        return new Batch(outcomes, done - outcomes.size(), new ArrayList<>(frames.subList(done, frames.size())));
    }

    private void deliver(Batch batch, @Nullable Counts counts) throws IOException {
        verdicts.addFlawless(batch.flawless());
        for (Outcome outcome : batch.outcomes()) {
            MarcEntry entry = outcome.entry();
            if (counts != null && entry instanceof MarcRecord record) {
                counts.add(new PackedView(record));
            }
            add(new Subject(entry.origin().source(), entry), notices.news(entry, outcome.findings()));
        }
    }

    private void add(Subject subject, List<Violation> findings) throws IOException {
        verdicts.add(subject, findings);
        if (!findings.isEmpty()) {
            report.add(subject, findings);
        }
    }
}
