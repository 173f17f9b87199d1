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
    /** What is left of a record whose start tag is broken or lost. */
    STRAY_FIELD,
    WRAPPER;

    private static final int MOST_TAGS_AHEAD = 40;
    private static final Set<String> RECORD_PARTS =
            Set.of("leader", "controlfield", "datafield", "subfield", "fixfield", "varfield");
    private static final Set<String> ENVELOPE_PARTS =
            Set.of("header", "metadata", "recorddata", "recordschema", "xmldata", "collection");

    private enum Children {
        FIELDS,
        OAI_FIELDS,
        ENVELOPE,
        OTHER,
        NONE
    }

    /** Judges the start tag that is next in the window. {@code amongRecords} is true once one has been found. */
    static Kind of(XmlTag tag, String parent, Map<String, String> namespaces, boolean amongRecords, XmlWindow in)
            throws IOException {
        String namespace = tag.namespace(namespaces).strip();
        boolean marc = Namespaces.isMarc(namespace);
        boolean member = isCollection(parent);
        // PICA XML has MARCXML's elements, but other tags.
        if (!marc && namespace.toLowerCase(Locale.ROOT).contains("picaxml")) {
            return WRAPPER;
        }
        if (isPart(tag.local)) {
            boolean labelled = tag.local.endsWith("field")
                    && tag.attributes().containsKey(tag.local.endsWith("subfield") ? "code" : "tag");
            boolean telling =
                    labelled || isOaiField(tag.local) || tag.attributes().containsKey("ind1");
            return marc || telling || (member && amongRecords) ? STRAY_FIELD : WRAPPER;
        }
        if (member && !tag.isWellFormed() && !tag.local.equals("record") && !isCollection(tag.local)) {
            return STRAY_FIELD;
        }
        return switch (tag.local) {
            case "oai_marc" -> OAI_MARC;
            case "dc" -> namespace.isEmpty() || namespace.contains("dc") ? DUBLIN_CORE : WRAPPER;
            case "header" ->
                tag.attribute("status").equals("deleted") && (member || parent.equals("record")) ? DELETION : WRAPPER;
            case "record" ->
                switch (children(tag, in)) {
                    case FIELDS -> RECORD;
                    case OAI_FIELDS -> OAI_MARC;
                    case ENVELOPE -> WRAPPER;
                    case OTHER -> marc || (member && (amongRecords || !tag.isWellFormed())) ? RECORD : WRAPPER;
                    case NONE -> marc || member ? RECORD : WRAPPER;
                };
            default ->
                switch (ENVELOPE_PARTS.contains(tag.local) || isCollection(tag.local)
                        ? Children.ENVELOPE
                        : children(tag, in)) {
                    case FIELDS -> RECORD;
                    case OAI_FIELDS -> OAI_MARC;
                    default -> WRAPPER;
                };
        };
    }

    /** Returns true for the name of an element that should hold nothing but records. */
    static boolean isCollection(String local) {
        return local.endsWith("collection");
    }

    private static boolean isPart(String local) {
        return RECORD_PARTS.contains(local) || (local.length() == "tag245".length() && local.startsWith("tag"));
    }

    private static boolean isOaiField(String local) {
        return local.equals("fixfield") || local.equals("varfield");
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
            if (named
                    && tag.name.equals(parent.name)
                    && !tag.isEnd
                    && !tag.attributes().containsKey("xmlns")) {
                // The next record of the same kind starts here, so this one was cut short.
                break;
            }
            if (depth == 0 && !tag.isEnd && tag.isClosed()) {
                boolean leader = tag.local.equals("leader");
                if (tag.local.equals("controlfield") || tag.local.equals("datafield") || (leader && named)) {
                    boolean sure =
                            named || found == Children.OTHER || tag.attributes().containsKey("tag");
                    return sure ? Children.FIELDS : Children.OTHER;
                }
                if (isOaiField(tag.local)) {
                    return Children.OAI_FIELDS;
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
