package io.github.camelmarc.marcspec.internal;

import java.util.List;

/** A path and its conditions. Every condition must hold, and a condition holds if any of its comparisons does. */
record Selector(Address address, List<List<Comparison>> conditions) {}
