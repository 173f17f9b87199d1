package io.github.camelmarc.validate.internal;

import io.github.camelmarc.record.internal.LeaderLayout;
import io.github.camelmarc.record.internal.Tags;
import io.github.camelmarc.validate.Severity;
import io.github.camelmarc.validate.internal.Dictionary.Choice;
import io.github.camelmarc.validate.internal.Dictionary.Conventions;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Holds one record against a dictionary: its fields, indicators and subfields, and on request their values. */
public final class DictionaryCheck {

    private static final String ALTERNATE_SCRIPT = "880";

    private final RecordView record;
    private final Dictionary dictionary;
    private final Violations found;
    private final ValueCheck values;
    private final boolean content;
    private final boolean subfieldValues;
    private final boolean standard;

    public DictionaryCheck(RecordView record, Dictionary dictionary, boolean content, Violations found) {
        this.record = record;
        this.dictionary = dictionary;
        this.content = content;
        this.found = found;
        values = new ValueCheck(record, found);
        subfieldValues = content && found.isOn(Rule.INVALID_SUBFIELD_VALUE);
        standard = dictionary.conventions != Conventions.NONE;
    }

    public void run() {
        if (!found.isOn(Rule.INVALID_RECORD)) {
            return;
        }
        String leader = record.leader();
        Definition leaderDefinition = dictionary.field(Spot.LEADER_TAG);
        if (content && leaderDefinition != null && !leader.isEmpty() && found.isOn(Rule.INVALID_FIELD_VALUE)) {
            values.check(leader, leaderDefinition, Spot.of(Spot.LEADER_TAG, Spot.LEADER, leaderDefinition.label));
        }
        for (int field = 0; field < record.fieldCount(); field++) {
            checkField(field);
        }
        // A deletion needs no more than says which record is meant.
        boolean deletion = standard && leader.charAt(LeaderLayout.STATUS) == 'd';
        for (Choice choice : dictionary.choices) {
            checkChoice(choice, deletion);
        }
        if (!deletion) {
            checkMissingFields();
        }
        if (content && standard && found.isOn(Rule.INVALID_LINKAGE)) {
            new Linkage(record, dictionary, found).check();
        }
    }

    private void checkField(int field) {
        String tag = record.tag(field);
        Definition definition = dictionary.field(tag);
        if (definition == null) {
            undefined(tag, Spot.of(tag, field, ""), "");
            return;
        }
        if (tag.equals(ALTERNATE_SCRIPT) && checkAsLinkedField(field)) {
            return;
        }
        Spot spot = Spot.of(tag, field, definition.label);
        if (!definition.repeatable && repeatsTag(field, tag) && !isInOtherScript(field)) {
            found.add(Rule.NONREPEATABLE_FIELD, spot, tag, "", "is repeated, and may occur only once. Keep one.");
        }
        checkContent(definition, spot, true);
    }

    /** UNIMARC has no 880: it repeats the field itself, with a $6 whose linking code is "a". */
    private boolean isInOtherScript(int field) {
        int link = dictionary.conventions == Conventions.UNIMARC ? record.find(field, "6") : -1;
        return link >= 0 && record.subfieldValue(link).startsWith("a");
    }

    /** Returns false if $6 names no field. */
    private boolean checkAsLinkedField(int field) {
        int link = record.find(field, "6");
        String tag = link < 0 ? null : Linkage.linkedTag(record.subfieldValue(link));
        if (tag == null || tag.equals(ALTERNATE_SCRIPT)) {
            return false;
        }
        Definition definition = dictionary.field(tag);
        if (definition == null) {
            undefined(
                    tag,
                    Spot.of(ALTERNATE_SCRIPT, field, dictionary.label(ALTERNATE_SCRIPT)),
                    "links to " + tag + ", which ");
        } else {
            // An 880 may hold only those parts of its field that are in the other script.
            checkContent(
                    definition,
                    Spot.of(ALTERNATE_SCRIPT, field, ("as " + tag + " " + definition.label).strip()),
                    false);
        }
        return true;
    }

    private void undefined(String tag, Spot spot, String subject) {
        if (!dictionary.isLocalTag(tag)) {
            String complaint =
                    "is not defined in " + dictionary.name + ". Correct the tag, or define it in an overlay.";
            found.add(Rule.UNDEFINED_FIELD, spot, tag, "", subject + complaint);
        } else if (found.isOn(Rule.LOCAL_FIELD)) {
            found.add(Rule.LOCAL_FIELD, spot, tag, "", subject + "is local. Remove it, or define it in an overlay.");
        }
    }

    /** Looking back stops at the last field with the tag, so all looks for one tag pass over the record once. */
    private boolean repeatsTag(int field, String tag) {
        for (int earlier = field - 1; earlier >= 0; earlier--) {
            if (record.tag(earlier).equals(tag)) {
                return true;
            }
        }
        return false;
    }

    private void checkContent(Definition definition, Spot spot, boolean whole) {
        int field = spot.field();
        if (definition.deprecated) {
            found.add(Rule.DEPRECATED_FIELD, spot, spot.tag(), "", "is obsolete. Move its data to a current field.");
        }
        checkIndicator(definition.indicator1, 1, spot);
        checkIndicator(definition.indicator2, 2, spot);
        if (definition.subfields != null) {
            checkSubfields(definition, spot);
            if (whole) {
                checkMissingSubfields(definition, spot);
            }
        }
        String value = content ? record.value(field) : null;
        if (value != null && found.isOn(Rule.INVALID_FIELD_VALUE)) {
            values.checkField(value, definition, spot);
        }
    }

    private void checkIndicator(@Nullable Definition definition, int number, Spot field) {
        if (definition == null) {
            return;
        }
        int indicator = record.indicator(field.field(), number);
        Codes codes = definition.codes;
        boolean plain = codes != null && codes.surelyHas(indicator) && definition.pattern == null;
        // UNIMARC lets the fill character stand for any indicator that an agency cannot supply.
        boolean filled = indicator == '|' && dictionary.conventions == Conventions.UNIMARC;
        if (!plain && !filled && found.isOn(Rule.INVALID_INDICATOR)) {
            Spot spot = field.atIndicator(number, definition.label);
            if (indicator == RecordView.ABSENT) {
                found.add(Rule.INVALID_INDICATOR, spot, "", codes == null ? "" : codes.describe(), "is missing.");
            } else {
                values.check(Character.toString(indicator), definition, spot);
            }
        }
        if (content && definition.check == Check.NONFILING && indicator >= '0' && indicator <= '9') {
            Nonfiling.check(record, field.atIndicator(number, definition.label), indicator - '0', found);
        }
    }

    private void checkSubfields(Definition outer, Spot field) {
        int first = record.firstSubfield(field.field());
        int end = record.endSubfield(field.field());
        Definition holder = outer;
        Spot holderSpot = field;
        for (int subfield = first; subfield < end; subfield++) {
            String code = record.code(subfield);
            Definition definition = outer.subfield(code);
            if (definition != null && definition.check == Check.EMBEDDED_FIELD && !record.isEmpty(subfield)) {
                String tag = embeddedTag(subfield, field.atSubfield(code, subfield, definition.label));
                holder = dictionary.field(tag);
                holderSpot = Spot.of(field.tag(), field.field(), field.label() + ", embedding " + tag);
                first = subfield + 1;
            } else if (holder != null && holder.subfields != null) {
                checkSubfield(holder, holderSpot, first, subfield);
            }
        }
    }

    private String embeddedTag(int subfield, Spot spot) {
        String value = record.subfieldValue(subfield);
        String tag = value.substring(0, Math.min(value.length(), Tags.LENGTH));
        if (dictionary.field(tag) == null) {
            undefined(tag, spot, "embeds the tag " + Wording.quote(tag) + ", which ");
        }
        return tag;
    }

    private void checkSubfield(Definition holder, Spot field, int first, int subfield) {
        String code = record.code(subfield);
        Definition definition = holder.subfield(code);
        if (definition == null) {
            undefinedSubfield(holder, field, code, subfield);
            return;
        }
        if (definition.deprecated) {
            report(Rule.DEPRECATED_SUBFIELD, field, subfield, definition, holder.currentCodes(), "is obsolete.");
        }
        if (!definition.repeatable && repeatsCode(first, subfield, code)) {
            String complaint = "is repeated, and may occur only once in the field.";
            report(Rule.NONREPEATABLE_SUBFIELD, field, subfield, definition, "", complaint);
        }
        if (standard && record.isEmpty(subfield)) {
            report(Rule.EMPTY_SUBFIELD, field, subfield, definition, "", "is empty. Fill it in, or remove it.");
        } else if (subfieldValues && definition.constrainsValue()) {
            values.check(
                    record.subfieldValue(subfield), definition, field.atSubfield(code, subfield, definition.label));
        }
    }

    private void undefinedSubfield(Definition holder, Spot field, String code, int subfield) {
        boolean local = dictionary.isLocalCode(code);
        Rule rule = local ? Rule.LOCAL_SUBFIELD : Rule.UNDEFINED_SUBFIELD;
        // Some fields have no $6 of their own, and an 880 that stands for one still needs it.
        if (found.isOn(rule) && !(code.equals("6") && field.tag().equals(ALTERNATE_SCRIPT))) {
            String complaint = local ? "is local." : "is not defined for this field.";
            Spot spot = field.atSubfield(code, subfield, "");
            found.add(rule, spot, record.subfieldValue(subfield), holder.currentCodes(), complaint);
        }
    }

    private void report(Rule rule, Spot field, int subfield, Definition definition, String allowed, String complaint) {
        Spot spot = field.atSubfield(record.code(subfield), subfield, definition.label);
        found.add(rule, spot, record.subfieldValue(subfield), allowed, complaint);
    }

    private boolean repeatsCode(int first, int subfield, String code) {
        for (int earlier = subfield - 1; earlier >= first; earlier--) {
            if (record.code(earlier).equals(code)) {
                return true;
            }
        }
        return false;
    }

    private void checkMissingSubfields(Definition definition, Spot spot) {
        int field = spot.field();
        boolean reported = false;
        List<String> required = definition.requiredCodes();
        for (int i = 0; i < required.size(); i++) {
            String code = required.get(i);
            Definition subfield = definition.subfield(code);
            if (subfield != null && record.find(field, code) < 0) {
                reported |=
                        missing(Rule.MISSING_SUBFIELD, subfield, spot.atSubfield(code, Spot.NOWHERE, subfield.label));
            }
        }
        boolean bare = record.firstSubfield(field) == record.endSubfield(field) && definition.indicator1 != null;
        if (standard && bare && !reported) {
            found.add(Rule.MISSING_SUBFIELD, spot, "", definition.currentCodes(), "has no subfields.");
        }
    }

    private void checkMissingFields() {
        for (String tag : dictionary.requiredTags) {
            Definition definition = dictionary.field(tag);
            boolean leader = tag.equals(Spot.LEADER_TAG) && !record.leader().isEmpty();
            if (definition != null && !leader && record.find(tag) < 0) {
                missing(Rule.MISSING_FIELD, definition, Spot.of(tag, Spot.NOWHERE, definition.label));
            }
        }
    }

    private boolean missing(Rule rule, Definition definition, Spot spot) {
        Requirement requirement = definition.requirement;
        if (requirement == null || !requirement.holdsIn(record, spot.field())) {
            return false;
        }
        found.add(
                rule,
                requirement.advisory() ? Severity.WARNING : Severity.ERROR,
                spot,
                "",
                "",
                requirement.complaint());
        return true;
    }

    private void checkChoice(Choice choice, boolean deletion) {
        String chosen = null;
        char block = choice.tags().get(0).charAt(0);
        for (int field = 0; field < record.fieldCount(); field++) {
            String tag = record.tag(field);
            if (tag.charAt(0) != block || !choice.tags().contains(tag)) {
                continue;
            }
            if (chosen != null && !chosen.equals(tag) && !repeatsTag(field, tag)) {
                String complaint =
                        "stands beside " + chosen + ", and a record has one " + choice.definition().label + ".";
                Spot spot = Spot.of(tag, field, dictionary.label(tag));
                found.add(Rule.NONREPEATABLE_FIELD, spot, tag, "one of " + String.join(" ", choice.tags()), complaint);
            }
            chosen = chosen == null ? tag : chosen;
        }
        if (chosen == null && !deletion && choice.definition().requirement != null) {
            Spot spot = Spot.of(block + "..", Spot.NOWHERE, choice.definition().label);
            found.add(Rule.MISSING_FIELD, spot, "", "one of " + String.join(" ", choice.tags()), "is missing.");
        }
    }
}
