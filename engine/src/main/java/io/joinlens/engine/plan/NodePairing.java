package io.joinlens.engine.plan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;

/** Pairs the nodes of two plans in rounds, from the surest likeness to the loosest. */
final class NodePairing {
    private final Plan before;
    private final Plan after;
    private final Map<PlanNode, PlanNode> partners = new HashMap<>();

    /** Stands for the tables below a node, in any order. */
    private final Map<PlanNode, Long> tables = new HashMap<>();

    NodePairing(Plan before, Plan after) {
        this.before = before;
        this.after = after;
        noteTables(before);
        noteTables(after);
        pairBy(node -> List.of(role(node), tables.getOrDefault(node, 0L), node.title()));
        pairBy(node -> List.of(role(node), tables.getOrDefault(node, 0L)));
        pairBy(node -> List.of(node.relation().isPresent() ? node.relation() : node.type()));
    }

    List<NodeChange> changes() {
        Set<PlanNode> paired = new HashSet<>(partners.values());
        Map<Optional<PlanNode>, List<NodeChange>> goneAfter = new HashMap<>();
        Optional<PlanNode> previous = Optional.empty();
        for (PlanNode node : before.nodes()) {
            if (paired.contains(node)) {
                previous = Optional.of(node);
            } else {
                goneAfter
                        .computeIfAbsent(previous, first -> new ArrayList<>())
                        .add(new NodeChange(Optional.of(node), Optional.empty()));
            }
        }
        List<NodeChange> changes = new ArrayList<>(goneAfter.getOrDefault(Optional.empty(), List.of()));
        for (PlanNode node : after.nodes()) {
            Optional<PlanNode> partner = Optional.ofNullable(partners.get(node));
            changes.add(new NodeChange(partner, Optional.of(node)));
            if (partner.isPresent()) {
                changes.addAll(goneAfter.getOrDefault(partner, List.of()));
            }
        }
        return changes;
    }

    private void noteTables(Plan plan) {
        for (int i = plan.nodes().size() - 1; i >= 0; i--) {
            PlanNode node = plan.nodes().get(i);
            long own = node.alias()
                    .map(alias -> new Random(alias.hashCode()).nextLong())
                    .orElse(0L);
            tables.put(
                    node,
                    own
                            + node.inputs().stream()
                                    .mapToLong(input -> tables.getOrDefault(input, 0L))
                                    .sum());
        }
    }

    private static String role(PlanNode node) {
        if (node.relation().isPresent()) {
            return "on " + node.relation().get();
        }
        return node.text("Join Type").isPresent() ? "join" : node.type();
    }

    private void pairBy(Function<PlanNode, List<Object>> likeness) {
        Set<PlanNode> paired = new HashSet<>(partners.values());
        Map<List<Object>, Deque<PlanNode>> waiting = new HashMap<>();
        before.nodes().stream()
                .filter(node -> !paired.contains(node))
                .forEach(node -> waiting.computeIfAbsent(likeness.apply(node), first -> new ArrayDeque<>())
                        .add(node));
        for (PlanNode node : after.nodes()) {
            Deque<PlanNode> alike = partners.containsKey(node) ? null : waiting.get(likeness.apply(node));
            if (alike != null && !alike.isEmpty()) {
                partners.put(node, alike.remove());
            }
        }
    }
}
