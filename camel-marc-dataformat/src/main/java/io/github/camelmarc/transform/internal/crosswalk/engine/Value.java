package io.github.camelmarc.transform.internal.crosswalk.engine;

/** A compiled expression. The empty string stands for no value. */
interface Value {

    String in(Scope scope);
}
