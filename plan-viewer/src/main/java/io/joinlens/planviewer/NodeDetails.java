package io.joinlens.planviewer;

import io.joinlens.engine.plan.Plan;
import io.joinlens.engine.plan.PlanNode;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** All that the plan says about the selected node, under a sentence on what such a node does. */
final class NodeDetails extends ScrollPane {
    private final VBox rows = new VBox();

    NodeDetails() {
        getStyleClass().add("plan-details");
        setContent(rows);
        setFitToWidth(true);
        setFocusTraversable(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
    }

    void clear() {
        rows.getChildren().clear();
    }

    void show(Plan plan, PlanNode node, NodeOrigin origin) {
        String source = NodeFacts.source(node);
        Label title = Labels.of(node.title() + (source.isEmpty() ? "" : " on " + source), "plan-title");
        HBox titleLine = new HBox(title, Labels.spacer(), Labels.whole(origin.label(), "plan-name"));
        VBox heading = new VBox(titleLine);
        node.description().ifPresent(sentence -> heading.getChildren().add(wrapped(sentence, "plan-sentence")));
        heading.getStyleClass().add("plan-heading");
        rows.getChildren().setAll(heading);
        NodeFacts.details(plan, node).forEach((name, value) -> {
            HBox row = new HBox(wrapped(name, "plan-name"), wrapped(value, "plan-value"));
            row.getStyleClass().add("plan-fact");
            rows.getChildren().add(row);
        });
        setVvalue(0);
    }

    private static Label wrapped(String text, String styleClass) {
        Label label = Labels.of(text, styleClass);
        label.setWrapText(true);
        label.setMinHeight(USE_PREF_SIZE);
        return label;
    }
}
