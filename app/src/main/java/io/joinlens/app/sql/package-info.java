/** Statements on screen: the text view that several panes use, and the SQL pane itself. */
@NullMarked
package io.joinlens.app.sql;

import org.jspecify.annotations.NullMarked;
