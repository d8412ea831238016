package io.joinlens.planviewer;

import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.input.MouseEvent;

/** The view beside or above the details. It keeps its share, which a plain split forgets once it has been squeezed. */
final class ViewAndDetails extends SplitPane {
    private static final double USUAL_SHARE = 0.64;

    /** From this width on, the details stand beside the view and not below it. */
    private static final double WIDE = 1000;

    private double share = USUAL_SHARE;
    private double laidOutLength;

    ViewAndDetails(Node view, Node details) {
        super(view, details);
        orientationProperty()
                .bind(widthProperty()
                        .map(width -> width.doubleValue() >= WIDE ? Orientation.HORIZONTAL : Orientation.VERTICAL));
        orientationProperty().subscribe((was, is) -> share = USUAL_SHARE);
        addEventFilter(MouseEvent.MOUSE_RELEASED, release -> {
            if (release.getTarget() instanceof Node target && equals(target.getParent())) {
                share = getDividerPositions()[0];
            }
        });
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        if (getWidth() + getHeight() != laidOutLength) {
            laidOutLength = getWidth() + getHeight();
            setDividerPositions(share);
            super.layoutChildren();
        }
    }
}
