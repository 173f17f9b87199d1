package io.github.camelmarc.validate.internal;

import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.internal.LeaderLayout;
import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.RecordAccess;
import io.github.camelmarc.record.internal.Tags;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A MARC record, read in place: checking its tagging makes next to no strings. */
public final class PackedView implements RecordView {

    private final PackedRecord record;
    private final String leader;

    public PackedView(MarcRecord record) {
        this.record = RecordAccess.packed(record);
        leader = new String(this.record.leader(), StandardCharsets.ISO_8859_1);
    }

    @Override
    public String leader() {
        return leader;
    }

    @Override
    public int fieldCount() {
        return record.fieldCount();
    }

    @Override
    public String tag(int field) {
        return Tags.text(record.tag(field));
    }

    @Override
    public @Nullable String value(int field) {
        return record.isControl(field) ? record.text(record.headStart(field), record.headEnd(field)) : null;
    }

    @Override
    public int indicator(int field, int number) {
        int start = record.headStart(field);
        int end = record.headEnd(field);
        if (record.isControl(field) || end - start < number) {
            return ABSENT;
        }
        byte[] data = record.data();
        if (data[start] >= 0 && data[start + number - 1] >= 0) {
            return data[start + number - 1];
        }
        return record.text(start, end)
                .codePoints()
                .skip(number - 1L)
                .findFirst()
                .orElse(ABSENT);
    }

    @Override
    public int firstSubfield(int field) {
        return record.firstSubfield(field);
    }

    @Override
    public int endSubfield(int field) {
        return record.endSubfield(field);
    }

    @Override
    public String code(int subfield) {
        return record.code(subfield);
    }

    @Override
    public String subfieldValue(int subfield) {
        return record.value(subfield);
    }

    @Override
    public boolean isEmpty(int subfield) {
        return record.valueStart(subfield) == record.valueEnd(subfield);
    }

    /** Fields 006 and 007 name their own type; all others have the record's. */
    @Override
    public List<String> types(int field) {
        String tag = tag(field);
        char first =
                record.headStart(field) < record.headEnd(field) ? (char) record.data()[record.headStart(field)] : 0;
        if (tag.equals("007")) {
            return List.of("Common", category(first));
        }
        if (tag.equals("006")) {
            return List.of("All Materials", material(first));
        }
        char type = leader.charAt(LeaderLayout.TYPE);
        boolean continuing = type == 'a' && "bis".indexOf(leader.charAt(LeaderLayout.LEVEL)) >= 0;
        return List.of("All Materials", continuing ? material('s') : type == 's' ? "" : material(type));
    }

    private static String material(char type) {
        return switch (type) {
            case 'a', 't' -> "Books";
            case 's' -> "Continuing Resources";
            case 'm' -> "Computer Files";
            case 'e', 'f' -> "Maps";
            case 'c', 'd', 'i', 'j' -> "Music";
            case 'g', 'k', 'o', 'r' -> "Visual Materials";
            case 'p' -> "Mixed Materials";
            default -> "";
        };
    }

    private static String category(char code) {
        return switch (code) {
            case 'a' -> "Map";
            case 'c' -> "Electronic resource";
            case 'd' -> "Globe";
            case 'f' -> "Tactile material";
            case 'g' -> "Projected graphic";
            case 'h' -> "Microform";
            case 'k' -> "Nonprojected graphic";
            case 'm' -> "Motion picture";
            case 'o' -> "Kit";
            case 'q' -> "Notated music";
            case 'r' -> "Remote-sensing image";
            case 's' -> "Sound recording";
            case 't' -> "Text";
            case 'v' -> "Videorecording";
            case 'z' -> "Unspecified";
            default -> "";
        };
    }
}
