/** How records move through exchanges. Not part of the supported API. */
@NullMarked
package io.github.camelmarc.camel.internal;

import org.jspecify.annotations.NullMarked;
