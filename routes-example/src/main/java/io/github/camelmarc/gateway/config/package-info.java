/** The gateway's settings, read and checked before anything starts. */
@NullMarked
package io.github.camelmarc.gateway.config;

import org.jspecify.annotations.NullMarked;
