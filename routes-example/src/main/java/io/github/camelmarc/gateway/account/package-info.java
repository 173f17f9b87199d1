/** What became of each record, and what keeps a part from working. */
@NullMarked
package io.github.camelmarc.gateway.account;

import org.jspecify.annotations.NullMarked;
