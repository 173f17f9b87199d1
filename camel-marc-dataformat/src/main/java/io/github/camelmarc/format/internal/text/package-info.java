/** The formats with a field a line, and what they share with JSON. Not part of the supported API. */
@NullMarked
package io.github.camelmarc.format.internal.text;

import org.jspecify.annotations.NullMarked;
