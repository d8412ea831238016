package io.joinlens.engine.plan;

import java.util.List;
import java.util.Optional;

/**
 * A node of one plan beside the node that does its work in another. One side is empty for a node that only one has.
 */
public record NodeChange(Optional<PlanNode> before, Optional<PlanNode> after) {
    /**
     * Pairs the nodes of two plans, in the order of the second. A scan is paired by its table and a join by the tables
     * below it, whatever their methods, so that a Seq Scan stands beside the Index Scan that replaced it.
     */
    public static List<NodeChange> between(Plan before, Plan after) {
        return new NodePairing(before, after).changes();
    }

    /** The node as it is now, or as it was if it is gone. */
    public PlanNode node() {
        return after.or(() -> before).orElseThrow();
    }
}
