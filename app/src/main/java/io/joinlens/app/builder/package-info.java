/**
 * The step cards: a view of the script's queryset that sends every action back as a text edit. Editors are updated in
 * place, so that focus and caret survive, and a {@code ChainView} can stand inside a card of another.
 */
@NullMarked
package io.joinlens.app.builder;

import org.jspecify.annotations.NullMarked;
