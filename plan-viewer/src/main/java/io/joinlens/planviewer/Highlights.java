package io.joinlens.planviewer;

import io.joinlens.engine.plan.PlanNode;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The nodes that stand out.
 *
 * @param marked those that the embedding program points at
 * @param found those that match the search
 */
record Highlights(@Nullable PlanNode selected, Predicate<PlanNode> marked, Set<PlanNode> found) {
    static final Highlights NONE = new Highlights(null, node -> false, Set.of());
}
