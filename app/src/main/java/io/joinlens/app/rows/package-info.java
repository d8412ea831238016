/** The Rows pane: what a script's last line gave, as a table, and what the script printed. */
@NullMarked
package io.joinlens.app.rows;

import org.jspecify.annotations.NullMarked;
