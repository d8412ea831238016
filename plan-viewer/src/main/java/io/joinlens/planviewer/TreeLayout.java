package io.joinlens.planviewer;

import io.joinlens.engine.plan.PlanNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javafx.geometry.Dimension2D;
import javafx.geometry.Rectangle2D;

/**
 * Places the cards of a plan: each level in a row, each parent centred over its children, and neighbouring subtrees as
 * close as their outlines allow, so that a leaf can sit above the wide part of its sibling.
 */
final class TreeLayout {
    static final double CARD_WIDTH = 216;
    static final double CARD_HEIGHT = 60;

    private static final double COLUMN = CARD_WIDTH + 26;
    private static final double ROW = CARD_HEIGHT + 40;

    private final Map<PlanNode, Double> offsets = new HashMap<>();
    private final Map<PlanNode, Rectangle2D> boxes = new HashMap<>();
    private final List<List<PlanNode>> levels = new ArrayList<>();
    private final Set<PlanNode> folded;
    private final double width;

    /** Leaves out all that is below the folded nodes. */
    TreeLayout(PlanNode root, Set<PlanNode> folded) {
        this.folded = folded;
        List<Extent> outline = arrange(root);
        double left = outline.stream().mapToDouble(Extent::left).min().orElse(0);
        width = outline.stream().mapToDouble(Extent::right).max().orElse(0) - left + CARD_WIDTH;
        place(root, -left, 0);
    }

    Dimension2D size() {
        return new Dimension2D(width, (levels.size() - 1) * ROW + CARD_HEIGHT);
    }

    boolean isFolded(PlanNode node) {
        return folded.contains(node);
    }

    /** The nodes whose cards touch an area. */
    List<PlanNode> within(Rectangle2D area) {
        List<PlanNode> nodes = new ArrayList<>();
        for (List<PlanNode> level : levelsIn(area)) {
            nodes.addAll(
                    level.subList(firstFrom(level, area.getMinX() - CARD_WIDTH), firstFrom(level, area.getMaxX())));
        }
        return nodes;
    }

    /** The nearest node to each side of an area in each of its rows, whose edge may cross it on the way to its parent. */
    List<PlanNode> passingThrough(Rectangle2D area) {
        List<PlanNode> nodes = new ArrayList<>();
        for (List<PlanNode> level : levelsIn(area)) {
            nodes.add(level.get(Math.max(0, firstFrom(level, area.getMinX() - CARD_WIDTH) - 1)));
            nodes.add(level.get(Math.min(level.size() - 1, firstFrom(level, area.getMaxX()))));
        }
        return nodes;
    }

    private List<List<PlanNode>> levelsIn(Rectangle2D area) {
        int first = (int) Math.max(0, Math.ceil((area.getMinY() - CARD_HEIGHT) / ROW));
        int end = (int) Math.min(levels.size(), Math.floor(area.getMaxY() / ROW) + 1);
        return first < end ? levels.subList(first, end) : List.of();
    }

    /** The index of the first card of a row that starts at or after a place. */
    private int firstFrom(List<PlanNode> level, double x) {
        int low = 0;
        int high = level.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (box(level.get(middle)).getMinX() < x) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private List<PlanNode> shownChildren(PlanNode node) {
        return isFolded(node) ? List.of() : node.children();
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
        for (PlanNode child : shownChildren(node)) {
            last = append(below, arrange(child));
            offsets.put(child, last);
        }
        double centre = last / 2;
        shownChildren(node).forEach(child -> offsets.merge(child, -centre, Double::sum));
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
        for (PlanNode child : shownChildren(node)) {
            place(child, x + offsets.getOrDefault(child, 0.0), level + 1);
        }
    }

    /** Where the first and the last card of a level start. */
    private record Extent(double left, double right) {}
}
