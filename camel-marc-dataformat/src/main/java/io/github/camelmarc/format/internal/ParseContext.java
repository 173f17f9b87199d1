package io.github.camelmarc.format.internal;

import io.github.camelmarc.charset.internal.MarcCharset;
import io.github.camelmarc.charset.internal.RecordCharsets;
import io.github.camelmarc.format.MarcOption;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.record.Flavour;
import io.github.camelmarc.record.MarcEntry;
import io.github.camelmarc.record.Origin;
import io.github.camelmarc.record.Problem;
import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordAccess;
import io.github.camelmarc.record.internal.RecordAttributes;
import io.github.camelmarc.record.internal.RecordFault;
import io.github.camelmarc.record.internal.RecordPacker;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One thread's tools for parsing frames, and what a parser tells about the record at hand. */
public final class ParseContext {

    /** Buffers that a larger record has stretched are let go. */
    private static final int LARGEST_KEPT_BUFFER = 1 << 20;

    private final RecordAccess.Internals model = RecordAccess.get();
    private final Problems problems = new Problems();
    private final @Nullable MarcCharset chosenCharset;
    private final @Nullable Flavour chosenFlavour;
    private final boolean strict;

    private RecordPacker packer = new RecordPacker();
    private RecordAttributes attributes = RecordAttributes.NONE;
    private String charset = "";
    private String controlNumber = "";
    private Format format = Format.ISO2709;
    private Map<String, String> namespaces = Map.of();

    public ParseContext(MarcOptions options) {
        String charsetName = options.get(MarcOption.CHARSET).orElse(null);
        chosenCharset = charsetName == null ? null : MarcCharset.named(charsetName);
        chosenFlavour = OptionValues.flavour(options);
        strict = options.isOn(MarcOption.STRICT);
    }

    /** Parses a frame. Whatever is wrong with it, the result is a record or a rejection. */
    public MarcEntry read(Frame frame) {
        packer.reset();
        attributes = RecordAttributes.NONE;
        charset = "";
        controlNumber = "";
        format = frame.format;
        namespaces = Map.of();
        try {
            return parse(frame);
        } catch (RecordFault fault) {
            return reject(frame, fault);
        } catch (RuntimeException e) {
            return reject(frame, RecordFault.unforeseen(e));
        } catch (OutOfMemoryError e) {
            packer = new RecordPacker();
            return reject(frame, Limits.heapTooSmall());
        } finally {
            if (frame.size() > LARGEST_KEPT_BUFFER) {
                packer = new RecordPacker();
            }
        }
    }

    private MarcEntry parse(Frame frame) throws RecordFault {
        PackedRecord packed = frame.parser.parse(frame.bytes, this);
        Mending.noteRepeatedControlNumber(packed, problems);
        List<Problem> found = problems.drain();
        if (!found.isEmpty()) {
            packed = LeaderMending.fitToFlavour(packed, found, chosenFlavour);
        }
        if (strict && !found.isEmpty()) {
            setControlNumber(packed.controlNumber());
            Problems.refuseRepairs(found);
        }
        RecordAttributes all = chosenFlavour == null ? attributes : attributes.withFlavour(chosenFlavour);
        return model.record(packed, all, origin(frame), found);
    }

    private MarcEntry reject(Frame frame, RecordFault fault) {
        problems.drain();
        return model.rejection(origin(frame), controlNumber, fault.code(), fault.reason());
    }

    private Origin origin(Frame frame) {
        Origin origin = model.origin(
                frame.source, format.toString(), charset, frame.position, frame.offset, frame.line, frame.bytes);
        return namespaces.isEmpty() ? origin : model.withNamespaces(origin, namespaces);
    }

    /** Returns a packer that was reset for this frame. */
    public RecordPacker packer() {
        return packer;
    }

    public Problems problems() {
        return problems;
    }

    /** Decodes a record whose ranges are still in the input's charset, and notes which charset that was. */
    public PackedRecord decode(PackedRecord raw) throws RecordFault {
        try {
            RecordCharsets.Decoded decoded = RecordCharsets.decode(raw, chosenCharset, chosenFlavour, problems);
            charset = decoded.charset().name();
            return decoded.record();
        } catch (RecordFault fault) {
            setControlNumber(raw.controlNumber());
            throw fault;
        }
    }

    /** Notes the charset of a frame that the parser decodes itself. */
    public void setCharset(String name) {
        charset = name;
    }

    /** Returns the charset that was noted for this frame, or an empty string. */
    public String charset() {
        return charset;
    }

    /** Returns field 001 as it was noted for this frame, or an empty string. */
    public String controlNumber() {
        return controlNumber;
    }

    /** Notes a dialect that shows only when the frame is parsed. */
    public void setFormat(Format dialect) {
        format = dialect;
    }

    /** Notes the XML namespaces that were declared around the frame. */
    public void setNamespaces(Map<String, String> declared) {
        namespaces = declared;
    }

    public void setAttributes(RecordAttributes recordAttributes) {
        attributes = recordAttributes;
    }

    /** Notes field 001, so that a rejection can name it. */
    public void setControlNumber(@Nullable String value) {
        controlNumber = value == null ? "" : value;
    }
}
