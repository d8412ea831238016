package io.joinlens.engine.plan;

import io.joinlens.engine.plan.format.RawNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * One operation of a plan. Its properties have the names of PostgreSQL's JSON, whatever they were read from. A figure
 * that the database did not give is absent, never guessed.
 */
public final class PlanNode {
    /** No count or time is greater, and the product of two such is still a number. */
    private static final double GREATEST = 1e120;

    private final String type;
    private final Map<String, Object> properties;
    private final List<PlanNode> children;
    private @Nullable PlanNode parent;

    private PlanNode(String type, Map<String, Object> properties, List<PlanNode> children) {
        this.type = type;
        this.properties = Collections.unmodifiableMap(properties);
        this.children = List.copyOf(children);
        for (PlanNode child : children) {
            child.parent = this;
        }
    }

    static PlanNode of(RawNode raw) {
        List<PlanNode> children = new ArrayList<>();
        for (RawNode child : raw.children()) {
            children.add(of(child));
        }
        return new PlanNode(raw.type(), raw.properties(), children);
    }

    RawNode raw() {
        RawNode raw = new RawNode(type, properties, new ArrayList<>());
        for (PlanNode child : children) {
            raw.children().add(child.raw());
        }
        return raw;
    }

    /** The kind of operation, such as {@code Aggregate}. */
    public String type() {
        return type;
    }

    /** The kind with its variant, as psql prints it: {@code HashAggregate}, {@code Hash Left Join}. */
    public String title() {
        return NodeTitles.of(this);
    }

    /** One plain sentence on what this kind of node does, if we know the kind. */
    public Optional<String> description() {
        return NodeDescriptions.of(type);
    }

    /** Everything the database said about the node, in its order: strings, numbers, booleans, lists and maps. */
    public Map<String, Object> properties() {
        return properties;
    }

    /** The properties that the title and the usual figures do not tell, as text, without those that are zero or off. */
    public Map<String, String> details() {
        return PlanText.details(properties);
    }

    public List<PlanNode> children() {
        return children;
    }

    /** The children that feed this node rows, which leaves out its subplans. */
    public List<PlanNode> inputs() {
        return children.stream().filter(child -> !child.isSubplan()).toList();
    }

    /** How many nodes are above this one. */
    public int depth() {
        int depth = 0;
        for (PlanNode above = parent; above != null; above = above.parent) {
            depth++;
        }
        return depth;
    }

    public Optional<PlanNode> parent() {
        return Optional.ofNullable(parent);
    }

    /** This node and all below it, in pre-order. */
    public List<PlanNode> subtree() {
        List<PlanNode> nodes = new ArrayList<>();
        collect(nodes);
        return Collections.unmodifiableList(nodes);
    }

    private void collect(List<PlanNode> nodes) {
        nodes.add(this);
        for (PlanNode child : children) {
            child.collect(nodes);
        }
    }

    /** A property as text, with the items of a list or a map separated by commas. */
    public Optional<String> text(String property) {
        return Optional.ofNullable(properties.get(property)).map(PlanText::value);
    }

    public OptionalDouble number(String property) {
        return number(properties.get(property));
    }

    static OptionalDouble number(@Nullable Object value) {
        return value instanceof Number number && Math.abs(number.doubleValue()) <= GREATEST
                ? OptionalDouble.of(number.doubleValue())
                : OptionalDouble.empty();
    }

    boolean has(String property, Object value) {
        return value.equals(properties.get(property));
    }

    /** The table that is read or written, without its schema. */
    public Optional<String> relation() {
        return text("Relation Name");
    }

    /** What the statement calls that table or subquery. */
    public Optional<String> alias() {
        return text("Alias").or(this::relation);
    }

    /** The rows that the planner expects from one loop. */
    public OptionalDouble planRows() {
        return number("Plan Rows");
    }

    public OptionalDouble totalCost() {
        return number("Total Cost");
    }

    /** The rows that one loop gave, on average. */
    public OptionalDouble actualRows() {
        return number("Actual Rows");
    }

    public OptionalDouble loops() {
        return number("Actual Loops");
    }

    /** The rows passed up over all loops or, if the statement was not run, those expected from one. */
    public OptionalDouble rows() {
        return actualRows().isPresent()
                ? OptionalDouble.of(overAllLoops(actualRows().getAsDouble()))
                : planRows();
    }

    /** The rows that were read and then failed a condition, over all loops. */
    public double removedRows() {
        return overAllLoops(properties.keySet().stream()
                .filter(name -> name.startsWith("Rows Removed by"))
                .mapToDouble(name -> number(name).orElse(0))
                .sum());
    }

    private double overAllLoops(double perLoop) {
        return perLoop * loops().orElse(1);
    }

    /** How often H2 asked this table for a row. It counts the request that finds no more rows, too. */
    public OptionalDouble scanCount() {
        return number("Scan Count");
    }

    /** Whether the statement ran without ever needing this node. */
    public boolean isNeverExecuted() {
        return loops().orElse(1) == 0;
    }

    /** Whether this computes a value or a CTE for an expression, where other children feed their parent rows. */
    public boolean isSubplan() {
        return isInitPlan() || has("Parent Relationship", "SubPlan");
    }

    boolean isInitPlan() {
        return has("Parent Relationship", "InitPlan");
    }

    @Override
    public String toString() {
        return title() + relation().map(name -> " on " + name).orElse("");
    }
}
