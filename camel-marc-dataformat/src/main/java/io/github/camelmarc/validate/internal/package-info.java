/** Dictionaries and the checks behind the validator. Not part of the supported API. */
@NullMarked
package io.github.camelmarc.validate.internal;

import org.jspecify.annotations.NullMarked;
