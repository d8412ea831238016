/**
 * The sample on a PostgreSQL server of JoinLens's own: its programs, files and process, and the building of its
 * databases. The window and the command line both use it, so it has no JavaFX.
 */
@NullMarked
package io.joinlens.app.sample;

import org.jspecify.annotations.NullMarked;
