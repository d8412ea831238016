package io.joinlens.engine.plan.format;

import java.util.List;
import java.util.Set;

/** Tells whether a plan is whole. Text and YAML have no closing mark, so the tree itself must show what it lacks. */
final class Damage {
    private static final Set<String> TWO_INPUTS =
            Set.of("Nested Loop", "Hash Join", "Merge Join", "Recursive Union", "BitmapAnd", "BitmapOr");

    private static final Set<String> ONE_INPUT = Set.of(
            "Sort",
            "Incremental Sort",
            "Hash",
            "Limit",
            "Aggregate",
            "Group",
            "WindowAgg",
            "Unique",
            "Materialize",
            "Memoize",
            "Gather",
            "Gather Merge",
            "Bitmap Heap Scan",
            "Subquery Scan",
            "LockRows",
            "SetOp",
            "ProjectSet");

    private Damage() {}

    static List<String> warnings(RawNode root, boolean broken, int lastLine) {
        return broken || endsEarly(root)
                ? List.of("The plan is cut off or damaged at line " + lastLine
                        + ". This is what comes before it; the time of missing nodes counts as their parents'.")
                : List.of();
    }

    /** A cut leaves its traces on the way from the root to the last node. */
    private static boolean endsEarly(RawNode root) {
        RawNode node = root;
        while (!lacksInput(node)) {
            if (node.children().isEmpty()) {
                return lacks(node, root, "Plan Rows") || lacks(node, root, "Actual Loops");
            }
            node = node.children().get(node.children().size() - 1);
        }
        return true;
    }

    private static boolean lacks(RawNode node, RawNode root, String figure) {
        return root.properties().containsKey(figure) && !node.properties().containsKey(figure);
    }

    private static boolean lacksInput(RawNode node) {
        long inputs = node.children().stream()
                .filter(child -> !child.properties().containsKey("Subplan Name"))
                .count();
        return inputs < (TWO_INPUTS.contains(node.type()) ? 2 : ONE_INPUT.contains(node.type()) ? 1 : 0);
    }
}
