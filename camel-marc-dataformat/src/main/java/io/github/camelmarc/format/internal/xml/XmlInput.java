package io.github.camelmarc.format.internal.xml;

import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.format.internal.Frame;
import io.github.camelmarc.format.internal.Framer;
import io.github.camelmarc.format.internal.InputFormat;
import io.github.camelmarc.record.MarcException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Reads every XML form, in any envelope. Records are found in the bytes and parsed one by one, so an ill-formed one
 * costs only itself, keeps its bytes and its line, and several can be parsed at once.
 */
public final class XmlInput implements InputFormat {

    private static final int DECLARATION_BYTES = 1 << 10;
    /** Junk before the XML, such as a server's warning, does not start as JSON or a text format does. */
    private static final String OTHER_FORMATS = "{[=0123456789";

    @Override
    public boolean recognises(byte[] head) {
        String text = DocumentCharset.startOf(head).stripLeading();
        if (text.length() < 2) {
            return false;
        }
        if (text.charAt(0) == '<') {
            return text.charAt(1) == '?' || text.charAt(1) == '!' || XmlTag.isNameStart(text.charAt(1));
        }
        int declaration = text.indexOf("<?xml ");
        return OTHER_FORMATS.indexOf(text.charAt(0)) < 0
                && declaration > 0
                && (declaration < "LDR 0000".length() || text.charAt(declaration - 1) == '\n');
    }

    @Override
    public Framer open(InputStream in, MarcOptions options) throws IOException {
        byte[] head = in.readNBytes(DECLARATION_BYTES);
        PushbackInputStream whole = new PushbackInputStream(in, DECLARATION_BYTES);
        whole.unread(head);
        DocumentCharset charset = DocumentCharset.of(head, options);
        XmlWindow window = new XmlWindow(charset.framable(whole), 1, !charset.isTranscoded());
        Findings findings = new Findings(new ReadSettings(options));
        return new XmlFramer(window, new Envelope(window, charset, findings), findings);
    }

    /** Stays one record ahead, so that what is wrong after the last record can be reported with it. */
    private static final class XmlFramer implements Framer {

        private final XmlWindow window;
        private final Envelope envelope;
        private final Findings findings;
        private @Nullable MarcException failure;
        private boolean ended;
        private boolean anyReturned;

        XmlFramer(XmlWindow window, Envelope envelope, Findings findings) {
            this.window = window;
            this.envelope = envelope;
            this.findings = findings;
        }

        @Override
        public @Nullable Frame next() throws IOException {
            Deque<Findings.Entry> ready = findings.ready();
            while (!ended && ready.size() < 2) {
                advance();
            }
            Findings.Entry entry = ready.pollFirst();
            if (entry != null && (entry.documentFault() == null || anyReturned || !ready.isEmpty())) {
                anyReturned = true;
                return entry.frame();
            }
            window.raw().requireSoundEnd();
            if (entry != null && entry.documentFault() != null) {
                throw new MarcException(entry.documentFault().reason());
            }
            if (failure != null) {
                throw failure;
            }
            return null;
        }

        private void advance() throws IOException {
            try {
                ended = !envelope.step();
            } catch (MarcException e) {
                failure = e;
                ended = true;
                findings.release();
            }
            if (ended) {
                findings.giveNotesToLast();
            }
        }
    }
}
