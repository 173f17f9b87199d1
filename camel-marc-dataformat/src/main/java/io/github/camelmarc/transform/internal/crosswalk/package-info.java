/** The crosswalks to MODS, TEI and Dublin Core, and back from Dublin Core. Not part of the supported API. */
@NullMarked
package io.github.camelmarc.transform.internal.crosswalk;

import org.jspecify.annotations.NullMarked;
