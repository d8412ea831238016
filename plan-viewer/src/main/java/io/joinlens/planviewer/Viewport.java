package io.joinlens.planviewer;

import javafx.geometry.Dimension2D;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.Canvas;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.paint.Color;

/** Which part of a drawing is in view. Until the user drags, scrolls or zooms, it keeps the drawing fitted. */
final class Viewport {
    private static final double MARGIN = 16;
    private static final double SMALLEST = 0.04;
    private static final double LARGEST = 3;

    /** Fitting unasked stops here, where the cards can still be read. */
    private static final double LEGIBLE = 0.7;

    private static final double WHEEL_PIXELS_TO_DOUBLE = 240;

    private final Surface surface;
    private Dimension2D size = new Dimension2D(1, 1);
    private Rectangle2D wanted = Rectangle2D.EMPTY;
    private Point2D grip = Point2D.ZERO;
    private double x;
    private double y;
    private double zoom = 1;
    private double naturalZoom = 1;
    private double smallestFit = LEGIBLE;
    private boolean fitting = true;

    Viewport(Surface surface) {
        this.surface = surface;
        surface.addEventHandler(
                MouseEvent.MOUSE_PRESSED, press -> grip = new Point2D(press.getX() - x, press.getY() - y));
        surface.setOnMouseDragged(drag -> {
            if (!drag.isStillSincePress()) {
                moveTo(drag.getX() - grip.getX(), drag.getY() - grip.getY());
            }
        });
        surface.setOnScroll(this::scroll);
        surface.setOnZoom(pinch -> zoomAt(pinch.getZoomFactor(), pinch.getX(), pinch.getY()));
    }

    double zoom() {
        return zoom;
    }

    /** Sets the most that fitting enlarges the drawing. */
    void setNaturalZoom(double natural) {
        naturalZoom = natural;
        surface.repaint();
    }

    /** Starts afresh with a drawing of this size. */
    void reset(Dimension2D drawing) {
        size = drawing;
        fitDownTo(LEGIBLE);
    }

    /** Takes a new size for the drawing, in which a box has moved and should seem not to. */
    void resize(Dimension2D drawing, Rectangle2D was, Rectangle2D is) {
        size = drawing;
        moveTo(x + (was.getMinX() - is.getMinX()) * zoom, y);
    }

    void fit() {
        fitDownTo(SMALLEST);
    }

    void zoomBy(double factor) {
        zoomAt(factor, surface.getWidth() / 2, surface.getHeight() / 2);
    }

    /** Brings a part of the drawing into view: by a nudge if it is near, and into the middle if it is far. */
    void reveal(Rectangle2D box) {
        wanted = box;
        if (!fitting) {
            bringIn();
        }
        surface.repaint();
    }

    /** Gives a painter for the canvas, and fits the drawing first if it should. */
    CanvasPainter painter(Canvas canvas, Color background) {
        if (fitting) {
            double fits = Math.min(
                    (surface.getWidth() - 2 * MARGIN) / size.getWidth(),
                    (surface.getHeight() - 2 * MARGIN) / size.getHeight());
            zoom = clamp(fits, smallestFit, naturalZoom);
            x = (surface.getWidth() - size.getWidth() * zoom) / 2;
            y = MARGIN;
            bringIn();
        }
        return CanvasPainter.cleared(canvas, background, Math.rint(x), Math.rint(y), zoom);
    }

    /** The part of the drawing that is in view. */
    Rectangle2D view() {
        return new Rectangle2D(-x / zoom, -y / zoom, surface.getWidth() / zoom, surface.getHeight() / zoom);
    }

    Point2D inDrawing(MouseEvent mouse) {
        return new Point2D((mouse.getX() - x) / zoom, (mouse.getY() - y) / zoom);
    }

    /** Ends the fitting, so that the drawing stays under the pointer whatever is selected next. */
    void hold() {
        fitting &= size.getWidth() * zoom <= surface.getWidth() && size.getHeight() * zoom <= surface.getHeight();
    }

    private void bringIn() {
        x = shift(x, wanted.getMinX(), wanted.getMaxX(), surface.getWidth());
        y = shift(y, wanted.getMinY(), wanted.getMaxY(), surface.getHeight());
    }

    private double shift(double now, double from, double to, double room) {
        double nudged = clamp(now, MARGIN - from * zoom, room - MARGIN - to * zoom);
        return Math.abs(nudged - now) > room ? (room - (from + to) * zoom) / 2 : nudged;
    }

    private void fitDownTo(double smallest) {
        fitting = true;
        smallestFit = smallest;
        surface.repaint();
    }

    private void scroll(ScrollEvent wheel) {
        if (wheel.isShortcutDown()) {
            zoomAt(Math.pow(2, wheel.getDeltaY() / WHEEL_PIXELS_TO_DOUBLE), wheel.getX(), wheel.getY());
        } else {
            moveTo(x + wheel.getDeltaX(), y + wheel.getDeltaY());
        }
        wheel.consume();
    }

    /** The point under the pointer stays where it is. */
    private void zoomAt(double factor, double atX, double atY) {
        double change = clamp(zoom * factor, SMALLEST, LARGEST) / zoom;
        zoom *= change;
        moveTo(atX - (atX - x) * change, atY - (atY - y) * change);
    }

    /** Some of the drawing always stays in view, so that it cannot be lost. */
    private void moveTo(double toX, double toY) {
        double kept = 4 * MARGIN;
        fitting = false;
        x = clamp(toX, kept - size.getWidth() * zoom, surface.getWidth() - kept);
        y = clamp(toY, kept - size.getHeight() * zoom, surface.getHeight() - kept);
        surface.repaint();
    }

    private static double clamp(double value, double least, double most) {
        return Math.max(least, Math.min(value, most));
    }
}
