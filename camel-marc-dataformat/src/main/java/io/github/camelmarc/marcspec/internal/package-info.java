/** The parser and the evaluator of MARCspec. Not part of the supported API. */
@NullMarked
package io.github.camelmarc.marcspec.internal;

import org.jspecify.annotations.NullMarked;
