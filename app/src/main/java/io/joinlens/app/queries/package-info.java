/** The Queries pane: every statement of the last run, with its time, rows, source line and cause. */
@NullMarked
package io.joinlens.app.queries;

import org.jspecify.annotations.NullMarked;
