/**
 * Runs scripts in a subset of Python, statement for statement as Django would, or previews them without a database.
 * {@link io.joinlens.engine.script.Scripts} is the way in.
 */
@NullMarked
package io.joinlens.engine.script;

import org.jspecify.annotations.NullMarked;
