/** Reading and writing records in every supported format, and the options that govern it. */
@NullMarked
package io.github.camelmarc.format;

import org.jspecify.annotations.NullMarked;
