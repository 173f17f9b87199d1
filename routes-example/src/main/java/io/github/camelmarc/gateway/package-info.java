/** The gateway behind {@code marc run}. It is an application: its settings and folders are supported, its classes are not. */
@NullMarked
package io.github.camelmarc.gateway;

import org.jspecify.annotations.NullMarked;
