package io.github.camelmarc.transform.internal.flavour;

import io.github.camelmarc.record.internal.Tags;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/** The rules for one pair of flavours. Safe for use by several threads once it is read. */
final class FlavourTable {

    /** An {@code ignore} line: what says nothing in the other flavour. With no codes, the whole place does not. */
    record Ignored(Reference place, String codes, Predicate<Scope> condition) {

        void mark(Datum datum) {
            if (place.start() < 0) {
                datum.markMapped();
                return;
            }
            String text = place.read(datum);
            for (int at = 0; at < text.length(); at++) {
                if (codes.isEmpty() || codes.indexOf(text.charAt(at)) >= 0) {
                    datum.markMapped(place.start() + at, place.start() + at + 1);
                }
            }
        }
    }

    final List<FieldRule> fields = new ArrayList<>();
    final List<CodedRule> coded = new ArrayList<>();
    final List<Ignored> ignored = new ArrayList<>();
    /** The values of leader/06 that the table is for. */
    final Set<String> recordTypes = new HashSet<>();

    CodeList abbreviations = new CodeList();
    boolean definedOnly;
    boolean originalScriptOnly;

    private final Map<String, List<FieldRule>> byTag = new ConcurrentHashMap<>();

    List<FieldRule> rulesFor(String tag) {
        // Only numeric tags are remembered, so that odd input cannot fill the heap.
        return Tags.number(Tags.pack(tag)) < 0 ? select(tag) : byTag.computeIfAbsent(tag, this::select);
    }

    private List<FieldRule> select(String tag) {
        return fields.stream().filter(rule -> rule.appliesTo(tag)).toList();
    }
}
