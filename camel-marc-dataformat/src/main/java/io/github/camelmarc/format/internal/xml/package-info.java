/** The XML forms of MARC, and the envelopes that carry them. Not part of the public API. */
@NullMarked
package io.github.camelmarc.format.internal.xml;

import org.jspecify.annotations.NullMarked;
