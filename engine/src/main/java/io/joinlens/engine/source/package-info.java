/** Places in a script's text, and the errors that point at them. Every other package may use these. */
@NullMarked
package io.joinlens.engine.source;

import org.jspecify.annotations.NullMarked;
