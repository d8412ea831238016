package io.joinlens.planviewer;

import java.util.Formatter;
import java.util.Locale;
import java.util.regex.Pattern;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;

/** Paints into SVG markup. */
final class SvgPainter implements Painter {
    private static final Pattern CONTROL = Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\x{FFFE}\\x{FFFF}]");

    private final StringBuilder svg = new StringBuilder();

    SvgPainter(Rectangle2D area, Color background) {
        add(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%.0f\" height=\"%.0f\" viewBox=\"%.0f %.0f %.0f %.0f\""
                        + " font-family=\"Inter, system-ui, sans-serif\">",
                area.getWidth(), area.getHeight(), area.getMinX(), area.getMinY(), area.getWidth(), area.getHeight());
        box(area.getMinX(), area.getMinY(), area.getWidth(), area.getHeight(), 0, background);
    }

    /** Text as XML and HTML need it, between tags or in double quotes. */
    static String escaped(String text) {
        return CONTROL.matcher(text)
                .replaceAll(" ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    static String css(Color colour) {
        return "#" + colour.toString().substring(2, colour.isOpaque() ? 8 : 10);
    }

    @Override
    public void box(double x, double y, double width, double height, double radius, Color fill) {
        add(
                "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" rx=\"%.1f\" fill=\"%s\"/>",
                x, y, width, height, radius, css(fill));
    }

    /** The length is given, so that the text keeps its room where the reader lacks our font. */
    @Override
    public void text(String text, double x, double baseline, Lettering lettering, Color fill) {
        if (!text.isEmpty()) {
            add(
                    "<text x=\"%.1f\" y=\"%.1f\" font-size=\"%.1f\" font-weight=\"%d\" textLength=\"%.1f\" lengthAdjust=\"spacingAndGlyphs\" fill=\"%s\">%s</text>",
                    x,
                    baseline,
                    lettering.font().getSize(),
                    lettering.font().getName().contains("Bold") ? 600 : 400,
                    lettering.width(text),
                    css(fill),
                    escaped(text));
        }
    }

    @Override
    public void edge(Edge edge, Color stroke) {
        add(
                "<path d=\"M%.1f %.1f Q%1$.1f %3$.1f %4$.1f %3$.1f H%5$.1f Q%6$.1f %3$.1f %6$.1f %7$.1f\" fill=\"none\" stroke=\"%8$s\" stroke-width=\"%9$.1f\"%10$s/>",
                edge.x(),
                edge.y(),
                edge.middle(),
                edge.x() + edge.bend(),
                edge.parentX() - edge.bend(),
                edge.parentX(),
                edge.parentY(),
                css(stroke),
                edge.width(),
                edge.dashed() ? " stroke-dasharray=\"6 4\"" : "");
    }

    String finish() {
        return svg + "</svg>\n";
    }

    private void add(String element, Object... values) {
        svg.append(new Formatter(Locale.ROOT).format(element, values)).append('\n');
    }
}
