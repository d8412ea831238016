package io.joinlens.planviewer;

import io.joinlens.engine.plan.Finding;
import io.joinlens.engine.plan.Plan;
import io.joinlens.engine.plan.PlanNode;
import java.util.List;
import java.util.function.Function;

/**
 * A plan with what the embedding program knows about it.
 *
 * @param findings the most important first
 * @param origins the colour and label of each node
 */
public record ShownPlan(Plan plan, List<Finding> findings, Function<PlanNode, NodeOrigin> origins) {
    public ShownPlan {
        findings = List.copyOf(findings);
    }

    public static ShownPlan of(Plan plan, List<Finding> findings) {
        return new ShownPlan(plan, findings, node -> NodeOrigin.NONE);
    }
}
