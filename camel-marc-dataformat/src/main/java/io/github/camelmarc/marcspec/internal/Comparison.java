package io.github.camelmarc.marcspec.internal;

import org.jspecify.annotations.Nullable;

/** What the specification calls a subTermSet. Only a test for existence may lack its left side. */
record Comparison(@Nullable Term left, Operator operator, Term right) {

    /** A symbol that starts with another one comes before it, so that the parser can try them in this order. */
    enum Operator {
        UNEQUAL("!=", true),
        EXCLUDES("!~", true),
        ABSENT("!", true),
        EQUAL("=", false),
        INCLUDES("~", false),
        EXISTS("?", false);

        final String symbol;
        final boolean negated;

        Operator(String symbol, boolean negated) {
            this.symbol = symbol;
            this.negated = negated;
        }

        boolean testsExistence() {
            return this == EXISTS || this == ABSENT;
        }

        boolean testsEquality() {
            return this == EQUAL || this == UNEQUAL;
        }
    }
}
