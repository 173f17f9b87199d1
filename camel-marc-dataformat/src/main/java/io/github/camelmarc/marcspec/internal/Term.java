package io.github.camelmarc.marcspec.internal;

/** One side of a comparison: what the specification calls a subTerm. */
sealed interface Term permits Address, Term.Literal {

    record Literal(String text) implements Term {}
}
