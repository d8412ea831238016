package io.joinlens.app.plan;

import io.joinlens.app.document.CompiledScript;
import io.joinlens.engine.plan.Finding;
import io.joinlens.engine.plan.Plan;
import io.joinlens.engine.plan.PlanNode;
import io.joinlens.planviewer.ShownPlan;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A plan, and what its nodes stand for in the script.
 *
 * @param sql the statement that was explained
 * @param sources by node; none unless the statement is the script's own query
 */
record Explanation(Plan plan, List<Finding> findings, String sql, Map<PlanNode, NodeSource> sources) {
    static Explanation of(Plan plan, List<Finding> findings, String sql, @Nullable CompiledScript script) {
        return new Explanation(plan, findings, sql, script == null ? Map.of() : new NodeSources(script).of(plan));
    }

    NodeSource source(PlanNode node) {
        return sources.getOrDefault(node, NodeSource.NONE);
    }

    ShownPlan shown() {
        return new ShownPlan(plan, findings, node -> source(node).origin());
    }
}
