/** The rule language and its operations. Not part of the supported API. */
@NullMarked
package io.github.camelmarc.transform.internal.edit;

import org.jspecify.annotations.NullMarked;
