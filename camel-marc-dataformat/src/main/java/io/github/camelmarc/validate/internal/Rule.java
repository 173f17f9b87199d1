package io.github.camelmarc.validate.internal;

import static io.github.camelmarc.validate.Severity.ERROR;
import static io.github.camelmarc.validate.Severity.INFO;
import static io.github.camelmarc.validate.Severity.WARNING;
import static io.github.camelmarc.validate.ValidationLevel.CONTENT;
import static io.github.camelmarc.validate.ValidationLevel.SCHEMA;
import static io.github.camelmarc.validate.ValidationLevel.TAGGING;

import io.github.camelmarc.validate.Severity;
import io.github.camelmarc.validate.ValidationLevel;
import org.jspecify.annotations.Nullable;

/** The rules, under Avram's names where it has one. A rule with no severity is off unless a user gives it one. */
public enum Rule {
    UNREADABLE_RECORD("unreadableRecord", SCHEMA, ERROR),
    INVALID_STRUCTURE("invalidStructure", SCHEMA, ERROR),
    RECORD_WARNING("recordWarning", SCHEMA, WARNING),
    INVALID_XML("invalidXml", SCHEMA, ERROR),

    NO_DICTIONARY("noDictionary", TAGGING, INFO),
    UNDEFINED_FIELD("undefinedField", TAGGING, ERROR),
    DEPRECATED_FIELD("deprecatedField", TAGGING, WARNING),
    NONREPEATABLE_FIELD("nonrepeatableField", TAGGING, ERROR),
    MISSING_FIELD("missingField", TAGGING, ERROR),
    LOCAL_FIELD("localField", TAGGING, null),
    INVALID_INDICATOR("invalidIndicator", TAGGING, ERROR),
    UNDEFINED_SUBFIELD("undefinedSubfield", TAGGING, ERROR),
    DEPRECATED_SUBFIELD("deprecatedSubfield", TAGGING, WARNING),
    NONREPEATABLE_SUBFIELD("nonrepeatableSubfield", TAGGING, ERROR),
    MISSING_SUBFIELD("missingSubfield", TAGGING, ERROR),
    EMPTY_SUBFIELD("emptySubfield", TAGGING, WARNING),
    LOCAL_SUBFIELD("localSubfield", TAGGING, null),
    COUNT_RECORD("countRecord", TAGGING, null),
    COUNT_FIELD("countField", TAGGING, null),
    COUNT_SUBFIELD("countSubfield", TAGGING, null),

    UNDEFINED_CODE("undefinedCode", CONTENT, ERROR),
    DEPRECATED_CODE("deprecatedCode", CONTENT, WARNING),
    UNDEFINED_CODELIST("undefinedCodelist", CONTENT, null),
    INVALID_FLAG("invalidFlag", CONTENT, ERROR),
    PATTERN_MISMATCH("patternMismatch", CONTENT, ERROR),
    INVALID_POSITION("invalidPosition", CONTENT, ERROR),
    INVALID_LENGTH("invalidLength", CONTENT, ERROR),
    INVALID_DATE("invalidDate", CONTENT, ERROR),
    INVALID_ISBN("invalidIsbn", CONTENT, ERROR),
    INVALID_ISSN("invalidIssn", CONTENT, ERROR),
    INVALID_LCCN("invalidLccn", CONTENT, ERROR),
    INVALID_LINKAGE("invalidLinkage", CONTENT, ERROR),
    INVALID_NONFILING("invalidNonfiling", CONTENT, WARNING),

    // Avram's names for groups of checks. They report nothing themselves, and can only be switched off.
    INVALID_RECORD("invalidRecord", TAGGING, ERROR),
    INVALID_FIELD_VALUE("invalidFieldValue", CONTENT, ERROR),
    INVALID_SUBFIELD_VALUE("invalidSubfieldValue", CONTENT, ERROR),
    RECORD_TYPES("recordTypes", CONTENT, ERROR);

    final ValidationLevel level;
    final @Nullable Severity severity;
    private final String text;

    Rule(String text, ValidationLevel level, @Nullable Severity severity) {
        this.text = text;
        this.level = level;
        this.severity = severity;
    }

    boolean isGroup() {
        return compareTo(INVALID_RECORD) >= 0;
    }

    @Override
    public String toString() {
        return text;
    }
}
