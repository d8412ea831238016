/** Infers models from a bare database: reads its catalog in four statements, then names tables, keys and links. */
@NullMarked
package io.joinlens.engine.schema.catalog;

import org.jspecify.annotations.NullMarked;
