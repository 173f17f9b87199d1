/** MARC-in-JSON, as an array or a record a line. Not part of the supported API. */
@NullMarked
package io.github.camelmarc.format.internal.json;

import org.jspecify.annotations.NullMarked;
