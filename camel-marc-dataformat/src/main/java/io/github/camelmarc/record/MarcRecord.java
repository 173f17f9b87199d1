package io.github.camelmarc.record;

import io.github.camelmarc.record.internal.FlavourEvidence;
import io.github.camelmarc.record.internal.LeaderLayout;
import io.github.camelmarc.record.internal.PackedRecord;
import io.github.camelmarc.record.internal.RecordAccess;
import io.github.camelmarc.record.internal.RecordAttributes;
import io.github.camelmarc.record.internal.RecordPacker;
import io.github.camelmarc.record.internal.Tags;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A MARC record of any flavour. Immutable, so routes and threads share it safely.
 *
 * <pre>{@code
 * String title = record.value("245", "a").orElse("");
 * for (Field subject : record.fields("6..")) { ... }
 * MarcRecord shared = record.toBuilder().remove("9..").build();
 * }</pre>
 *
 * <p>Wherever a method takes a tag to look for, a dot stands for any character. Two records are equal when their
 * leaders, fields and attributes are; origin and problems do not count.
 */
public final class MarcRecord implements MarcEntry {

    static {
        RecordAccess.install(new RecordInternals());
    }

    private final PackedRecord packed;
    private final RecordAttributes attributes;
    private final Origin origin;
    private final List<Problem> problems;

    // Both are caches of immutable values, so a race between threads only repeats work.
    private @Nullable List<Field> fields;
    private @Nullable Flavour detectedFlavour;

    MarcRecord(PackedRecord packed, RecordAttributes attributes, Origin origin, List<Problem> problems) {
        this.packed = packed;
        this.attributes = attributes;
        this.origin = origin;
        this.problems = problems;
        this.fields = packed.extendedFields();
    }

    /** Returns a builder with no fields and the leader of a new MARC 21 book. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns a builder that starts from this record and keeps its origin and problems. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Returns the leader. */
    public Leader leader() {
        return new Leader(packed.leader());
    }

    /** Returns all fields in the record's own order. */
    public List<Field> fields() {
        List<Field> known = fields;
        if (known == null) {
            Field[] all = new Field[packed.fieldCount()];
            for (int index = 0; index < all.length; index++) {
                all[index] = unpack(index);
            }
            known = List.of(all);
            fields = known;
        }
        return known;
    }

    /** Returns the fields with this tag, in the record's own order. */
    public List<Field> fields(String tag) {
        List<Field> found = new ArrayList<>();
        for (int index = packed.find(tag, 0); index >= 0; index = packed.find(tag, index + 1)) {
            found.add(fieldAt(index));
        }
        return found;
    }

    /** Returns the first field with this tag. */
    public Optional<Field> field(String tag) {
        int index = packed.find(tag, 0);
        return index < 0 ? Optional.empty() : Optional.of(fieldAt(index));
    }

    /** Returns the {@linkplain Field#value() value} of the first field with this tag. */
    public Optional<String> value(String tag) {
        return field(tag).map(Field::value);
    }

    /** Returns the first value of this subfield in any field with this tag. */
    public Optional<String> value(String tag, String code) {
        List<String> values = values(tag, code);
        return values.isEmpty() ? Optional.empty() : Optional.of(values.get(0));
    }

    /** Returns every value of this subfield in the fields with this tag. */
    public List<String> values(String tag, String code) {
        List<String> values = new ArrayList<>();
        for (Field field : fields(tag)) {
            values.addAll(field.values(code));
        }
        return values;
    }

    /** Returns field 001, untrimmed. Where 001 has subfields, as in danMARC, returns the first of them. */
    public Optional<String> controlNumber() {
        return Optional.ofNullable(packed.controlNumber());
    }

    /** Returns the flavour: the one that was set, or else the one that the record's own content shows. */
    public Flavour flavour() {
        Flavour known = attributes.flavour() != null ? attributes.flavour() : detectedFlavour;
        if (known == null) {
            known = FlavourEvidence.weigh(packed, attributes.format());
            detectedFlavour = known;
        }
        return known;
    }

    /** Returns the {@code format} attribute of MarcXchange, such as {@code UNIMARC}. */
    public Optional<String> format() {
        return Optional.ofNullable(attributes.format());
    }

    /** Returns the XML {@code type} attribute, such as {@code Bibliographic}. */
    public Optional<String> type() {
        return Optional.ofNullable(attributes.type());
    }

    /** Returns the XML {@code id} attribute. */
    public Optional<String> id() {
        return Optional.ofNullable(attributes.id());
    }

    /** Returns what was mended or noticed in this record since it was read. */
    public List<Problem> problems() {
        return problems;
    }

    @Override
    public Origin origin() {
        return origin;
    }

    /** Returns this record. */
    @Override
    public MarcRecord record() {
        return this;
    }

    PackedRecord packed() {
        return packed;
    }

    RecordAttributes attributes() {
        return attributes;
    }

    private Field fieldAt(int index) {
        List<Field> known = fields;
        return known != null ? known.get(index) : unpack(index);
    }

    private Field unpack(int index) {
        String tag = Tags.text(packed.tag(index));
        String head = packed.text(packed.headStart(index), packed.headEnd(index));
        if (packed.isControl(index)) {
            return new Field(tag, head, "", List.of(), List.of(), null);
        }
        int first = packed.firstSubfield(index);
        Subfield[] subfields = new Subfield[packed.endSubfield(index) - first];
        for (int i = 0; i < subfields.length; i++) {
            subfields[i] = new Subfield(packed.code(first + i), packed.value(first + i), null);
        }
        return new Field(tag, null, head, List.of(subfields), List.of(), null);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof MarcRecord that
                && leader().equals(that.leader())
                && fields().equals(that.fields())
                && attributes.withFlavour(null).equals(that.attributes.withFlavour(null));
    }

    @Override
    public int hashCode() {
        return Objects.hash(leader(), fields());
    }

    /** Returns the record a field a line, for logs and debuggers. Use a writer for anything that is read again. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder("LDR ").append(leader());
        for (Field field : fields()) {
            text.append('\n').append(field);
        }
        return text.toString();
    }

    /** Collects the parts of a record. Not safe for use by several threads. */
    public static final class Builder {

        private final List<Field> fields = new ArrayList<>();
        private final List<Problem> problems = new ArrayList<>();
        private Leader leader = Leader.of(LeaderLayout.DEFAULT);
        private RecordAttributes attributes = RecordAttributes.NONE;
        private Origin origin = Origin.NONE;

        private Builder() {}

        private Builder(MarcRecord record) {
            fields.addAll(record.fields());
            problems.addAll(record.problems);
            leader = record.leader();
            attributes = record.attributes;
            origin = record.origin;
        }

        /** Sets the leader. */
        public Builder leader(Leader newLeader) {
            leader = Objects.requireNonNull(newLeader);
            return this;
        }

        /** Sets the leader from its 24 characters. */
        public Builder leader(String text) {
            return leader(Leader.of(text));
        }

        /** Adds a field at the end. */
        public Builder add(Field field) {
            fields.add(Objects.requireNonNull(field));
            return this;
        }

        /** Adds a field after the last one whose tag is not greater than its own. */
        public Builder insert(Field field) {
            int index = fields.size();
            while (index > 0 && fields.get(index - 1).tag().compareTo(field.tag()) > 0) {
                index--;
            }
            fields.add(index, field);
            return this;
        }

        /** Adds a control field at the end. */
        public Builder control(String tag, String value) {
            return add(Field.control(tag, value));
        }

        /** Adds a data field at the end, from alternating subfield codes and values. */
        public Builder data(String tag, String indicators, String... codesAndValues) {
            return add(Field.data(tag, indicators, codesAndValues));
        }

        /** Replaces all fields. */
        public Builder fields(Collection<Field> newFields) {
            List<Field> copy = List.copyOf(newFields);
            fields.clear();
            fields.addAll(copy);
            return this;
        }

        /** Removes the fields with this tag. */
        public Builder remove(String tag) {
            return removeIf(field -> Tags.matches(Tags.pack(field.tag()), tag));
        }

        /** Removes the fields that a test accepts. */
        public Builder removeIf(Predicate<? super Field> test) {
            fields.removeIf(test);
            return this;
        }

        /** Sets the flavour; null leaves it to be detected. */
        public Builder flavour(@Nullable Flavour flavour) {
            attributes = attributes.withFlavour(flavour);
            return this;
        }

        /** Sets or removes the {@code format} attribute. */
        public Builder format(@Nullable String format) {
            attributes = attributes.withFormat(format);
            return this;
        }

        /** Sets or removes the {@code type} attribute. */
        public Builder type(@Nullable String type) {
            attributes = attributes.withType(type);
            return this;
        }

        /** Sets or removes the {@code id} attribute. */
        public Builder id(@Nullable String id) {
            attributes = attributes.withId(id);
            return this;
        }

        /** Adds a problem, which reports then show for this record. */
        public Builder problem(Problem problem) {
            problems.add(Objects.requireNonNull(problem));
            return this;
        }

        /** Returns the record. The builder can be used further. */
        public MarcRecord build() {
            RecordPacker packer = new RecordPacker();
            boolean extended = false;
            for (Field field : fields) {
                packer.add(field);
                extended |= field.isExtended();
            }
            PackedRecord packed = packer.pack(leader.bytes());
            List<Field> copy = List.copyOf(fields);
            MarcRecord record = new MarcRecord(
                    extended ? packed.withExtendedFields(copy) : packed, attributes, origin, List.copyOf(problems));
            record.fields = copy;
            return record;
        }
    }
}
