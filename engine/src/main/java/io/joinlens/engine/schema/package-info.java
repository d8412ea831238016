/**
 * Immutable models, their fields and the relations between them. The subpackages read them from a database or from
 * {@code models.py} files.
 */
@NullMarked
package io.joinlens.engine.schema;

import org.jspecify.annotations.NullMarked;
