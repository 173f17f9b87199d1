/** From dropped files to the outbox, the reports and the broker. */
@NullMarked
package io.github.camelmarc.gateway.intake;

import org.jspecify.annotations.NullMarked;
