/** The registry of formats, and what their readers and writers share. Not part of the supported API. */
@NullMarked
package io.github.camelmarc.format.internal;

import org.jspecify.annotations.NullMarked;
