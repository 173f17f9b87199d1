/** The table of a record a row. Not part of the supported API. */
@NullMarked
package io.github.camelmarc.transform.internal.csv;

import org.jspecify.annotations.NullMarked;
