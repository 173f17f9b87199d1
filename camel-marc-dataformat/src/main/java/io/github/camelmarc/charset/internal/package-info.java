/** Charsets, their detection, and their declaration in a record. Not part of the supported API. */
@NullMarked
package io.github.camelmarc.charset.internal;

import org.jspecify.annotations.NullMarked;
