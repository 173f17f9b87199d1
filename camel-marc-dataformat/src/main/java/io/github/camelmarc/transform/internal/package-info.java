/** The steps between reading and writing a record. Not part of the supported API. */
@NullMarked
package io.github.camelmarc.transform.internal;

import org.jspecify.annotations.NullMarked;
