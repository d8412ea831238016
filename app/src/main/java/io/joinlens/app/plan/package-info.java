/**
 * The Plan pane, which explains a script's query and ties the plan's nodes to its aliases and steps, and the pane for
 * plans that are pasted or opened.
 */
@NullMarked
package io.joinlens.app.plan;

import org.jspecify.annotations.NullMarked;
