package io.github.camelmarc.validate.internal;

import io.github.camelmarc.record.internal.LeaderLayout;

/**
 * When a field or subfield must be there.
 *
 * @param values the record types, the values of indicator 2, or the subfield code that the condition is about
 * @param advisory true if its absence is only a warning, because catalogues load such records
 */
record Requirement(Condition condition, String values, boolean advisory) {

    static final Requirement ALWAYS = new Requirement(Condition.NONE, "", false);

    enum Condition {
        NONE,
        RECORD_TYPE,
        SECOND_INDICATOR,
        WITHOUT_SUBFIELD
    }

    boolean holdsIn(RecordView record, int field) {
        return switch (condition) {
            case NONE -> true;
            case RECORD_TYPE -> values.indexOf(record.leader().charAt(LeaderLayout.TYPE)) >= 0;
            case SECOND_INDICATOR -> values.indexOf(record.indicator(field, 2)) >= 0;
            case WITHOUT_SUBFIELD -> record.find(field, values) < 0;
        };
    }

    String complaint() {
        return switch (condition) {
            case NONE -> "is missing. Add it.";
            case RECORD_TYPE -> "is missing, and this type of record needs it. Add it.";
            case SECOND_INDICATOR -> "is missing, and indicator 2 calls for it. Add it, or change the indicator.";
            case WITHOUT_SUBFIELD -> "is missing. Add it, or $" + values + ".";
        };
    }
}
