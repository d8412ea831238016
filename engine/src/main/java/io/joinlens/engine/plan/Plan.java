package io.joinlens.engine.plan;

import io.joinlens.engine.plan.format.Disguise;
import io.joinlens.engine.plan.format.RawPlan;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** How a database runs, or ran, one statement. */
public final class Plan {
    private final Origin origin;
    private final PlanNode root;
    private final Map<String, Object> properties;
    private final String source;
    private final List<String> warnings;
    private final List<PlanNode> nodes;
    private final Map<PlanNode, NodeTime> times;

    Plan(Origin origin, RawPlan raw, List<String> moreWarnings) {
        this.origin = origin;
        root = PlanNode.of(raw.root());
        properties = Collections.unmodifiableMap(raw.properties());
        source = raw.source();
        warnings = Stream.concat(raw.warnings().stream(), moreWarnings.stream()).toList();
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

    /** The properties of the whole plan as text, without those that are zero or off. */
    public Map<String, String> details() {
        return PlanText.details(properties);
    }

    /** Sentences on what may be missing or wrong, such as where a paste was cut off. */
    public List<String> warnings() {
        return warnings;
    }

    /** The same plan with each name and value replaced by a stand-in, and without its statement, for showing to others. */
    public Plan anonymized() {
        return new Plan(origin, Disguise.of(new RawPlan(root.raw(), properties, source, warnings)), List.of());
    }

    /** The text that this was read from, without its frame; empty for an anonymized plan. */
    public String source() {
        return source;
    }

    /** The plan as people read it in the database's own client. */
    public String text() {
        boolean readable = origin == Origin.H2 || source.stripLeading().startsWith(root.title());
        return readable && !source.isEmpty() ? source : PlanText.of(this);
    }

    public OptionalDouble planningMillis() {
        return PlanNode.number(properties.get("Planning Time"));
    }

    /** From EXPLAIN ANALYZE of any version, or the duration that auto_explain logged. */
    public OptionalDouble executionMillis() {
        return PlanNode.number(Stream.of("Execution Time", "Total Runtime", "Duration")
                .map(properties::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null));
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
