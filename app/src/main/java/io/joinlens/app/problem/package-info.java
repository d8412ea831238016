/** A script's error as the result panes show it: its name, its message, its line and a way to get there. */
@NullMarked
package io.joinlens.app.problem;

import org.jspecify.annotations.NullMarked;
