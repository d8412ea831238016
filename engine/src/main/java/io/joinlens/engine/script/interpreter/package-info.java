/**
 * Runs a syntax tree: scopes, statements, expressions and the script's own functions. What names and modules exist is
 * the business of an {@link io.joinlens.engine.script.interpreter.Environment}, so nothing here knows Django.
 */
@NullMarked
package io.joinlens.engine.script.interpreter;

import org.jspecify.annotations.NullMarked;
