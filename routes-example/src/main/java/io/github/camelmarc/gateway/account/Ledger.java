package io.github.camelmarc.gateway.account;

import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Problem;
import io.github.camelmarc.record.Rejection;
import io.github.camelmarc.validate.Finding;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Books what becomes of each record in a tally, and passes on the notes to list and the rejections to keep. */
public final class Ledger {

    private final Tally tally;
    private final @Nullable String destination;
    private final int listedOfAKind;
    private final Consumer<Note> notes;
    private final Consumer<Rejection> rejects;

    /** Every rejection is listed; of other problems, only so many of each code. */
    public Ledger(
            Tally tally,
            @Nullable String destination,
            int listedOfAKind,
            Consumer<Note> notes,
            Consumer<Rejection> rejects) {
        this.tally = tally;
        this.destination = destination;
        this.listedOfAKind = listedOfAKind;
        this.notes = notes;
        this.rejects = rejects;
    }

    public void delivered(MarcRecord record, List<Problem> problems) {
        tally.read++;
        tally.delivered++;
        boolean repaired = false;
        for (Problem problem : problems) {
            repaired |= problem.isRepair();
            if (count(tally.problemCounts, problem.code())) {
                notes.accept(Note.of(record, problem, destination));
            }
        }
        tally.repaired += repaired ? 1 : 0;
    }

    public void filtered() {
        tally.read++;
        tally.filtered++;
    }

    public void rejected(Rejection rejection) {
        tally.read++;
        tally.rejected++;
        count(tally.problemCounts, rejection.code());
        notes.accept(Note.of(rejection, destination));
        rejects.accept(rejection);
    }

    /** Books a problem of the file as a whole. */
    public void noticed(Problem problem) {
        if (count(tally.problemCounts, problem.code())) {
            notes.accept(Note.ofFile(problem));
        }
    }

    void found(MarcRecord record, Finding finding) {
        if (count(tally.findingCounts, finding.rule())) {
            notes.accept(Note.of(record, finding, destination));
        }
    }

    private boolean count(Map<String, Long> counts, String code) {
        return counts.merge(code, 1L, Long::sum) <= listedOfAKind;
    }
}
