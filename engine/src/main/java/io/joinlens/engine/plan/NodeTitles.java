package io.joinlens.engine.plan;

import java.util.Map;
import java.util.Set;

/** Names a node as PostgreSQL's text format does, which folds several properties into the name. */
final class NodeTitles {
    /** The properties that a title tells. */
    static final Set<String> TOLD = Set.of(
            "Parallel Aware",
            "Join Type",
            "Strategy",
            "Partial Mode",
            "Scan Direction",
            "Operation",
            "Command",
            "Custom Plan Provider");

    private NodeTitles() {}

    static String of(PlanNode node) {
        String parallel = node.has("Parallel Aware", true) ? "Parallel " : "";
        String partial = node.text("Partial Mode")
                .filter(mode -> !mode.equals("Simple"))
                .map(mode -> mode + " ")
                .orElse("");
        return parallel + partial + variant(node) + (node.has("Scan Direction", "Backward") ? " Backward" : "");
    }

    private static String variant(PlanNode node) {
        String strategy = node.text("Strategy").orElse("");
        return switch (node.type()) {
            case "Aggregate" ->
                Map.of("Hashed", "Hash", "Sorted", "Group", "Mixed", "Mixed").getOrDefault(strategy, "") + "Aggregate";
            case "SetOp" ->
                (strategy.equals("Hashed") ? "HashSetOp" : "SetOp")
                        + node.text("Command").map(command -> " " + command).orElse("");
            case "ModifyTable" -> node.text("Operation").orElse(node.type());
            case "Custom Scan" ->
                node.type()
                        + node.text("Custom Plan Provider")
                                .map(name -> " (" + name + ")")
                                .orElse("");
            case "Foreign Scan" ->
                "Foreign "
                        + node.text("Operation")
                                .filter(verb -> !verb.equals("Select"))
                                .orElse("Scan");
            default ->
                node.text("Join Type")
                        .filter(kind -> !kind.equals("Inner"))
                        .map(kind -> node.type().replace(" Join", "") + " " + kind + " Join")
                        .orElse(node.type());
        };
    }
}
