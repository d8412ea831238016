package io.joinlens.planviewer;

import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.value.ObservableDoubleValue;
import javafx.geometry.Dimension2D;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import javafx.scene.transform.Scale;
import javafx.scene.transform.Translate;

/** Shows a drawing that can be dragged, scrolled and zoomed. Until the user does, it keeps the drawing fitted. */
final class Viewport extends Region {
    private static final double MARGIN = 14;
    private static final double SMALLEST = 0.05;
    private static final double LARGEST = 3;

    /** Fitting unasked stops here, where the cards can still be read. */
    private static final double LEGIBLE = 0.7;

    private static final double WHEEL_PIXELS_TO_DOUBLE = 240;

    private final Scale scale = new Scale(1, 1);
    private final Translate shift = new Translate();
    private final DoubleProperty naturalZoom = new SimpleDoubleProperty(1);
    private Dimension2D size = new Dimension2D(1, 1);
    private Rectangle2D start = Rectangle2D.EMPTY;
    private Point2D grip = Point2D.ZERO;
    private boolean fitting = true;
    private double smallestFit = LEGIBLE;

    Viewport(Group drawing) {
        drawing.setManaged(false);
        drawing.getTransforms().addAll(shift, scale);
        scale.yProperty().bind(scale.xProperty());
        getChildren().add(drawing);
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(widthProperty());
        clip.heightProperty().bind(heightProperty());
        setClip(clip);
        naturalZoom.addListener(changed -> requestLayout());
        setOnMousePressed(press -> grip = new Point2D(press.getX() - shift.getX(), press.getY() - shift.getY()));
        setOnMouseDragged(drag -> moveTo(drag.getX() - grip.getX(), drag.getY() - grip.getY()));
        setOnScroll(this::scroll);
        setOnZoom(pinch -> zoomAt(pinch.getZoomFactor(), pinch.getX(), pinch.getY()));
    }

    ObservableDoubleValue zoom() {
        return scale.xProperty();
    }

    /** The most that fitting enlarges the drawing. */
    DoubleProperty naturalZoomProperty() {
        return naturalZoom;
    }

    /** Starts afresh with a drawing of this size. If that does not fit, the part to read first is put in view. */
    void reset(double width, double height, Rectangle2D first) {
        start = first;
        size = new Dimension2D(width, height);
        fitDownTo(LEGIBLE);
    }

    void fit() {
        fitDownTo(SMALLEST);
    }

    void zoomBy(double factor) {
        zoomAt(factor, getWidth() / 2, getHeight() / 2);
    }

    /** Moves just enough to bring a part of the drawing into view. */
    void reveal(Rectangle2D box) {
        double zoom = scale.getX();
        double x = across(box, shift.getX());
        double y = clamp(shift.getY(), MARGIN - box.getMinY() * zoom, getHeight() - MARGIN - box.getMaxY() * zoom);
        if (Math.abs(x - shift.getX()) > 1 || Math.abs(y - shift.getY()) > 1) {
            moveTo(x, y);
        }
    }

    @Override
    protected void layoutChildren() {
        if (fitting) {
            double fits = Math.min(
                    (getWidth() - 2 * MARGIN) / size.getWidth(), (getHeight() - 2 * MARGIN) / size.getHeight());
            scale.setX(clamp(fits, smallestFit, naturalZoom.get()));
            shift.setX(Math.rint(across(start, (getWidth() - size.getWidth() * scale.getX()) / 2)));
            shift.setY(MARGIN);
        }
    }

    /** The sideways shift nearest to the wanted one at which the box is in view. */
    private double across(Rectangle2D box, double wanted) {
        double zoom = scale.getX();
        return clamp(wanted, MARGIN - box.getMinX() * zoom, getWidth() - MARGIN - box.getMaxX() * zoom);
    }

    private void fitDownTo(double smallest) {
        fitting = true;
        smallestFit = smallest;
        requestLayout();
    }

    private void scroll(ScrollEvent wheel) {
        if (wheel.isShortcutDown()) {
            zoomAt(Math.pow(2, wheel.getDeltaY() / WHEEL_PIXELS_TO_DOUBLE), wheel.getX(), wheel.getY());
        } else {
            moveTo(shift.getX() + wheel.getDeltaX(), shift.getY() + wheel.getDeltaY());
        }
        wheel.consume();
    }

    /** The point under the pointer stays where it is. */
    private void zoomAt(double factor, double x, double y) {
        double zoom = clamp(scale.getX() * factor, SMALLEST, LARGEST);
        double change = zoom / scale.getX();
        scale.setX(zoom);
        moveTo(x - (x - shift.getX()) * change, y - (y - shift.getY()) * change);
    }

    /** Some of the drawing always stays in view, so that it cannot be lost. */
    private void moveTo(double x, double y) {
        double kept = 4 * MARGIN;
        fitting = false;
        shift.setX(clamp(x, kept - size.getWidth() * scale.getX(), getWidth() - kept));
        shift.setY(clamp(y, kept - size.getHeight() * scale.getX(), getHeight() - kept));
    }

    private static double clamp(double value, double least, double most) {
        return Math.max(least, Math.min(value, most));
    }
}
