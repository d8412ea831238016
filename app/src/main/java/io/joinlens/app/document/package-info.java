/**
 * What the panes of a tab share: the script's text and history, what it compiles to, its runs, and the database they
 * go to. It holds no controls, and is used on the JavaFX thread only.
 */
@NullMarked
package io.joinlens.app.document;

import org.jspecify.annotations.NullMarked;
