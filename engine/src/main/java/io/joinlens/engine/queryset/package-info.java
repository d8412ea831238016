/**
 * Querysets as they are written: a model and its steps, with Q trees and expressions. Nothing here is checked against
 * the schema; that is the compiler's work.
 */
@NullMarked
package io.joinlens.engine.queryset;

import org.jspecify.annotations.NullMarked;
