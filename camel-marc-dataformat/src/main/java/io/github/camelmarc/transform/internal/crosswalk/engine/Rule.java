package io.github.camelmarc.transform.internal.crosswalk.engine;

/** A compiled line of a table, with the lines below it. */
interface Rule {

    /** Adds to {@code parent}, and returns whether it added anything. */
    boolean apply(Scope scope, Element parent);
}
