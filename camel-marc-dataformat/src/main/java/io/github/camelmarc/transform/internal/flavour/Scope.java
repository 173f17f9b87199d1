package io.github.camelmarc.transform.internal.flavour;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a rule can see: the source record, the field at hand, and what has been made so far. */
final class Scope {

    final Datum leader;
    final List<SourceField> fields;
    final List<FieldDraft> made = new ArrayList<>();

    /** The results of tests on the whole source record. */
    final Map<String, Boolean> answers = new HashMap<>();

    String newLeader = "";

    @Nullable
    SourceField field;

    /** The ISBD mark before the piece of text at hand. */
    String mark = "";

    String piece = "";
    boolean firstPiece;

    private final Map<String, List<SourceField>> byTag = new HashMap<>();
    private final Map<String, FieldDraft> firstMade = new HashMap<>();

    Scope(String leader, List<SourceField> fields) {
        this.leader = new Datum(Datum.VALUE, leader);
        this.fields = fields;
        for (SourceField each : fields) {
            byTag.computeIfAbsent(each.original.tag(), tag -> new ArrayList<>()).add(each);
        }
    }

    List<SourceField> fields(String tag) {
        return byTag.getOrDefault(tag, List.of());
    }

    void add(FieldDraft draft) {
        made.add(draft);
        firstMade.putIfAbsent(draft.tag, draft);
    }

    @Nullable
    FieldDraft made(String tag) {
        return firstMade.get(tag);
    }
}
