/** Routes to copy, as the manual shows them. Each has a twin in the YAML DSL, among the resources. */
@NullMarked
package io.github.camelmarc.examples;

import org.jspecify.annotations.NullMarked;
