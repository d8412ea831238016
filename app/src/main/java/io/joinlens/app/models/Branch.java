package io.joinlens.app.models;

import io.joinlens.app.theme.Styles;
import javafx.scene.layout.Region;
import javafx.scene.shape.SVGPath;

/** The line from the diagram's trunk to one neighbour. It ends in a bar for one row, and in a crow's foot for many. */
final class Branch extends Region {
    private final SVGPath line = Styles.with(new SVGPath(), "stroke");
    private final boolean toMany;
    private final boolean outermost;

    /** Neighbours with many rows hang below the model, and the others stand above it. The trunk ends at the outermost. */
    Branch(boolean toMany, boolean outermost) {
        this.toMany = toMany;
        this.outermost = outermost;
        getStyleClass().add("branch");
        line.setManaged(false);
        getChildren().add(line);
    }

    @Override
    protected void layoutChildren() {
        double end = getWidth();
        double trunk = Math.floor(end * 0.3) + 0.5;
        double middle = Math.floor(getHeight() / 2) + 0.5;
        double size = end / 5;
        double near = toMany ? 0 : getHeight();
        double bend = toMany ? middle - size : middle + size;
        line.setContent(String.join(
                " ",
                "M",
                at(trunk, near),
                "V" + (outermost ? bend : getHeight() - near),
                "M",
                at(trunk, bend),
                "Q",
                at(trunk, middle),
                at(trunk + size, middle),
                "H" + end,
                toMany
                        ? "M" + at(end, middle - size) + " L" + at(end - 1.6 * size, middle) + " L"
                                + at(end, middle + size)
                        : "M" + at(end - size, middle - size) + " V" + (middle + size)));
    }

    private static String at(double x, double y) {
        return x + "," + y;
    }
}
