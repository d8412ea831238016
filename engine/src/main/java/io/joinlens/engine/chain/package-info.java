/**
 * A script's queryset seen as a model and its steps, and the builder's actions as edits of the text. Every edit keeps
 * the comments, touches only what it must, and leaves valid Python.
 */
@NullMarked
package io.joinlens.engine.chain;

import org.jspecify.annotations.NullMarked;
