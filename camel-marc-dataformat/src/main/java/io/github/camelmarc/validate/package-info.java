/** Checks records at three levels: structure, tagging and content. Start with {@link MarcValidator}. */
@NullMarked
package io.github.camelmarc.validate;

import org.jspecify.annotations.NullMarked;
