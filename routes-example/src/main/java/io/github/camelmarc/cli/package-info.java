/** The command line. Its commands and flags are supported; its classes are not. */
@NullMarked
package io.github.camelmarc.cli;

import org.jspecify.annotations.NullMarked;
