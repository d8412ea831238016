package io.joinlens.planviewer;

import io.joinlens.engine.plan.PlanNode;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;

/** Finds the nodes whose name or properties hold some text. Enter goes to the next, and with Shift to the one before. */
final class NodeSearch extends HBox {
    private final TextField field = new TextField();
    private final Label count = Labels.whole("", "plan-summary");
    private final ReadOnlyObjectWrapper<Set<PlanNode>> found = new ReadOnlyObjectWrapper<>(Set.of());
    private final Map<PlanNode, String> texts = new HashMap<>();
    private final Consumer<PlanNode> select;
    private List<PlanNode> nodes = List.of();
    private int place;

    NodeSearch(Consumer<PlanNode> select) {
        this.select = select;
        getStyleClass().add("plan-actions");
        field.getStyleClass().add("plan-search");
        field.setPromptText("Search nodes");
        field.setAccessibleText("Search nodes");
        count.managedProperty().bind(count.textProperty().isNotEmpty());
        getChildren().addAll(field, count);
        field.textProperty()
                .addListener((property, was, text) -> search(text.strip().toLowerCase(Locale.ROOT)));
        field.setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.ENTER) {
                go(place + (key.isShiftDown() ? -1 : 1));
            } else if (key.getCode() == KeyCode.ESCAPE) {
                field.clear();
            }
        });
    }

    ReadOnlyObjectProperty<Set<PlanNode>> foundProperty() {
        return found.getReadOnlyProperty();
    }

    void reset(List<PlanNode> searched) {
        field.clear();
        texts.clear();
        nodes = searched;
    }

    void focus() {
        field.requestFocus();
    }

    private void search(String wanted) {
        Set<PlanNode> matches = new LinkedHashSet<>();
        if (!wanted.isEmpty()) {
            nodes.stream()
                    .filter(node ->
                            texts.computeIfAbsent(node, NodeSearch::text).contains(wanted))
                    .forEach(matches::add);
        }
        found.set(matches);
        count.setText(wanted.isEmpty() ? "" : "none");
        go(0);
    }

    private void go(int to) {
        List<PlanNode> matches = List.copyOf(found.get());
        if (!matches.isEmpty()) {
            place = Math.floorMod(to, matches.size());
            count.setText(Figures.count(place + 1) + " of " + Figures.count(matches.size()));
            select.accept(matches.get(place));
        }
    }

    private static String text(PlanNode node) {
        StringBuilder text = new StringBuilder(NodeFacts.name(node));
        node.properties().values().stream()
                .filter(value -> !(value instanceof Number || value instanceof Boolean))
                .forEach(value -> text.append('\n').append(value));
        return text.toString().toLowerCase(Locale.ROOT);
    }
}
