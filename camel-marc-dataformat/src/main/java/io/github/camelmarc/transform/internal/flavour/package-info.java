/** Converts between MARC flavours by the tables that schemas/mappings/FLAVOURS.md describes. Not supported API. */
@NullMarked
package io.github.camelmarc.transform.internal.flavour;

import org.jspecify.annotations.NullMarked;
