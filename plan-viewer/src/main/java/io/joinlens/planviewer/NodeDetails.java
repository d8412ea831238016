package io.joinlens.planviewer;

import io.joinlens.engine.plan.Finding;
import io.joinlens.engine.plan.PlanNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;

/** The findings at the selected node, then all that the plan says about it, and then about the whole statement. */
final class NodeDetails extends ScrollPane {
    private final VBox rows = new VBox();

    NodeDetails() {
        getStyleClass().add("plan-details");
        setAccessibleText("Details of the selected node");
        setContent(rows);
        setFitToWidth(true);
        setFocusTraversable(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
    }

    void clear() {
        rows.getChildren().clear();
    }

    void show(Subject subject, PlanNode node, Function<Finding, List<Node>> actions) {
        clear();
        subject.findingsAt(node).forEach(finding -> rows.getChildren().add(card(finding, actions.apply(finding))));
        VBox heading = heading(NodeFacts.name(node), subject.origin(node).label());
        node.description().ifPresent(sentence -> heading.getChildren().add(wrapped(sentence, "plan-sentence")));
        subject.changes().stream()
                .filter(change -> change.after().equals(Optional.of(node))
                        && !NodeFacts.change(change).isEmpty())
                .forEach(change -> fact("Since the pinned plan", NodeFacts.change(change)));
        NodeFacts.details(subject.plan(), node).forEach(this::fact);
        Map<String, String> statement = NodeFacts.details(subject.plan());
        if (!statement.isEmpty()) {
            heading("The whole statement", "");
            statement.forEach(this::fact);
        }
        setVvalue(0);
    }

    private VBox heading(String title, String aside) {
        VBox heading =
                new VBox(new HBox(Labels.of(title, "plan-title"), Labels.spacer(), Labels.whole(aside, "plan-name")));
        heading.getStyleClass().add("plan-heading");
        rows.getChildren().add(heading);
        return heading;
    }

    private void fact(String name, String value) {
        Label text = wrapped(Labels.abridged(value), "plan-value");
        MenuItem copy = new MenuItem("Copy");
        copy.setOnAction(event -> Labels.copy(value));
        text.setOnContextMenuRequested(request ->
                new ContextMenu(copy).show(text.getScene().getWindow(), request.getScreenX(), request.getScreenY()));
        HBox row = new HBox(wrapped(name, "plan-name"), text);
        row.getStyleClass().add("plan-fact");
        rows.getChildren().add(row);
    }

    private static Node card(Finding finding, List<Node> actions) {
        Text headline = new Text(finding.headline() + " ");
        headline.getStyleClass().add("plan-strong");
        VBox card = new VBox(new TextFlow(headline, new Text(finding.detail())));
        card.getStyleClass().add("plan-finding");
        card.setAccessibleText(finding.message());
        HBox buttons = new HBox(actions.toArray(Node[]::new));
        buttons.getStyleClass().add("plan-actions");
        finding.index().ifPresent(index -> {
            card.getChildren().add(wrapped(index.sql() + "\n" + index.django(), "plan-code"));
            buttons.getChildren()
                    .addAll(
                            Labels.button(
                                    "Copy SQL",
                                    "Copy the statement that creates the index",
                                    () -> Labels.copy(index.sql())),
                            Labels.button(
                                    "Copy for Django",
                                    "Copy the entry for Meta.indexes",
                                    () -> Labels.copy(index.django())));
        });
        if (!buttons.getChildren().isEmpty()) {
            card.getChildren().add(buttons);
        }
        VBox.setMargin(card, new Insets(8, 12, 2, 12));
        return card;
    }

    private static Label wrapped(String text, String styleClass) {
        Label label = Labels.of(text, styleClass);
        label.setWrapText(true);
        label.setMinHeight(USE_PREF_SIZE);
        return label;
    }
}
