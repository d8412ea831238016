package io.joinlens.planviewer;

import javafx.scene.paint.Color;

/** The few shapes that plans are drawn with, so that the screen and the exports share one drawing. */
interface Painter {
    void box(double x, double y, double width, double height, double radius, Color fill);

    void text(String text, double x, double baseline, Lettering lettering, Color fill);

    void edge(Edge edge, Color stroke);

    /** A line from a child up to its parent, which leaves and arrives upright, and runs level in between. */
    record Edge(double x, double y, double parentX, double parentY, double width, boolean dashed) {
        private static final double LONGEST_BEND = 110;

        double middle() {
            return (y + parentY) / 2;
        }

        /** How far each bend reaches towards the other end. */
        double bend() {
            return Math.signum(parentX - x) * Math.min(LONGEST_BEND, Math.abs(parentX - x) / 2);
        }
    }
}
