package io.joinlens.planviewer;

import io.joinlens.engine.plan.NodeTime;
import io.joinlens.engine.plan.Plan;
import io.joinlens.engine.plan.PlanNode;
import java.util.Optional;
import java.util.OptionalDouble;

/** What the bars of a plan show: time where there is some, else the planner's cost, else H2's scan counts. */
final class Measure {
    private final Plan plan;
    private final double whole;
    private final double mostRows;

    Measure(Plan plan) {
        this.plan = plan;
        whole = plan.nodes().stream().mapToDouble(node -> own(node).orElse(0)).sum();
        mostRows = plan.nodes().stream()
                .mapToDouble(node -> flow(node).orElse(0))
                .max()
                .orElse(0);
    }

    /** The node's own part of the whole, from 0 to 1. */
    OptionalDouble share(PlanNode node) {
        return own(node).stream().map(own -> whole > 0 ? own / whole : 0).findFirst();
    }

    /** The node's own figure with its unit, or nothing. */
    String text(PlanNode node) {
        if (node.isNeverExecuted()) {
            return "never ran";
        }
        if (own(node).isEmpty()) {
            return "";
        }
        double own = own(node).getAsDouble();
        return plan.time(node)
                .map(time -> (time.approximate() ? "≈ " : "") + Figures.millis(own))
                .orElse(node.totalCost().isPresent() ? "cost " + Figures.cost(own) : Figures.count(own) + " scanned");
    }

    /** Whether the node's share is worth a warning colour. A large part of next to nothing is not. */
    boolean matters(PlanNode node) {
        return plan.time(node).filter(time -> time.selfMillis() >= 1).isPresent();
    }

    /** How many rows pass up the node's edge compared with the busiest edge, from 0 to 1. */
    double traffic(PlanNode node) {
        // On a linear scale, all edges but the busiest would look alike.
        return mostRows > 0 ? Math.sqrt(Math.max(0, flow(node).orElse(0)) / mostRows) : 0;
    }

    private static OptionalDouble flow(PlanNode node) {
        return node.rows().isPresent() ? node.rows() : node.scanCount();
    }

    private OptionalDouble own(PlanNode node) {
        Optional<NodeTime> time = plan.time(node);
        if (time.isPresent()) {
            return OptionalDouble.of(time.get().selfMillis());
        }
        if (node.totalCost().isEmpty()) {
            return node.scanCount();
        }
        double below = node.children().stream()
                .mapToDouble(child -> child.totalCost().orElse(0))
                .sum();
        // A Limit costs less than its input, of which it reads only a part.
        return OptionalDouble.of(Math.max(0, node.totalCost().getAsDouble() - below));
    }
}
