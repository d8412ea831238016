package io.joinlens.planviewer;

import io.joinlens.engine.plan.Plan;
import io.joinlens.engine.plan.PlanNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** The plan as a tree of cards. The arrow keys walk it; plus, minus and zero zoom and fit. */
final class PlanTree extends StackPane {
    private static final double ZOOM_STEP = 1.25;

    /** The size of the text on a card at 100%. */
    private static final double CARD_FONT_PIXELS = 13;

    private final ObjectProperty<@Nullable PlanNode> selected;
    private final Group drawing = new Group();
    private final Viewport viewport = new Viewport(drawing);
    private final Map<PlanNode, NodeCard> cards = new HashMap<>();
    private @Nullable TreeLayout layout;

    PlanTree(ObjectProperty<@Nullable PlanNode> selected) {
        this.selected = selected;
        getStyleClass().add("plan-tree");
        drawing.getStyleClass().add("plan-drawing");
        getChildren().addAll(viewport, zoomControls());
        setAlignment(Pos.TOP_RIGHT);
        setFocusTraversable(true);
        setAccessibleText("Plan tree");
        addEventHandler(MouseEvent.MOUSE_PRESSED, press -> requestFocus());
        addEventHandler(KeyEvent.KEY_PRESSED, this::press);
        selected.addListener((property, was, node) -> {
            card(was).ifPresent(card -> card.setSelected(false));
            card(node).ifPresent(card -> card.setSelected(true));
        });
    }

    void show(@Nullable Plan plan, Function<PlanNode, NodeOrigin> origins) {
        cards.clear();
        drawing.getChildren().clear();
        layout = null;
        if (plan != null) {
            layout = new TreeLayout(plan.root());
            draw(plan, layout, origins);
            viewport.reset(layout.width(), layout.height(), layout.box(plan.root()));
        }
    }

    void mark(Predicate<PlanNode> marked) {
        cards.forEach((node, card) -> card.setMarked(marked.test(node)));
    }

    private void draw(Plan plan, TreeLayout places, Function<PlanNode, NodeOrigin> origins) {
        Measure measure = new Measure(plan);
        Group edges = new Group();
        List<Node> parts = new ArrayList<>(List.of(edges));
        for (PlanNode node : plan.nodes()) {
            Rectangle2D box = places.box(node);
            NodeCard card = new NodeCard(node, measure, origins.apply(node));
            card.relocate(box.getMinX(), box.getMinY());
            card.setOnMouseClicked(click -> {
                if (click.isStillSincePress()) {
                    selected.set(node);
                }
            });
            cards.put(node, card);
            parts.add(card);
            node.parent()
                    .ifPresent(parent ->
                            edges.getChildren().add(new Edge(node, box, places.box(parent), measure.traffic(node))));
        }
        drawing.getChildren().setAll(parts);
    }

    private Optional<NodeCard> card(@Nullable PlanNode node) {
        return Optional.ofNullable(cards.get(node));
    }

    private Node zoomControls() {
        Label percent = Labels.whole("", "plan-zoom-level");
        percent.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> Figures.percent(viewport.zoom().get()), viewport.zoom()));
        Button fit = button("Fit", "Show the whole plan (0)", viewport::fit);
        // Cards have a fixed size, so they follow the program's text size by being zoomed.
        percent.fontProperty()
                .addListener(
                        (property, was, font) -> viewport.naturalZoomProperty().set(font.getSize() / CARD_FONT_PIXELS));
        HBox controls = new HBox(
                button("−", "Zoom out (−)", () -> viewport.zoomBy(1 / ZOOM_STEP)),
                percent,
                button("+", "Zoom in (+)", () -> viewport.zoomBy(ZOOM_STEP)),
                fit);
        controls.getStyleClass().add("plan-zoom");
        controls.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        StackPane.setMargin(controls, new Insets(8));
        return controls;
    }

    private static Button button(String text, String help, Runnable action) {
        Button button = new Button(text);
        button.setTooltip(new Tooltip(help));
        button.setAccessibleText(help);
        button.setFocusTraversable(false);
        button.setOnAction(event -> action.run());
        return button;
    }

    private void press(KeyEvent key) {
        TreeLayout places = layout;
        PlanNode node = selected.get();
        if (places == null || node == null || key.isShortcutDown() || key.isAltDown()) {
            return;
        }
        switch (key.getCode()) {
            case UP -> go(places, node.parent());
            case DOWN -> go(places, node.children().stream().findFirst());
            case LEFT -> go(places, places.beside(node, -1));
            case RIGHT -> go(places, places.beside(node, 1));
            case PLUS, ADD, EQUALS -> viewport.zoomBy(ZOOM_STEP);
            case MINUS, SUBTRACT -> viewport.zoomBy(1 / ZOOM_STEP);
            case DIGIT0, NUMPAD0 -> viewport.fit();
            default -> {
                return;
            }
        }
        key.consume();
    }

    private void go(TreeLayout places, Optional<PlanNode> target) {
        target.ifPresent(node -> {
            selected.set(node);
            viewport.reveal(places.box(node));
        });
    }
}
