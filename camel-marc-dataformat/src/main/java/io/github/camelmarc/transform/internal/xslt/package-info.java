/** Users' stylesheets, on Saxon. Not part of the supported API. */
@NullMarked
package io.github.camelmarc.transform.internal.xslt;

import org.jspecify.annotations.NullMarked;
