/** The byte-level form of a record, for readers and writers. Not part of the supported API. */
@NullMarked
package io.github.camelmarc.record.internal;

import org.jspecify.annotations.NullMarked;
