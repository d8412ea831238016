/** The command line: its options, its subcommands, and what they print for people and as JSON. It needs no display. */
@NullMarked
package io.joinlens.app.cli;

import org.jspecify.annotations.NullMarked;
