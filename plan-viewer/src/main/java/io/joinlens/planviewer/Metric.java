package io.joinlens.planviewer;

import io.joinlens.engine.plan.Plan;
import io.joinlens.engine.plan.PlanNode;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;

/** What the bars and colours of a plan can show. Each gives a node's own figure, without its inputs' share. */
enum Metric {
    TIME("Time"),
    COST("Cost"),
    SCANNED("Scanned"),
    ROWS("Rows"),
    BUFFERS("Buffers");

    private static final List<String> BLOCKS = List.of(
            "Shared Hit Blocks",
            "Shared Read Blocks",
            "Local Hit Blocks",
            "Local Read Blocks",
            "Temp Read Blocks",
            "Temp Written Blocks");

    final String title;

    Metric(String title) {
        this.title = title;
    }

    /** Those that a plan has figures for, the most telling first. */
    static List<Metric> of(Plan plan) {
        return Stream.of(values())
                .filter(metric -> plan.nodes().stream()
                        .anyMatch(node -> metric.own(plan, node).isPresent()))
                .toList();
    }

    OptionalDouble own(Plan plan, PlanNode node) {
        return switch (this) {
            case TIME ->
                plan.time(node)
                        .map(time -> OptionalDouble.of(time.selfMillis()))
                        .orElse(OptionalDouble.empty());
            case COST -> lessChildren(node, PlanNode::totalCost);
            case SCANNED -> node.scanCount();
            case ROWS -> node.rows();
            case BUFFERS -> lessChildren(node, Metric::blocks);
        };
    }

    /** The bare figure, for a column that names the metric. */
    String figure(double value) {
        return this == TIME ? Figures.millis(value) : this == COST ? Figures.cost(value) : Figures.count(value);
    }

    String withUnit(double value) {
        return switch (this) {
            case TIME -> figure(value);
            case COST -> "cost " + figure(value);
            case SCANNED -> figure(value) + " scanned";
            case ROWS -> Figures.count(value, "row");
            case BUFFERS -> Figures.count(value, "block");
        };
    }

    /** A Limit costs less than its input, of which it reads only a part, so the difference may be negative. */
    private static OptionalDouble lessChildren(PlanNode node, Function<PlanNode, OptionalDouble> inclusive) {
        OptionalDouble whole = inclusive.apply(node);
        double own = whole.orElse(0);
        for (PlanNode child : node.children()) {
            own -= inclusive.apply(child).orElse(0);
        }
        return whole.isEmpty() ? whole : OptionalDouble.of(Math.max(0, own));
    }

    private static OptionalDouble blocks(PlanNode node) {
        double sum = 0;
        for (String kind : BLOCKS) {
            sum += node.number(kind).orElse(0);
        }
        return sum > 0 ? OptionalDouble.of(sum) : OptionalDouble.empty();
    }
}
