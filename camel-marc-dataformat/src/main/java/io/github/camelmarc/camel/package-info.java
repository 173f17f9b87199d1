/** The data formats, the {@code marc:} component and the {@code marcspec} language, with their options and headers. */
@NullMarked
package io.github.camelmarc.camel;

import org.jspecify.annotations.NullMarked;
