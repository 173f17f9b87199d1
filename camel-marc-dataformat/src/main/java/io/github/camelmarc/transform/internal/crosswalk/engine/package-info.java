/** Compiles and runs the tables that schemas/mappings/CROSSWALKS.md describes. Not part of the supported API. */
@NullMarked
package io.github.camelmarc.transform.internal.crosswalk.engine;

import org.jspecify.annotations.NullMarked;
