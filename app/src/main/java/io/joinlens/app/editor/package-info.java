/**
 * The code under the cards: highlighting, completion, indentation and errors in place. What works on text alone holds no
 * controls.
 */
@NullMarked
package io.joinlens.app.editor;

import org.jspecify.annotations.NullMarked;
