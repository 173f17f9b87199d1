/** ISO 2709, for any flavour. Not part of the supported API. */
@NullMarked
package io.github.camelmarc.format.internal.iso2709;

import org.jspecify.annotations.NullMarked;
