/**
 * A queryset in its single and its chained form, side by side: their code, joins, statements and rows, and the
 * difference in plain words.
 */
@NullMarked
package io.joinlens.engine.compare;

import org.jspecify.annotations.NullMarked;
