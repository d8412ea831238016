/**
 * Turns a queryset into the statement that Django would send: paths, join reuse and promotion, subqueries, grouping.
 * It is a pure function of the queryset and the time zone.
 */
@NullMarked
package io.joinlens.engine.compile;

import org.jspecify.annotations.NullMarked;
