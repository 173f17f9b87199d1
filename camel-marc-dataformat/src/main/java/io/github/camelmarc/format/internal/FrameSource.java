package io.github.camelmarc.format.internal;

import io.github.camelmarc.format.MarcOption;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.record.MarcException;
import io.github.camelmarc.record.Problem;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordFault;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The numbered frames of one input, through whatever archives hold them and in whatever formats. */
public final class FrameSource implements Closeable {

    private static final int MOST_PROBLEMS = 100;

    private final Documents documents;
    private final String name;
    private final MarcOptions options;
    private final List<Problem> problems = new ArrayList<>();

    private Documents.@Nullable Document document;
    private @Nullable Framer framer;
    private Format format = Format.ISO2709;
    private long position;
    private boolean anyDocumentRead;
    private boolean ended;

    public FrameSource(InputStream in, String name, MarcOptions options) {
        this.documents = new Documents(in, name);
        this.name = name;
        this.options = options;
    }

    /**
     * Returns the next frame, or null at the end.
     *
     * @throws MarcException in place of the first frame, if the input cannot be read at all
     */
    public @Nullable Frame next() throws IOException {
        while (!ended) {
            try {
                Frame frame = framer == null ? null : framer.next();
                if (frame != null) {
                    return numbered(frame);
                }
                framer = null;
                openNextDocument();
            } catch (MarcException e) {
                return unreadableRest(e);
            }
        }
        return null;
    }

    /** Passes over frames without parsing them, to resume after a position. */
    public void skipTo(long lastPositionDone) throws IOException {
        boolean more = true;
        while (more && position < lastPositionDone) {
            more = next() != null;
        }
    }

    public List<Problem> problems() {
        return List.copyOf(problems);
    }

    private Frame numbered(Frame frame) {
        frame.source = sourceName();
        frame.position = ++position;
        return frame;
    }

    private String sourceName() {
        return document == null ? name : document.name();
    }

    private void openNextDocument() throws IOException {
        document = null;
        Documents.Document next = documents.next();
        document = next;
        if (next == null) {
            if (!anyDocumentRead) {
                throw new MarcException("the archive holds no MARC file.");
            }
            ended = true;
            return;
        }
        String chosen = options.get(MarcOption.FROM).orElse(null);
        Format detected = Detection.detect(next.head(), chosen == null ? null : Format.named(chosen));
        if (detected == null && next.inArchive()) {
            notePassedOver(next);
            return;
        }
        if (Detection.isBlank(next.head()) && next.isWhole()) {
            throw new MarcException("the input is empty.");
        }
        if (chosen != null) {
            format = Format.named(chosen);
            Detection.requireAgreement(format, detected);
        } else if (detected != null) {
            format = detected;
        } else {
            throw new MarcException(Detection.explainUnknown(next.head()));
        }
        anyDocumentRead = true;
        framer = format.input().open(next.content(), options);
    }

    private void notePassedOver(Documents.Document skipped) {
        if (problems.size() < MOST_PROBLEMS) {
            problems.add(Problem.warning(
                    "archive-entry-skipped", Problems.quote(skipped.name()) + " is not MARC, and was passed over."));
        }
    }

    /** Once records have been read, what is left of a broken document counts as one rejection. */
    private Frame unreadableRest(MarcException cause) {
        framer = null;
        boolean moreDocuments = document != null && document.inArchive() && !documents.isBroken();
        ended = !moreDocuments;
        if (position == 0 && !moreDocuments) {
            String place = sourceName().isEmpty() ? "input" : sourceName();
            throw new MarcException(place + ": " + cause.getMessage(), cause);
        }
        anyDocumentRead = true;
        RecordFault fault = new RecordFault("input-unreadable", String.valueOf(cause.getMessage()));
        return numbered(Frame.rejected(format, new byte[0], -1, 0, fault));
    }

    @Override
    public void close() throws IOException {
        ended = true;
        documents.close();
    }
}
