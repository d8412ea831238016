package io.joinlens.engine.plan;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** How a database runs, or ran, one statement. */
public final class Plan {
    private final Origin origin;
    private final PlanNode root;
    private final Map<String, Object> properties;
    private final String source;
    private final List<PlanNode> nodes;
    private final Map<PlanNode, NodeTime> times;

    Plan(Origin origin, PlanNode root, Map<String, Object> properties, String source) {
        this.origin = origin;
        this.root = root;
        this.properties = Collections.unmodifiableMap(new LinkedHashMap<>(properties));
        this.source = source;
        nodes = root.subtree();
        times = TimeAccounting.of(root);
    }

    public Origin origin() {
        return origin;
    }

    public PlanNode root() {
        return root;
    }

    /** Every node in pre-order, as the database prints them. */
    public List<PlanNode> nodes() {
        return nodes;
    }

    /** What the database said about the whole plan, such as its JIT figures, whether we know it or not. */
    public Map<String, Object> properties() {
        return properties;
    }

    /** The text that this was read from. */
    public String source() {
        return source;
    }

    /** The plan as people read it in the database's own client. */
    public String text() {
        return origin == Origin.H2 ? source : PlanText.of(this);
    }

    public OptionalDouble planningMillis() {
        return PlanNode.number(properties.get("Planning Time"));
    }

    public OptionalDouble executionMillis() {
        return PlanNode.number(properties.get("Execution Time"));
    }

    /** Whether the statement was run, so that the plan holds counts and not only intentions. */
    public boolean isAnalyzed() {
        return root.loops().isPresent()
                || nodes.stream().anyMatch(node -> node.scanCount().isPresent());
    }

    /** The time of a node, if the plan has times. */
    public Optional<NodeTime> time(PlanNode node) {
        return Optional.ofNullable(times.get(node));
    }

    /** The database that made a plan. */
    public enum Origin {
        POSTGRESQL,
        H2
    }
}
