package io.github.camelmarc.cli;

import io.github.camelmarc.format.MarcOption;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.internal.EntrySource;
import io.github.camelmarc.format.internal.FrameSource;
import io.github.camelmarc.record.MarcEntry;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.RejectedRecordException;
import io.github.camelmarc.transform.internal.Pipeline;
import io.github.camelmarc.transform.internal.edit.RecordDiff;
import java.io.IOException;

/** {@code --diff}: prints what the edit rules would change in each record. */
final class EditPreview implements Inputs.Reader {

    private final MarcOptions options;
    private final Pipeline selection;
    private final Pipeline editing;
    private final Console console;
    private final Tally tally;

    EditPreview(MarcOptions options, Console console, Tally tally) {
        this.options = options;
        this.selection = Pipeline.of(only(MarcOption.WHERE, options));
        this.editing = Pipeline.of(only(MarcOption.EDIT, options));
        this.console = console;
        this.tally = tally;
    }

    private static MarcOptions only(MarcOption option, MarcOptions options) {
        return MarcOptions.defaults().with(option, options.get(option).orElse(null));
    }

    @Override
    public void read(FrameSource frames, String name) throws IOException {
        try (EntrySource entries = new EntrySource(frames, options)) {
            for (MarcEntry entry = entries.next(); entry != null; entry = entries.next()) {
                try {
                    preview(entry.record());
                } catch (RejectedRecordException e) {
                    tally.add(e.rejection());
                }
            }
        }
    }

    private void preview(MarcRecord before) throws IOException {
        MarcRecord after = null;
        if (selection.apply(before, Conversion.NO_HEADERS) != null) {
            after = editing.apply(before, Conversion.NO_HEADERS);
            console.print(RecordDiff.render(before, after));
        }
        tally.add(before, after != null, (after == null ? before : after).problems());
    }
}
