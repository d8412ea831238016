package io.joinlens.planviewer;

import io.joinlens.engine.plan.PlanNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.geometry.Rectangle2D;

/**
 * Places the cards of a plan: each level in a row, each parent centred over its children, and neighbouring subtrees as
 * close as their outlines allow, so that a leaf can sit above the wide part of its sibling.
 */
final class TreeLayout {
    static final double CARD_WIDTH = 216;
    static final double CARD_HEIGHT = 60;

    private static final double COLUMN = CARD_WIDTH + 26;
    private static final double ROW = CARD_HEIGHT + 42;

    private final Map<PlanNode, Double> offsets = new HashMap<>();
    private final Map<PlanNode, Rectangle2D> boxes = new HashMap<>();
    private final List<List<PlanNode>> levels = new ArrayList<>();
    private final double width;

    TreeLayout(PlanNode root) {
        List<Extent> outline = arrange(root);
        double left = outline.stream().mapToDouble(Extent::left).min().orElse(0);
        width = outline.stream().mapToDouble(Extent::right).max().orElse(0) - left + CARD_WIDTH;
        place(root, -left, 0);
    }

    double width() {
        return width;
    }

    double height() {
        return (levels.size() - 1) * ROW + CARD_HEIGHT;
    }

    Rectangle2D box(PlanNode node) {
        return Objects.requireNonNull(boxes.get(node));
    }

    /** The next card to the right (1) or left (-1) in the same row. */
    Optional<PlanNode> beside(PlanNode node, int direction) {
        List<PlanNode> level = levels.get((int) Math.round(box(node).getMinY() / ROW));
        int index = level.indexOf(node) + direction;
        return index >= 0 && index < level.size() ? Optional.of(level.get(index)) : Optional.empty();
    }

    /** Sets each child's offset from its parent, and returns how far the subtree reaches on each level. */
    private List<Extent> arrange(PlanNode node) {
        List<Extent> below = new ArrayList<>();
        double last = 0;
        for (PlanNode child : node.children()) {
            last = append(below, arrange(child));
            offsets.put(child, last);
        }
        double centre = last / 2;
        node.children().forEach(child -> offsets.merge(child, -centre, Double::sum));
        List<Extent> outline = new ArrayList<>(List.of(new Extent(0, 0)));
        below.forEach(extent -> outline.add(new Extent(extent.left - centre, extent.right - centre)));
        return outline;
    }

    /** Adds a subtree to the right of those before it, and returns how far it had to move. */
    private static double append(List<Extent> row, List<Extent> subtree) {
        double shift = 0;
        for (int level = 0; level < Math.min(row.size(), subtree.size()); level++) {
            shift = Math.max(shift, row.get(level).right + COLUMN - subtree.get(level).left);
        }
        for (int level = 0; level < subtree.size(); level++) {
            Extent added = subtree.get(level);
            if (level < row.size()) {
                row.set(level, new Extent(row.get(level).left, added.right + shift));
            } else {
                row.add(new Extent(added.left + shift, added.right + shift));
            }
        }
        return shift;
    }

    private void place(PlanNode node, double x, int level) {
        boxes.put(node, new Rectangle2D(x, level * ROW, CARD_WIDTH, CARD_HEIGHT));
        if (level == levels.size()) {
            levels.add(new ArrayList<>());
        }
        levels.get(level).add(node);
        node.children().forEach(child -> place(child, x + offsets.getOrDefault(child, 0.0), level + 1));
    }

    /** Where the first and the last card of a level start. */
    private record Extent(double left, double right) {}
}
