package io.joinlens.planviewer;

import io.joinlens.engine.plan.PlanNode;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Rectangle2D;

/** Draws the part of a tree that is in view, and nothing else, so that the size of the plan hardly matters. */
record TreeDrawing(Subject subject, TreeLayout layout, Look look, Highlights highlights) {
    /** Below this zoom no text can be read. */
    private static final double LEGIBLE = 0.3;

    private static final double THINNEST = 1.5;
    private static final double THICKEST = 6;
    private static final double LABEL_ROOM = TreeLayout.CARD_WIDTH / 2 - 10;
    private static final double OVERHANG = 20;

    void draw(Painter painter, Rectangle2D view, double zoom) {
        Rectangle2D near = new Rectangle2D(
                view.getMinX() - TreeLayout.CARD_WIDTH,
                view.getMinY() - TreeLayout.CARD_HEIGHT,
                view.getWidth() + 2 * TreeLayout.CARD_WIDTH,
                view.getHeight() + 2 * TreeLayout.CARD_HEIGHT);
        List<PlanNode> inView = layout.within(near);
        Set<PlanNode> linked = new LinkedHashSet<>(inView);
        linked.addAll(layout.passingThrough(near));
        linked.forEach(node -> edge(painter, node, near));
        CardDrawing cards = new CardDrawing(subject, look, highlights, painter);
        for (PlanNode node : inView) {
            if (zoom < LEGIBLE) {
                cards.drawPatch(node, layout.box(node), layout.isFolded(node));
            } else {
                card(cards, node);
            }
        }
    }

    private void card(CardDrawing cards, PlanNode node) {
        Rectangle2D box = layout.box(node);
        node.parent()
                .ifPresent(parent -> label(
                        cards.painter(),
                        node,
                        box,
                        box.getMinX() < layout.box(parent).getMinX()));
        cards.draw(node, box, layout.isFolded(node));
        if (layout.isFolded(node)) {
            cards.drawKnob(box, "+" + Figures.count(node.subtree().size() - 1));
        } else if (node.equals(highlights.selected()) && !node.children().isEmpty()) {
            cards.drawKnob(box, "−");
        }
    }

    /** An end far out of view is drawn just beyond it, as a path of a million pixels is slow to paint. */
    private void edge(Painter painter, PlanNode node, Rectangle2D near) {
        node.parent().map(layout::box).ifPresent(parent -> {
            Rectangle2D box = layout.box(node);
            double width = THINNEST + subject.measure().traffic(node) * (THICKEST - THINNEST);
            painter.edge(
                    new Painter.Edge(
                            centre(box, near),
                            box.getMinY(),
                            centre(parent, near),
                            parent.getMaxY(),
                            width,
                            node.isSubplan()),
                    look.of(Ink.EDGE));
        });
    }

    private static double centre(Rectangle2D box, Rectangle2D near) {
        return Math.max(
                near.getMinX() - box.getWidth(),
                Math.min(box.getMinX() + box.getWidth() / 2, near.getMaxX() + box.getWidth()));
    }

    /** The label goes on the side away from the parent, where the edge does not cross it. */
    private void label(Painter painter, PlanNode node, Rectangle2D box, boolean left) {
        Stream<String> rows =
                node.rows().stream().mapToObj(count -> (node.actualRows().isEmpty() ? "~" : "") + Figures.count(count));
        Stream<String> name = Stream.ofNullable(
                node.isSubplan()
                        ? node.text("Subplan Name").orElse("subquery").replaceFirst(" \\(returns .*", "")
                        : null);
        String fitted =
                look.note().fit(Stream.concat(rows, name).collect(Collectors.joining(" · ")), LABEL_ROOM + OVERHANG);
        double x = left ? box.getMinX() + LABEL_ROOM - look.note().width(fitted) : box.getMaxX() - LABEL_ROOM;
        painter.text(fitted, x, box.getMinY() - 5, look.note(), look.of(Ink.MUTED));
    }
}
