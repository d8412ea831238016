/**
 * The window that lists a database's slowest statements from pg_stat_statements, and hands one to a SQL tab to be
 * explained.
 */
@NullMarked
package io.joinlens.app.slow;

import org.jspecify.annotations.NullMarked;
