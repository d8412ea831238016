/**
 * Expressions whose names have been looked up: each knows its type, its SQL, and what a grouped query must group by
 * to select it.
 */
@NullMarked
package io.joinlens.engine.term;

import org.jspecify.annotations.NullMarked;
