/** From each destination's queue to its folder, queue or endpoint. */
@NullMarked
package io.github.camelmarc.gateway.delivery;

import org.jspecify.annotations.NullMarked;
