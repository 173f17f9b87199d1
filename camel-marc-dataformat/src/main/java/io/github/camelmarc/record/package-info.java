/** The record model: records, leaders, fields, subfields, and what can go wrong with them. */
@NullMarked
package io.github.camelmarc.record;

import org.jspecify.annotations.NullMarked;
