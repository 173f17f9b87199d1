package io.github.camelmarc.marcspec.internal;

import io.github.camelmarc.marcspec.internal.Address.Codes;
import io.github.camelmarc.marcspec.internal.Address.Scope;
import io.github.camelmarc.record.MarcRecord;
import io.github.camelmarc.record.internal.LeaderLayout;
import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.RecordAccess;
import io.github.camelmarc.record.internal.Tags;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Looks one spec up in one record, as section 10 of the specification says. */
final class Evaluation {

    private static final char FIRST_COMBINING_MARK = '\u0300';

    /** {@code viewpoint} is as much of the place under test as the term's values depend on. */
    private record Lookup(Address term, int viewpoint) {}

    private final PackedRecord record;
    /** Without this, a condition on other fields would read them again for each place that it tests. */
    private final Map<Lookup, Set<String>> known = new HashMap<>();

    Evaluation(MarcRecord record) {
        this.record = RecordAccess.packed(record);
    }

    /** Comparisons use NFC, since a user types é and a record from MARC-8 has e and an accent. */
    static String composed(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= FIRST_COMBINING_MARK) {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }

    List<Place> select(List<Selector> selectors, @Nullable Place from) {
        List<Place> selected = new ArrayList<>();
        for (Selector selector : selectors) {
            for (Place place : find(selector.address(), from)) {
                if (meets(selector.conditions(), place)) {
                    selected.add(place);
                }
            }
        }
        if (selectors.size() == 1) {
            return selected;
        }
        selected.sort(Comparator.comparingInt(Place::field).thenComparingInt(Place::subfield));
        return new ArrayList<>(new LinkedHashSet<>(selected));
    }

    private boolean meets(List<List<Comparison>> conditions, Place place) {
        for (List<Comparison> alternatives : conditions) {
            boolean met = false;
            for (int i = 0; i < alternatives.size() && !met; i++) {
                met = holds(alternatives.get(i), place);
            }
            if (!met) {
                return false;
            }
        }
        return true;
    }

    private boolean holds(Comparison comparison, Place place) {
        Term leftTerm = comparison.left();
        Set<String> left = leftTerm == null ? Set.of("") : values(leftTerm, place);
        if (left.isEmpty()) {
            return false;
        }
        Set<String> right = values(comparison.right(), place);
        boolean found;
        if (comparison.operator().testsExistence()) {
            found = !right.isEmpty();
        } else if (comparison.operator().testsEquality()) {
            // The specification's examples write a blank indicator as an underscore.
            boolean ofIndicator = leftTerm instanceof Address address && address.indicator() > 0;
            found = anyEqual(left, right) || (ofIndicator && left.contains(" ") && right.contains("_"));
        } else {
            found = anyIncludes(left, right);
        }
        return found != comparison.operator().negated;
    }

    private static boolean anyEqual(Set<String> some, Set<String> others) {
        if (some.size() > others.size()) {
            return anyEqual(others, some);
        }
        for (String value : some) {
            if (others.contains(value)) {
                return true;
            }
        }
        return false;
    }

    private static boolean anyIncludes(Set<String> wholes, Set<String> parts) {
        for (String whole : wholes) {
            for (String part : parts) {
                if (whole.contains(part)) {
                    return true;
                }
            }
        }
        return false;
    }

    private Set<String> values(Term term, Place from) {
        if (term instanceof Term.Literal literal) {
            return Set.of(literal.text());
        }
        Address address = (Address) term;
        Scope scope = address.scope();
        if (scope == Scope.SAME_SUBFIELD || (scope == Scope.SAME_FIELD && from.subfield() == Place.NONE)) {
            return read(address, from);
        }
        int viewpoint = 0;
        if (scope != Scope.RECORD && !from.isLeader()) {
            viewpoint = scope == Scope.SAME_TAG ? record.tag(from.field()) : from.field();
        }
        Lookup lookup = new Lookup(address, viewpoint);
        Set<String> values = known.get(lookup);
        if (values == null) {
            values = read(address, from);
            known.put(lookup, values);
        }
        return values;
    }

    private Set<String> read(Address address, Place from) {
        Set<String> values = new HashSet<>();
        for (Place place : find(address, from)) {
            values.add(composed(place.value()));
        }
        return values;
    }

    private List<Place> find(Address address, @Nullable Place from) {
        List<Place> found = new ArrayList<>();
        Scope scope = address.scope();
        if (address.isLeader()) {
            Range index = address.index();
            if (address.codes() == null && address.indicator() == 0 && (index == null || index.includes(0, 1))) {
                String leader = new String(record.leader(), 0, LeaderLayout.LENGTH, StandardCharsets.US_ASCII);
                add(address, new Place(Place.NONE, Place.NONE, 0, leader), found);
            }
        } else if (from == null || scope == Scope.RECORD) {
            findInFields(address, address.tag(), found);
        } else if (scope == Scope.SAME_TAG) {
            findInFields(address, Tags.text(record.tag(from.field())), found);
        } else if (scope == Scope.SAME_SUBFIELD && from.subfield() != Place.NONE) {
            add(address, new Place(from.field(), from.subfield(), 0, from.text()), found);
        } else {
            findInField(address, from.field(), found);
        }
        return found;
    }

    private void findInFields(Address address, String tag, List<Place> found) {
        Range index = address.index();
        Occurrences occurrences = index == null ? null : new Occurrences(index);
        if (occurrences != null) {
            for (int field = record.find(tag, 0); field >= 0; field = record.find(tag, field + 1)) {
                occurrences.count(record.tag(field));
            }
        }
        for (int field = record.find(tag, 0); field >= 0; field = record.find(tag, field + 1)) {
            if (occurrences == null || occurrences.includesNext(record.tag(field))) {
                findInField(address, field, found);
            }
        }
    }

    private void findInField(Address address, int field, List<Place> found) {
        Codes codes = address.codes();
        if (codes != null) {
            findSubfields(address, codes, field, found);
        } else if (address.indicator() == 0) {
            add(address, new Place(field, Place.NONE, 0, content(field)), found);
        } else if (!record.isControl(field)) {
            String indicators = head(field);
            if (indicators.codePointCount(0, indicators.length()) >= address.indicator()) {
                int value = indicators.codePointAt(indicators.offsetByCodePoints(0, address.indicator() - 1));
                found.add(new Place(field, Place.NONE, address.indicator(), Character.toString(value)));
            }
        }
    }

    private void findSubfields(Address address, Codes codes, int field, List<Place> found) {
        int first = record.firstSubfield(field);
        int end = record.endSubfield(field);
        Range index = codes.index();
        Occurrences occurrences = index == null ? null : new Occurrences(index);
        for (int subfield = first; occurrences != null && subfield < end; subfield++) {
            if (codes.includes(record.code(subfield))) {
                occurrences.count(record.code(subfield).charAt(0));
            }
        }
        for (int subfield = first; subfield < end; subfield++) {
            String code = record.code(subfield);
            if (codes.includes(code) && (occurrences == null || occurrences.includesNext(code.charAt(0)))) {
                add(address, new Place(field, subfield - first, 0, record.value(subfield)), found);
            }
        }
    }

    private String head(int field) {
        return record.text(record.headStart(field), record.headEnd(field));
    }

    private String content(int field) {
        if (record.isControl(field)) {
            return head(field);
        }
        List<String> values = new ArrayList<>();
        for (int subfield = record.firstSubfield(field); subfield < record.endSubfield(field); subfield++) {
            values.add(record.value(subfield));
        }
        return String.join(" ", values);
    }

    private static void add(Address address, Place whole, List<Place> found) {
        Range characters = address.characters();
        if (characters == null) {
            found.add(whole);
            return;
        }
        String text = whole.text();
        int count = text.codePointCount(0, text.length());
        if (characters.start(count) < characters.end(count)) {
            int start = text.offsetByCodePoints(0, characters.start(count));
            int end = text.offsetByCodePoints(0, characters.end(count));
            found.add(new Place(whole.field(), whole.subfield(), 0, text, start, end));
        }
    }

    /** An index counts the repetitions of each tag or code on its own, also under a wildcard or a range of codes. */
    private static final class Occurrences {

        private final Range index;
        private final Map<Integer, Integer> totals = new HashMap<>();
        private final Map<Integer, Integer> passed = new HashMap<>();

        Occurrences(Range index) {
            this.index = index;
        }

        void count(int name) {
            totals.put(name, totals.getOrDefault(name, 0) + 1);
        }

        boolean includesNext(int name) {
            int occurrence = passed.getOrDefault(name, 0);
            passed.put(name, occurrence + 1);
            return index.includes(occurrence, totals.getOrDefault(name, 0));
        }
    }
}
