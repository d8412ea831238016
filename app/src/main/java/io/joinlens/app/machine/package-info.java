/** Fits the running app to its machine: the archive of classes, the renderer, and memory that is no longer needed. */
@NullMarked
package io.joinlens.app.machine;

import org.jspecify.annotations.NullMarked;
