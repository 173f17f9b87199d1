/** The read-only status page, and the health and Prometheus endpoints. */
@NullMarked
package io.github.camelmarc.gateway.status;

import org.jspecify.annotations.NullMarked;
