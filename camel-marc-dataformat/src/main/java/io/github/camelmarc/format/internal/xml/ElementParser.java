package io.github.camelmarc.format.internal.xml;

import io.github.camelmarc.charset.internal.RecordCharsets;
import io.github.camelmarc.format.internal.Format;
import io.github.camelmarc.format.internal.Frame;
import io.github.camelmarc.format.internal.LeaderMending;
import io.github.camelmarc.format.internal.Limits;
import io.github.camelmarc.format.internal.ParseContext;
import io.github.camelmarc.format.internal.RecordParser;
import io.github.camelmarc.record.Flavour;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.Problem;
import io.github.camelmarc.record.internal.FlavourEvidence;
import io.github.camelmarc.record.internal.LeaderLayout;
import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordAccess;
import io.github.camelmarc.record.internal.RecordAttributes;
import io.github.camelmarc.record.internal.RecordFault;
import io.github.camelmarc.record.internal.RecordPacker;
import io.github.camelmarc.record.internal.Utf8;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Turns one element that the framer found into a record. */
final class ElementParser implements RecordParser {

    private static final byte DELETED = 'd';
    private static final int MOST_ENVELOPE_PROBLEMS = 100;

    private final Found found;
    private final boolean deleted;
    private final @Nullable Format chosenFormat;
    private final DublinCoreMapping.@Nullable Mapper mapper;
    private final String namespace;
    /** Added to by the framer only, and only before it lets go of the frame. */
    private final List<Problem> envelopeProblems = new ArrayList<>();

    ElementParser(Found found, boolean deleted, ReadSettings settings) {
        this.found = found;
        this.deleted = deleted;
        chosenFormat = settings.from();
        mapper = found.kind() == Kind.DUBLIN_CORE ? settings.dublinCore() : null;
        namespace = found.tag().namespace(found.namespaces());
    }

    void addProblems(List<Problem> problems) {
        // Problems bounds each batch; this bounds the batches, of which every further empty document brings one.
        if (!problems.isEmpty() && envelopeProblems.size() < MOST_ENVELOPE_PROBLEMS) {
            envelopeProblems.addAll(problems);
        }
    }

    Frame frame() {
        Extent extent = found.extent();
        return new Frame(format(), extent.bytes(), extent.offset(), extent.line(), this);
    }

    private Format format() {
        return switch (found.kind()) {
            case OAI_MARC -> Format.OAI_MARC;
            case DUBLIN_CORE -> Format.DC;
            default -> Namespaces.isMarcXchange(namespace.strip()) ? Format.MARCXCHANGE : Format.MARCXML;
        };
    }

    @Override
    public PackedRecord parse(byte[] frame, ParseContext context) throws RecordFault {
        context.setNamespaces(found.namespaces());
        context.setCharset(found.charset().presumedName());
        if (found.extent().end() == Extent.End.OVER_LIMIT) {
            throw Limits.recordTooLarge();
        }
        if (found.kind() == Kind.STRAY_FIELD) {
            throw new RecordFault("xml-ill-formed", "the record's start tag is broken or missing. Put it back.");
        }
        for (Problem problem : envelopeProblems) {
            context.problems().add(problem);
        }
        byte[] utf8 = FrameCharset.toUtf8(frame, found.charset(), context);
        PackedRecord record = scan(utf8, context);
        if (record == null) {
            record = parseInFull(utf8, context);
        } else {
            checkNamespace(record, context);
        }
        RecordCharsets.checkText(record, context.problems());
        if (deleted && record.leader()[LeaderLayout.STATUS] != DELETED) {
            byte[] leader = record.leader().clone();
            leader[LeaderLayout.STATUS] = DELETED;
            return record.withLeader(leader);
        }
        return record;
    }

    private @Nullable PackedRecord scan(byte[] utf8, ParseContext context) {
        XmlTag tag = found.tag();
        if (!tag.isPlain() || !tag.name.endsWith("record") || !tag.local.equals("record")) {
            return null;
        }
        for (String name : tag.attributes().keySet()) {
            if (!name.startsWith("xmlns") && !name.startsWith("xsi:") && !isKept(name, tag.attribute(name))) {
                return null;
            }
        }
        RecordPacker packer = context.packer();
        if (!new PlainRecordScanner(utf8, tag, packer).scan()) {
            return null;
        }
        if (!tag.attributes().isEmpty()) {
            context.setAttributes(new RecordAttributes(
                    tag.attributes().get("format"),
                    tag.attributes().get("type"),
                    tag.attributes().get("id"),
                    null,
                    null));
        }
        return packer.pack(LeaderMending.mend(packer.text().array(), 0, context.problems()));
    }

    /** Returns true if a parser would give the attribute as it stands. */
    private static boolean isKept(String name, String value) {
        return name.indexOf(':') < 0 && Utf8.isPrintableAscii(value);
    }

    private PackedRecord parseInFull(byte[] utf8, ParseContext context) throws RecordFault {
        MarcRecord record;
        try {
            record = XmlCursor.parse(utf8, found.extent().line(), context.problems(), cursor -> read(cursor, context));
        } catch (RecordFault fault) {
            throw found.extent().end() == Extent.End.CUT ? truncated() : fault;
        }
        context.setAttributes(RecordAccess.get().attributes(record));
        return RecordAccess.packed(record);
    }

    private static RecordFault truncated() {
        return new RecordFault(
                "record-truncated", "the record is cut short: its end tag is missing. Complete it, or fetch it again.");
    }

    private MarcRecord read(XmlCursor cursor, ParseContext context) throws XMLStreamException, RecordFault {
        if (found.kind() == Kind.DELETION) {
            return readDeletion(cursor);
        }
        if (found.kind() == Kind.DUBLIN_CORE) {
            List<DublinCoreMapping.Element> elements = new ArrayList<>();
            while (cursor.nextChild()) {
                elements.add(new DublinCoreMapping.Element(cursor.exactName(), cursor.allText()));
            }
            return Objects.requireNonNull(mapper).toMarc(elements, context.problems());
        }
        FieldsReader reader = new FieldsReader(cursor, context, format(), false);
        MarcRecord record = reader.read();
        if (reader.isTagNamed()) {
            context.setFormat(Format.TAGXML);
        } else if (found.kind() == Kind.RECORD) {
            checkNamespace(RecordAccess.packed(record), context);
        }
        return record;
    }

    private static MarcRecord readDeletion(XmlCursor cursor) throws XMLStreamException, RecordFault {
        String identifier = "";
        while (cursor.nextChild()) {
            boolean wanted = cursor.name().equals("identifier");
            String text = cursor.allText();
            identifier = wanted ? text.strip() : identifier;
        }
        if (identifier.isEmpty()) {
            throw new RecordFault(
                    "deletion-unidentified", "a deleted header has no identifier. Tell the server's owner.");
        }
        return MarcRecord.builder().control("001", identifier).build();
    }

    /** The CMARC study's forms have no namespace, so for them that is no fault. */
    private void checkNamespace(PackedRecord record, ParseContext context) {
        if (Namespaces.isMarc(namespace)) {
            return;
        }
        if (chosenFormat == Format.CMARCXML
                || chosenFormat == Format.TAGXML
                || (namespace.isEmpty() && FlavourEvidence.weigh(record, null) == Flavour.CMARC)) {
            context.setFormat(Format.CMARCXML);
            return;
        }
        String where = namespace.isEmpty() ? "no namespace" : "the namespace " + Problems.quote(namespace);
        context.problems().repair("xml-namespace", "the record is in " + where + "; it is read as " + format() + ".");
    }
}
