/** Rules that edit records. */
@NullMarked
package io.github.camelmarc.transform;

import org.jspecify.annotations.NullMarked;
