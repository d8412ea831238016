/**
 * Explaining a statement again under other planner settings, a LIMIT, an index or a hint, beside its original plan.
 * The Plan pane places these controls.
 */
@NullMarked
package io.joinlens.app.whatif;

import org.jspecify.annotations.NullMarked;
