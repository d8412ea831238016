package io.joinlens.planviewer;

import io.joinlens.engine.plan.PlanNode;
import javafx.geometry.Pos;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.control.Label;
import javafx.scene.shape.CubicCurve;

/** The line from a node up to its parent, as thick as the rows that pass along it, with their number beside it. */
final class Edge extends Group {
    private static final double THINNEST = 1.5;
    private static final double THICKEST = 6;
    private static final double LABEL_WIDTH = TreeLayout.CARD_WIDTH / 2 - 10;
    private static final double LABEL_RISE = 19;

    Edge(PlanNode child, Rectangle2D from, Rectangle2D to, double traffic) {
        double x = from.getMinX() + from.getWidth() / 2;
        double parentX = to.getMinX() + to.getWidth() / 2;
        double middle = (from.getMinY() + to.getMaxY()) / 2;
        CubicCurve curve = new CubicCurve(x, from.getMinY(), x, middle, parentX, middle, parentX, to.getMaxY());
        curve.getStyleClass().add("plan-edge");
        curve.setStrokeWidth(THINNEST + traffic * (THICKEST - THINNEST));
        if (child.isSubplan()) {
            curve.getStyleClass().add("subplan");
        }
        getChildren().add(curve);
        // The count goes on the side away from the parent, where the curve does not cross it.
        boolean left = x < parentX;
        child.rows()
                .ifPresent(rows -> label((child.actualRows().isEmpty() ? "~" : "") + Figures.count(rows), from, left));
        if (child.isSubplan()) {
            label(
                    child.text("Subplan Name").orElse("subquery").replaceFirst(" \\(returns .*", ""),
                    from,
                    child.rows().isEmpty() == left);
        }
        setMouseTransparent(true);
    }

    private void label(String text, Rectangle2D card, boolean left) {
        Label label = Labels.of(text, "plan-rows");
        label.setPrefWidth(LABEL_WIDTH);
        label.setAlignment(left ? Pos.CENTER_RIGHT : Pos.CENTER_LEFT);
        label.relocate(left ? card.getMinX() : card.getMaxX() - LABEL_WIDTH, card.getMinY() - LABEL_RISE);
        getChildren().add(label);
    }
}
