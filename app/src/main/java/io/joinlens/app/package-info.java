/** The entry point, which opens the window or runs a subcommand. */
@NullMarked
package io.joinlens.app;

import org.jspecify.annotations.NullMarked;
