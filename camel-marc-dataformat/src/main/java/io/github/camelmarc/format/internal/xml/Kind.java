package io.github.camelmarc.format.internal.xml;

import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** What an element is to the framer. Real files get namespaces wrong, so an element's children count for more. */
enum Kind {
    /** A record of MARCXML's shape, under whatever name and namespace. */
    RECORD,
    OAI_MARC,
    DUBLIN_CORE,
    /** An OAI-PMH header that reports a deletion. */
    DELETION,
    /** A part of a record whose start tag is lost. */
    STRAY_FIELD,
    WRAPPER;

    private static final int MOST_TAGS_AHEAD = 40;
    private static final Set<String> RECORD_PARTS =
            Set.of("leader", "controlfield", "datafield", "subfield", "fixfield", "varfield");
    private static final Set<String> ENVELOPE_PARTS =
            Set.of("header", "metadata", "recorddata", "recordschema", "xmldata", "collection");

    private enum Children {
        FIELDS,
        ENVELOPE,
        OTHER,
        NONE
    }

    /** Judges the start tag that is next in the window. {@code amongRecords} is true once one has been found. */
    static Kind of(XmlTag tag, String parent, Map<String, String> namespaces, boolean amongRecords, XmlWindow in)
            throws IOException {
        String namespace = tag.namespace(namespaces).strip();
        boolean marc = Namespaces.isMarc(namespace);
        boolean member = parent.equals("collection");
        // PICA XML has MARCXML's elements, but other tags.
        if (!marc && namespace.toLowerCase(Locale.ROOT).contains("picaxml")) {
            return WRAPPER;
        }
        if (RECORD_PARTS.contains(tag.local)) {
            boolean labelled = !(tag.attribute("tag") + tag.attribute("code") + tag.attribute("label")).isEmpty();
            return marc || labelled || (member && amongRecords) ? STRAY_FIELD : WRAPPER;
        }
        return switch (tag.local) {
            case "oai_marc" -> OAI_MARC;
            case "dc" -> namespace.isEmpty() || namespace.contains("dc") ? DUBLIN_CORE : WRAPPER;
            case "header" ->
                tag.attribute("status").equals("deleted") && (member || parent.equals("record")) ? DELETION : WRAPPER;
            case "record" ->
                switch (children(tag, in)) {
                    case FIELDS -> RECORD;
                    case ENVELOPE -> WRAPPER;
                    case OTHER -> marc || (member && amongRecords) ? RECORD : WRAPPER;
                    case NONE -> marc || member ? RECORD : WRAPPER;
                };
            default -> !ENVELOPE_PARTS.contains(tag.local) && children(tag, in) == Children.FIELDS ? RECORD : WRAPPER;
        };
    }

    /** Under another name than {@code record}, only a leader may come before the first field. */
    private static Children children(XmlTag parent, XmlWindow in) throws IOException {
        boolean named = parent.local.equals("record");
        Children found = Children.NONE;
        int at = parent.length();
        int limit = at + XmlWindow.NEAR;
        int depth = parent.isEmpty() ? -1 : 0;
        for (int count = 0; depth >= 0 && count < MOST_TAGS_AHEAD; count++) {
            at = in.after("<", at, limit) - 1;
            if (at < 0) {
                break;
            }
            if (in.has(at, "<!") || in.has(at, "<?")) {
                at = Math.max(at + 1, in.has(at, "<!--") ? in.after("-->", at, limit) : 0);
                continue;
            }
            XmlTag tag = in.tag(at);
            if (depth == 0 && !tag.isEnd && tag.isClosed()) {
                boolean leader = tag.local.equals("leader");
                if (tag.local.equals("controlfield") || tag.local.equals("datafield") || (leader && named)) {
                    return named || tag.attributes().containsKey("tag") ? Children.FIELDS : Children.OTHER;
                }
                if (!(named || leader) || ENVELOPE_PARTS.contains(tag.local)) {
                    return Children.ENVELOPE;
                }
                found = Children.OTHER;
            }
            depth += tag.isEnd ? -1 : tag.isEmpty() ? 0 : 1;
            at += tag.length();
        }
        return found;
    }
}
