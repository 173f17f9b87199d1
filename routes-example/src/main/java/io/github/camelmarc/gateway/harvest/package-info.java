/** OAI-PMH and SRU as sources: a server's pages become files in a source's folder, each exactly once. */
@NullMarked
package io.github.camelmarc.gateway.harvest;

import org.jspecify.annotations.NullMarked;
