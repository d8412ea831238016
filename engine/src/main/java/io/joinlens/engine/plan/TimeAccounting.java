package io.joinlens.engine.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Splits the root's time among the nodes. PostgreSQL reports for each node an average per loop that includes whatever
 * the node waited for, so a node's own time is its total less the totals of those.
 */
final class TimeAccounting {
    /** PostgreSQL prints times to a thousandth of a millisecond. */
    private static final double ROUNDING_MILLIS = 0.001;

    /** How expressions refer to an InitPlan: {@code (InitPlan 1)} since PostgreSQL 17, and {@code $0} before. */
    private static final Pattern RESULT = Pattern.compile("\\$\\d+|^InitPlan \\d+$");

    private final List<PlanNode> nodes;
    private final Map<PlanNode, Double> measured = new HashMap<>();
    private final Map<PlanNode, PlanNode> payers = new HashMap<>();
    private final Map<PlanNode, List<PlanNode>> awaited = new HashMap<>();
    private final Map<PlanNode, NodeTime> times = new HashMap<>();

    private TimeAccounting(PlanNode root) {
        nodes = root.subtree();
    }

    /** The time of every node, or of none if the plan has no times. */
    static Map<PlanNode, NodeTime> of(PlanNode root) {
        if (root.number("Actual Total Time").isEmpty()) {
            return Map.of();
        }
        TimeAccounting accounting = new TimeAccounting(root);
        accounting.measure(root, 1);
        accounting.findPayers();
        accounting.allot(root, accounting.measured(root));
        return accounting.times;
    }

    /** Loops that ran side by side in three processes took a third of their sum on the clock. */
    private void measure(PlanNode node, double processes) {
        double loops = node.loops().orElse(1);
        double sum = node.number("Actual Total Time").orElse(0) * loops;
        measured.put(node, Math.max(0, sum / Math.max(1, Math.min(processes, loops))));
        for (PlanNode child : node.children()) {
            payers.put(child, node);
            boolean gathered = node.type().startsWith("Gather") && !child.isSubplan();
            measure(child, gathered ? child.loops().orElse(1) / Math.max(1, loops) : processes);
        }
    }

    /** An InitPlan or a CTE hangs where it is declared, but runs within the first node that needs its result. */
    private void findPayers() {
        for (PlanNode node : nodes) {
            if (node.isInitPlan()) {
                puller(node).ifPresent(puller -> payers.put(node, puller));
            }
        }
        for (PlanNode node : nodes.subList(1, nodes.size())) {
            awaited.computeIfAbsent(payers.get(node), payer -> new ArrayList<>())
                    .add(node);
        }
    }

    /** The plan does not say which of its users came first; it is the one with the most time to explain. */
    private Optional<PlanNode> puller(PlanNode initPlan) {
        return initPlan.parent().orElseThrow().subtree().stream()
                .filter(uses(initPlan.text("Subplan Name").orElse("")))
                .filter(user -> !isPaidThrough(user, initPlan))
                .max(Comparator.comparingDouble(this::unexplained));
    }

    private static Predicate<PlanNode> uses(String name) {
        if (name.startsWith("CTE ")) {
            return node -> node.type().equals("CTE Scan") && node.has("CTE Name", name.substring("CTE ".length()));
        }
        Pattern mention = Pattern.compile(RESULT.matcher(name)
                .results()
                .map(result -> Pattern.quote(result.group()))
                .collect(Collectors.joining("|", "(?:", ")(?!\\d)")));
        boolean named = RESULT.matcher(name).find();
        return node -> named
                && node.properties().entrySet().stream()
                        .filter(property -> !property.getKey().equals("Subplan Name"))
                        .anyMatch(property ->
                                mention.matcher(property.getValue().toString()).find());
    }

    private boolean isPaidThrough(PlanNode node, PlanNode payer) {
        for (PlanNode at = node; at != null; at = payers.get(at)) {
            if (at.equals(payer)) {
                return true;
            }
        }
        return false;
    }

    private double unexplained(PlanNode node) {
        return measured(node)
                - node.children().stream()
                        .filter(child -> !child.isInitPlan())
                        .mapToDouble(this::measured)
                        .sum();
    }

    /** Rounding, multiplied by many loops, can make the parts exceed the whole. They then shrink to fit. */
    private void allot(PlanNode node, double total) {
        List<PlanNode> parts = awaited.getOrDefault(node, List.of());
        double claimed = parts.stream().mapToDouble(this::measured).sum();
        double shrink = claimed > total ? total / claimed : 1;
        boolean adjusted = Math.max(claimed, measured(node)) - total > ROUNDING_MILLIS;
        times.put(node, new NodeTime(total, Math.max(0, total - claimed), adjusted));
        parts.forEach(part -> allot(part, measured(part) * shrink));
    }

    private double measured(PlanNode node) {
        return measured.getOrDefault(node, 0.0);
    }
}
