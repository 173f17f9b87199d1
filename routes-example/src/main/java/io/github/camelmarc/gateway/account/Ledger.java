package io.github.camelmarc.gateway.account;

import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Problem;
import io.github.camelmarc.record.Rejection;
import io.github.camelmarc.validate.Finding;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Books what becomes of each record in a tally, and passes on the notes to list and the rejections to keep. */
public final class Ledger {

    /** These rules repeat a record's repairs and warnings, which reports list as such. */
    private static final Set<String> ECHOES = Set.of("invalidStructure", "recordWarning");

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

    /** Books the findings, and the entry unless it has passed. Returns the record that is yet to be delivered. */
    public @Nullable MarcRecord book(Verdict verdict) {
        for (Finding finding : verdict.findings()) {
            if (!ECHOES.contains(finding.rule()) && count(tally.findingCounts, finding.rule())) {
                notes.accept(Note.of(verdict.entry().record(), finding, destination));
            }
        }
        Rejection rejection = verdict.rejection();
        if (rejection != null) {
            tally.read++;
            tally.rejected++;
            count(tally.problemCounts, rejection.code());
            notes.accept(Note.of(rejection, destination));
            rejects.accept(rejection);
        } else if (verdict.passed() == null) {
            tally.read++;
            tally.filtered++;
        }
        return verdict.passed();
    }

    /** Books a problem of the file as a whole. */
    public void noticed(Problem problem) {
        if (count(tally.problemCounts, problem.code())) {
            notes.accept(Note.ofFile(problem));
        }
    }

    private boolean count(Map<String, Long> counts, String code) {
        return counts.merge(code, 1L, Long::sum) <= listedOfAKind;
    }
}
