/** The Plan pane, which explains a script's query and ties the plan's nodes to the query's aliases and steps. */
@NullMarked
package io.joinlens.app.plan;

import org.jspecify.annotations.NullMarked;
