package io.joinlens.planviewer;

import io.joinlens.engine.plan.PlanNode;
import java.util.OptionalDouble;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;

/** Draws one node of the tree: what it does, to which table, and a bar for its part of the work. */
record CardDrawing(Subject subject, Look look, Highlights highlights, Painter painter) {
    static final double KNOB_WIDTH = 30;
    static final double KNOB_HEIGHT = 14;

    private static final double RADIUS = 8;
    private static final double PADDING = 11;
    private static final double INNER = TreeLayout.CARD_WIDTH - 2 * PADDING;
    private static final double TITLE_LINE = 21;
    private static final double FACT_LINE = 38;
    private static final double BAR_LINE = 46;
    private static final double BAR_HEIGHT = 5;
    private static final double GAP = 4;

    /** Where a click folds or unfolds the nodes below a card. */
    static Rectangle2D knob(Rectangle2D card) {
        return new Rectangle2D(
                card.getMinX() + (card.getWidth() - KNOB_WIDTH) / 2,
                card.getMaxY() - KNOB_HEIGHT / 2 + 1,
                KNOB_WIDTH,
                KNOB_HEIGHT);
    }

    /** From afar, a card is only a patch of its heat. */
    void drawPatch(PlanNode node, Rectangle2D box, boolean folded) {
        Ink heat = subject.measure().heat(value(node, folded).orElse(0));
        Ink ink = node.equals(highlights.selected())
                ? Ink.ACCENT
                : highlights.found().contains(node) ? Ink.WARM : heat == Ink.COOL ? Ink.EDGE : heat;
        painter.box(box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight(), 0, look.of(ink));
    }

    void draw(PlanNode node, Rectangle2D box, boolean folded) {
        NodeOrigin origin = subject.origin(node);
        double x = box.getMinX() + PADDING;
        frame(node, box, origin);
        OptionalDouble value = value(node, folded);
        String figure = folded && value.isPresent()
                ? "Σ " + subject.measure().metric().withUnit(value.getAsDouble())
                : subject.measure().text(node);
        heading(node, figure, x, box.getMinY() + TITLE_LINE);
        facts(node, origin, x, box.getMinY() + FACT_LINE);
        if (value.isPresent()) {
            double filled = Math.max(GAP, INNER * subject.measure().share(value.getAsDouble()));
            painter.box(x, box.getMinY() + BAR_LINE, INNER, BAR_HEIGHT, BAR_HEIGHT / 2, look.of(Ink.TRACK));
            painter.box(
                    x,
                    box.getMinY() + BAR_LINE,
                    filled,
                    BAR_HEIGHT,
                    BAR_HEIGHT / 2,
                    look.of(subject.measure().heat(value.getAsDouble())));
        } else {
            note(node.text("Index Cond").orElse(""), x, box.getMinY() + BAR_LINE + 7, INNER);
        }
        if (!subject.findingsAt(node).isEmpty()) {
            badge("!", new Rectangle2D(box.getMaxX() - 11, box.getMinY() - 7, 16, 16), look.of(Ink.WARM), Color.BLACK);
        }
    }

    void drawKnob(Rectangle2D card, String label) {
        Rectangle2D knob = knob(card);
        double wider = Math.max(0, look.longTitle().width(label) + 2 * GAP - KNOB_WIDTH);
        badge(
                label,
                new Rectangle2D(knob.getMinX() - wider / 2, knob.getMinY(), KNOB_WIDTH + wider, KNOB_HEIGHT),
                look.of(Ink.BORDER),
                look.of(Ink.TEXT));
    }

    private OptionalDouble value(PlanNode node, boolean folded) {
        double below = subject.measure().withChildren(node);
        return folded && below > 0
                ? OptionalDouble.of(below)
                : subject.measure().own(node);
    }

    private void frame(PlanNode node, Rectangle2D box, NodeOrigin origin) {
        boolean selected = node.equals(highlights.selected());
        boolean marked = highlights.marked().test(node);
        if (highlights.found().contains(node)) {
            grown(box, 5, look.of(Ink.WARM));
        }
        grown(
                box,
                selected || marked ? 1 : 0,
                selected ? look.of(Ink.ACCENT) : marked ? look.tint(origin).text() : look.of(Ink.BORDER));
        grown(box, -1, look.of(Ink.SURFACE));
        if (marked) {
            grown(box, -1, look.tint(origin).fill());
        }
    }

    private void grown(Rectangle2D box, double by, Color fill) {
        painter.box(
                box.getMinX() - by,
                box.getMinY() - by,
                box.getWidth() + 2 * by,
                box.getHeight() + 2 * by,
                RADIUS + by,
                fill);
    }

    private void heading(PlanNode node, String figure, double x, double baseline) {
        Color ink = look.of(node.isNeverExecuted() ? Ink.MUTED : Ink.TEXT);
        double room = INNER - look.note().width(figure);
        String title = node.title();
        Lettering lettering = look.title().width(title) > room - GAP ? look.longTitle() : look.title();
        painter.text(lettering.fit(title, room - GAP), x, baseline, lettering, ink);
        painter.text(figure, x + room, baseline, look.note(), ink);
    }

    /** A card has room for two things on this line, and the details tell the third. */
    private void facts(PlanNode node, NodeOrigin origin, double x, double baseline) {
        String source = NodeFacts.source(node);
        String surprise = NodeFacts.surprise(node).orElse("");
        double room = INNER - (surprise.isEmpty() ? 0 : look.note().width(surprise) + 3 * GAP);
        double used = chip(look.note().fit(source, room - 2 * GAP), x, baseline, look.tint(origin), GAP);
        if (source.isEmpty() || surprise.isEmpty()) {
            used += note(
                    origin.label().isEmpty() && source.isEmpty() ? NodeFacts.note(node) : origin.label(),
                    x + used,
                    baseline,
                    room - used);
        }
        boolean hot = subject.measure().heat(subject.measure().own(node).orElse(0)) == Ink.HOT;
        chip(
                surprise,
                x + used,
                baseline,
                new Look.Tint(look.of(Ink.TEXT), look.of(hot ? Ink.ALARM : Ink.SURPRISE)),
                RADIUS);
    }

    private double note(String text, double x, double baseline, double room) {
        String fitted = look.note().fit(text, room);
        painter.text(fitted, x, baseline, look.note(), look.of(Ink.MUTED));
        return fitted.isEmpty() ? 0 : look.note().width(fitted) + GAP;
    }

    private double chip(String text, double x, double baseline, Look.Tint tint, double radius) {
        if (text.isEmpty()) {
            return 0;
        }
        double width = look.note().width(text) + 2 * GAP;
        painter.box(x, baseline - 12, width, 16, radius, tint.fill());
        painter.text(text, x + GAP, baseline, look.note(), tint.text());
        return width + GAP;
    }

    private void badge(String text, Rectangle2D box, Color fill, Color ink) {
        painter.box(box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight(), box.getHeight() / 2, fill);
        double left = box.getMinX() + (box.getWidth() - look.longTitle().width(text)) / 2;
        painter.text(text, left, box.getMinY() + box.getHeight() / 2 + GAP, look.longTitle(), ink);
    }
}
