package io.joinlens.planviewer;

import javafx.geometry.HPos;
import javafx.geometry.Orientation;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.layout.Region;

/** A bar with a group of controls at each end. Where both do not fit, the second goes below, so none is cut short. */
final class TwoEnds extends Region {
    private static final double GAP = 6;

    private final Node first;
    private final Node second;

    TwoEnds(Node first, Node second, String styleClass) {
        this.first = first;
        this.second = second;
        getStyleClass().add(styleClass);
        getChildren().addAll(first, second);
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computeMinWidth(double height) {
        return 0;
    }

    @Override
    protected double computePrefWidth(double height) {
        return snappedLeftInset() + first.prefWidth(-1) + GAP + second.prefWidth(-1) + snappedRightInset();
    }

    @Override
    protected double computeMinHeight(double width) {
        return computePrefHeight(width);
    }

    @Override
    protected double computePrefHeight(double width) {
        return snappedTopInset() + dropAt(width) + lineHeight() + snappedBottomInset();
    }

    @Override
    protected void layoutChildren() {
        double drop = dropAt(getWidth());
        place(first, 0, HPos.LEFT);
        place(second, drop, drop > 0 ? HPos.LEFT : HPos.RIGHT);
    }

    /** How far below the first group the second one stands. */
    private double dropAt(double width) {
        return width >= 0 && width < computePrefWidth(-1) ? lineHeight() + GAP : 0;
    }

    private double lineHeight() {
        return snapSizeY(Math.max(first.prefHeight(-1), second.prefHeight(-1)));
    }

    private void place(Node group, double drop, HPos end) {
        double room = getWidth() - snappedLeftInset() - snappedRightInset();
        double width = Math.min(room, snapSizeX(group.prefWidth(-1)));
        double left = snappedLeftInset() + (end == HPos.LEFT ? 0 : room - width);
        layoutInArea(group, left, snappedTopInset() + drop, width, lineHeight(), 0, end, VPos.CENTER);
    }
}
