package io.joinlens.planviewer;

import java.util.function.Consumer;
import javafx.scene.canvas.Canvas;
import javafx.scene.layout.Region;

/** A canvas that fills its room, and is painted anew at most once for each frame. */
final class Surface extends Region {
    private final Canvas canvas = new Canvas();
    private final Consumer<Canvas> painting;

    Surface(Consumer<Canvas> painting) {
        this.painting = painting;
        canvas.setManaged(false);
        getChildren().add(canvas);
        setMinSize(0, 0);
    }

    void repaint() {
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        canvas.setWidth(getWidth());
        canvas.setHeight(getHeight());
        if (getWidth() > 0 && getHeight() > 0) {
            painting.accept(canvas);
        }
    }
}
