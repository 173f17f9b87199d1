/** Records as a web page. Not part of the supported API. */
@NullMarked
package io.github.camelmarc.transform.internal.display;

import org.jspecify.annotations.NullMarked;
