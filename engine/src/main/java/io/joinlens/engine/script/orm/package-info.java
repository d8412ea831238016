/**
 * Django as a script sees it: model classes, managers, lazy querysets and objects. It decides when a statement is sent
 * and what its rows become; what the statement says is decided by {@code compile}.
 */
@NullMarked
package io.joinlens.engine.script.orm;

import org.jspecify.annotations.NullMarked;
