/** Writes models as one {@code models.py}, from which Django sends the same statements as JoinLens does. */
@NullMarked
package io.joinlens.engine.schema.printing;

import org.jspecify.annotations.NullMarked;
