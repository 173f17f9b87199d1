package io.github.camelmarc.format.internal.xml;

import io.github.camelmarc.format.internal.ByteWindow;
import io.github.camelmarc.format.internal.Limits;
import io.github.camelmarc.record.internal.Bytes;
import java.io.IOException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of one element, found without parsing them. An element that lacks its end tag stops before the next
 * record or document, so it never costs another.
 */
record Extent(byte[] bytes, long offset, long line, End end) {

    enum End {
        CLOSED,
        CUT,
        /** The bytes are only the element's start. */
        OVER_LIMIT
    }

    private static final String RECORD = "record";
    private static final Set<String> USUAL_NAMES = Set.of(RECORD, "oai_marc", "dc");
    private static final int LONGEST_PREFIX = 256;
    /** A comment or CDATA section that is not closed within this distance hides no tags. */
    private static final int LONGEST_SECTION = 1 << 20;

    /** Consumes the element whose start tag is next. */
    static Extent take(XmlWindow in, XmlTag tag) throws IOException {
        long offset = in.offset();
        long line = in.line();
        if (tag.isEmpty()) {
            return new Extent(in.take(tag.length()), offset, line, End.CLOSED);
        }
        return takeThrough(in, tag.name.substring(tag.name.indexOf(':') + 1), tag.length());
    }

    /** Consumes what is left of a record whose start tag is broken or lost. */
    static Extent takeStrayFields(XmlWindow in) throws IOException {
        return takeThrough(in, "", 1);
    }

    /** Consumes text and CDATA sections, up to the next tag. */
    static Extent takeText(XmlWindow in) throws IOException {
        long line = in.line();
        int at = 0;
        while (at <= Limits.RECORD_BYTES && in.peek(at) >= 0 && (in.peek(at) != '<' || in.has(at, "<![CDATA["))) {
            at = in.peek(at) != '<' ? at + 1 : sectionEnd(in, at);
        }
        if (at <= Limits.RECORD_BYTES) {
            return new Extent(in.take(at), -1, line, End.CLOSED);
        }
        return new Extent(in.take(Limits.OVERSIZE_SAMPLE_BYTES), -1, line, End.OVER_LIMIT);
    }

    private static int sectionEnd(XmlWindow in, int start) throws IOException {
        int at = start;
        while (at <= Limits.RECORD_BYTES && in.peek(at) >= 0 && !in.has(at, "]]>")) {
            at++;
        }
        return in.has(at, "]]>") ? at + "]]>".length() : at;
    }

    private static Extent takeThrough(XmlWindow in, String name, int from) throws IOException {
        long offset = in.offset();
        long line = in.line();
        Search search = new Search(in, name, from);
        int length = search.run();
        if (search.sample != null || length > Limits.RECORD_BYTES) {
            byte[] sample = search.sample != null ? search.sample : in.copy(0, Limits.OVERSIZE_SAMPLE_BYTES);
            in.skip(length);
            return new Extent(sample, offset, line, End.OVER_LIMIT);
        }
        return new Extent(in.take(length), offset, line, search.closed ? End.CLOSED : End.CUT);
    }

    /**
     * Under a usual name it looks only for the pairs of bytes that matter: a section's start, and the end of that name.
     * Another name may be a damaged one, so then it reads every tag.
     */
    private static final class Search {

        private final XmlWindow in;
        private final String name;
        private final boolean usual;
        private final int firstOfPair;
        private final int lastOfPair;
        private int at;
        private boolean closed;
        private byte @Nullable [] sample;

        Search(XmlWindow in, String name, int from) {
            this.in = in;
            this.name = name;
            at = from;
            usual = USUAL_NAMES.contains(name);
            firstOfPair = usual ? name.charAt(name.length() - 2) : 0;
            lastOfPair = usual ? name.charAt(name.length() - 1) : 0;
        }

        int run() throws IOException {
            ByteWindow window = in.raw();
            while (window.fill(at + 2)) {
                int from = window.start() + at;
                at = (usual
                                ? candidate(window.bytes(), from, window.end())
                                : Bytes.indexOf(window.bytes(), from, window.end() - 1, '<'))
                        - window.start();
                int end = in.has(at, "<!") || in.has(at, "<?") ? passSection() : usual ? endAtName() : endAtTag();
                if (end >= 0) {
                    return end;
                }
                if (at > (sample == null ? Limits.RECORD_BYTES : Limits.OVERSIZE_SAMPLE_BYTES)) {
                    sample = sample == null ? in.copy(0, Limits.OVERSIZE_SAMPLE_BYTES) : sample;
                    in.skip(at - XmlWindow.NEAR);
                    at = XmlWindow.NEAR;
                }
            }
            return window.available();
        }

        /** Returns the first place that may matter. Near the end of the window that is every place. */
        private int candidate(byte[] bytes, int start, int end) {
            long first = Bytes.ONES * firstOfPair;
            long last = Bytes.ONES * lastOfPair;
            int place = start;
            for (; place + Long.BYTES < end; place += Long.BYTES) {
                long word = Bytes.word(bytes, place);
                long next = Bytes.word(bytes, place + 1);
                long bracket = word ^ Bytes.ONES * '<';
                long marks = Bytes.markBelow(bracket | (next ^ Bytes.ONES * '!'), 1)
                        | Bytes.markBelow(bracket | (next ^ Bytes.ONES * '?'), 1)
                        | Bytes.markBelow((word ^ Bytes.ONES * 'r') | (next ^ Bytes.ONES * 'd'), 1)
                        | Bytes.markBelow((word ^ first) | (next ^ last), 1);
                if (marks != 0) {
                    return place + Bytes.firstMarked(marks);
                }
            }
            return Math.min(place, end - 1);
        }

        private int passSection() throws IOException {
            if (in.hasDeclaration(at)) {
                return at;
            }
            int end = -1;
            if (in.has(at, "<!--")) {
                end = in.after("-->", "<!--", at + "<!--".length(), at + LONGEST_SECTION);
            } else if (in.has(at, "<![CDATA[")) {
                end = in.after("]]>", "<![CDATA[", at + 1, at + LONGEST_SECTION);
            }
            at = Math.max(end, at + 1);
            return -1;
        }

        private int endAtTag() throws IOException {
            int start = at++;
            if (in.peek(start) != '<') {
                return -1;
            }
            XmlTag tag = in.tag(start);
            boolean record = USUAL_NAMES.contains(tag.local);
            closed = tag.isEnd && (record || (!name.isEmpty() && tag.local.equalsIgnoreCase(name)));
            if (closed) {
                return start + tag.length();
            }
            return record || (tag.isEnd && Kind.isCollection(tag.local)) ? start : -1;
        }

        private int endAtName() throws IOException {
            int nameEnd = ++at + 1;
            if (XmlTag.isNamePart(in.peek(nameEnd))) {
                return -1;
            }
            int bracket = Math.max(bracketBefore(name, nameEnd), bracketBefore(RECORD, nameEnd));
            if (bracket <= 0 || in.peek(bracket + 1) != '/') {
                return bracket > 0 ? bracket : -1;
            }
            closed = true;
            int end = in.afterSpace(nameEnd);
            return in.peek(end) == '>' ? end + 1 : nameEnd;
        }

        /** Returns the start of the tag whose name, without its prefix, is {@code local} and ends here; else -1. */
        private int bracketBefore(String local, int nameEnd) throws IOException {
            int start = nameEnd - local.length();
            if (start < 1 || !in.has(start, local)) {
                return -1;
            }
            if (in.peek(start - 1) == ':') {
                int least = Math.max(1, start - LONGEST_PREFIX);
                while (start > least && XmlTag.isNamePart(in.peek(start - 1))) {
                    start--;
                }
            }
            start -= start > 1 && in.peek(start - 1) == '/' ? 2 : 1;
            return in.peek(start) == '<' ? start : -1;
        }
    }
}
