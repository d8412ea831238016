package io.joinlens.planviewer;

import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;

/** Paints on a JavaFX canvas. */
record CanvasPainter(GraphicsContext canvas) implements Painter {
    /** Fills a canvas with its background, and paints on it at a shift and a zoom from then on. */
    static CanvasPainter cleared(Canvas canvas, Color background, double x, double y, double zoom) {
        GraphicsContext context = canvas.getGraphicsContext2D();
        context.setTransform(1, 0, 0, 1, 0, 0);
        context.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
        context.setFill(background);
        context.fillRect(0, 0, canvas.getWidth(), canvas.getHeight());
        context.setTransform(zoom, 0, 0, zoom, x, y);
        context.setLineCap(StrokeLineCap.BUTT);
        return new CanvasPainter(context);
    }

    @Override
    public void box(double x, double y, double width, double height, double radius, Color fill) {
        canvas.setFill(fill);
        if (radius == 0) {
            canvas.fillRect(x, y, width, height);
        } else {
            canvas.fillRoundRect(x, y, width, height, 2 * radius, 2 * radius);
        }
    }

    @Override
    public void text(String text, double x, double baseline, Lettering lettering, Color fill) {
        canvas.setFont(lettering.font());
        canvas.setFill(fill);
        canvas.fillText(text, x, baseline);
    }

    @Override
    public void edge(Edge edge, Color stroke) {
        canvas.setStroke(stroke);
        canvas.setLineWidth(edge.width());
        canvas.setLineDashes(edge.dashed() ? new double[] {6, 4} : new double[0]);
        canvas.beginPath();
        canvas.moveTo(edge.x(), edge.y());
        canvas.quadraticCurveTo(edge.x(), edge.middle(), edge.x() + edge.bend(), edge.middle());
        canvas.lineTo(edge.parentX() - edge.bend(), edge.middle());
        canvas.quadraticCurveTo(edge.parentX(), edge.middle(), edge.parentX(), edge.parentY());
        canvas.stroke();
    }
}
