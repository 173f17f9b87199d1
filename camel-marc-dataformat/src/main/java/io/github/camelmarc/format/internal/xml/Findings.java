package io.github.camelmarc.format.internal.xml;

import io.github.camelmarc.format.internal.Format;
import io.github.camelmarc.format.internal.Frame;
import io.github.camelmarc.record.Problem;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordFault;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides which of the elements found in an input become frames, and hands each the problems of the envelope. */
final class Findings {

    /** How many frames, and bytes of them, may wait for the rest of their document to show what they are. */
    private static final int MOST_WAITING = 2000;

    private static final int MOST_WAITING_BYTES = 2 << 20;

    /** A frame, and the fault of a whole document if it stands for one. */
    record Entry(
            Frame frame,
            @Nullable ElementParser parser,
            @Nullable RecordFault documentFault) {}

    private final ReadSettings settings;
    private final Deque<Entry> ready = new ArrayDeque<>();
    private final Problems notes = new Problems();
    /** Dublin Core in a wrapper that may yet turn out to hold MARC. */
    private final List<Found> descriptions = new ArrayList<>();
    /** Items with no record, in a response that may yet turn out to have none at all. */
    private final List<Frame> barrenItems = new ArrayList<>();

    private @Nullable Found deletion;
    private long descriptionBytes;
    private boolean marcInScope;
    private boolean recordInPayload;
    private boolean recordInDocument;
    private boolean any;

    Findings(ReadSettings settings) {
        this.settings = settings;
    }

    /** Returns the entries in order. The last may still get problems, until the input ends. */
    Deque<Entry> ready() {
        return ready;
    }

    boolean any() {
        return any;
    }

    /** Notes a problem of the envelope, which goes to the next record, or else the last. */
    void note(Problem problem) {
        notes.add(problem);
    }

    void add(Found found, boolean isPayload) {
        if (found.kind() == Kind.DELETION) {
            endItem();
            deletion = found;
        } else if (found.kind() != Kind.DUBLIN_CORE) {
            if (settings.from() != Format.DC) {
                marcInScope = true;
                descriptions.clear();
                emit(found);
            }
        } else if (settings.from() == Format.DC || (settings.from() == null && isPayload)) {
            emit(found);
        } else if (settings.from() == null && !marcInScope) {
            descriptions.add(found);
            descriptionBytes += found.extent().bytes().length;
            if (descriptions.size() > MOST_WAITING || descriptionBytes > MOST_WAITING_BYTES) {
                releaseDescriptions();
            }
        }
    }

    private void emit(Found found) {
        // Some servers send a deleted record's last state after its header. That is one deletion, not two records.
        boolean deleted = deletion != null;
        deletion = null;
        releaseBarrenItems();
        ElementParser parser = new ElementParser(found, deleted, settings);
        parser.addProblems(notes.drain());
        ready.add(new Entry(parser.frame(), parser, null));
        recordInPayload = true;
        any = true;
    }

    private void releaseDescriptions() {
        for (Found description : descriptions) {
            emit(description);
        }
        descriptions.clear();
        descriptionBytes = 0;
    }

    private void releaseBarrenItems() {
        for (Frame item : barrenItems) {
            ready.add(new Entry(item, null, null));
        }
        barrenItems.clear();
        recordInDocument = true;
    }

    void startPayload() {
        recordInPayload = false;
    }

    void endPayload(RecordFault ifBarren, long line) {
        releaseDescriptions();
        marcInScope = false;
        if (!recordInPayload && deletion == null) {
            barrenItems.add(rejected(ifBarren, line));
            if (recordInDocument
                    || barrenItems.size() > MOST_WAITING
                    || ifBarren.code().equals("error-response")) {
                releaseBarrenItems();
            }
        }
        recordInPayload = true;
    }

    void endItem() {
        if (deletion != null) {
            emit(deletion);
        }
    }

    /** Lets go of the records that wait for more of their document. */
    void release() {
        endItem();
        releaseDescriptions();
    }

    /** {@code unclosed} is the root's name if the document lacks its end, and else empty. */
    void endDocument(Report report, String unclosed) {
        release();
        RecordFault error = report.takeError();
        if (!recordInDocument) {
            judgeEmpty(report, error, unclosed);
        } else if (error != null) {
            noteOnLast(Problem.warning("response-diagnostic", error.reason()));
        }
        if (recordInDocument && !unclosed.isEmpty()) {
            noteOnLast(Problem.repair(
                    "xml-unclosed",
                    "the document ends without closing " + report.rootName()
                            + "; if it was cut short, later records are missing."));
        }
        barrenItems.clear();
        recordInDocument = false;
        marcInScope = false;
    }

    private void judgeEmpty(Report report, @Nullable RecordFault error, String unclosed) {
        RecordFault fault = error;
        if (fault == null && (!report.mayBeEmpty() || !barrenItems.isEmpty())) {
            fault = report.noRecords(settings.from() == Format.DC ? "Dublin Core" : "MARC");
        } else if (fault == null && !unclosed.isEmpty()) {
            fault = new RecordFault("xml-no-marc", "the XML is cut short before its first record. Fetch it again.");
        }
        if (fault != null && any && report.isScrap()) {
            note(Problem.repair("xml-junk", "the element " + report.rootName() + " is in no record; it is left out."));
        } else if (fault != null) {
            notes.drain();
            ready.add(new Entry(rejected(fault, report.line()), null, fault));
        }
    }

    private void noteOnLast(Problem problem) {
        note(problem);
        giveNotesToLast();
    }

    void giveNotesToLast() {
        ElementParser last = ready.isEmpty() ? null : ready.getLast().parser();
        if (last != null) {
            last.addProblems(notes.drain());
        }
    }

    private static Frame rejected(RecordFault fault, long line) {
        return Frame.rejected(Format.MARCXML, new byte[0], -1, line, fault);
    }
}
