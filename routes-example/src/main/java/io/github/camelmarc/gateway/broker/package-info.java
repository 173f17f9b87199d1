/** The broker, its queues and messages, and the turns that make work happen exactly once. */
@NullMarked
package io.github.camelmarc.gateway.broker;

import org.jspecify.annotations.NullMarked;
