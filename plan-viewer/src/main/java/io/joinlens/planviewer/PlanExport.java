package io.joinlens.planviewer;

import java.util.Set;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.Canvas;
import javafx.scene.image.Image;

/** A plan as a picture or a page. Only {@link #image} needs the JavaFX thread. */
public final class PlanExport {
    private static final double MARGIN = 20;

    /** Twice the screen's size stays sharp on a slide. */
    private static final double SHARP = 2;

    /** The greatest texture that every graphics card takes. */
    private static final double MOST_PIXELS = 4096;

    private final Subject subject;
    private final Look look;
    private final TreeLayout layout;
    private final Rectangle2D area;

    PlanExport(Subject subject, Look look) {
        this.subject = subject;
        this.look = look;
        layout = new TreeLayout(subject.plan().root(), Set.of());
        area = new Rectangle2D(
                -MARGIN,
                -MARGIN,
                layout.size().getWidth() + 2 * MARGIN,
                layout.size().getHeight() + 2 * MARGIN);
    }

    /** The whole tree, made smaller if it would exceed 4,096 pixels. */
    public Image image() {
        double zoom = Math.min(SHARP, MOST_PIXELS / Math.max(area.getWidth(), area.getHeight()));
        Canvas canvas = new Canvas(
                Math.max(1, Math.floor(area.getWidth() * zoom)), Math.max(1, Math.floor(area.getHeight() * zoom)));
        draw(CanvasPainter.cleared(canvas, look.of(Ink.CANVAS), MARGIN * zoom, MARGIN * zoom, zoom), zoom);
        return canvas.snapshot(null, null);
    }

    /** The whole tree, at any size. */
    public String svg() {
        SvgPainter painter = new SvgPainter(area, look.of(Ink.CANVAS));
        draw(painter, 1);
        return painter.finish();
    }

    /** One page with the findings, the tree, the tables, each node's details and the text. It loads and runs nothing. */
    public String html() {
        return new PlanPage(subject, look).write(svg());
    }

    private void draw(Painter painter, double zoom) {
        new TreeDrawing(subject, layout, look, Highlights.NONE).draw(painter, area, zoom);
    }
}
