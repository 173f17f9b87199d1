/** MARCspec, the path language that picks values out of a record and tests it. */
@NullMarked
package io.github.camelmarc.marcspec;

import org.jspecify.annotations.NullMarked;
