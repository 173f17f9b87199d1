/** Files that survive a crash whole or not at all. */
@NullMarked
package io.github.camelmarc.gateway.store;

import org.jspecify.annotations.NullMarked;
