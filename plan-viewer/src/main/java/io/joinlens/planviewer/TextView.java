package io.joinlens.planviewer;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SelectionMode;
import javafx.scene.input.KeyCombination;

/** The plan as text. A list draws only the lines in view, where a text area would lay out all of a huge plan. */
final class TextView implements PlanView {
    private static final KeyCombination COPY = KeyCombination.valueOf("Shortcut+C");

    private final ListView<String> lines = new ListView<>();

    TextView() {
        lines.setAccessibleText("The plan as text");
        lines.getStyleClass().add("plan-text");
        lines.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        lines.setCellFactory(list -> new ListCell<>() {
            @Override
            protected void updateItem(String line, boolean empty) {
                super.updateItem(line, empty);
                setText(empty ? null : Labels.abridged(line));
            }
        });
        MenuItem all = new MenuItem("Copy All");
        all.setOnAction(event -> Labels.copy(String.join("\n", lines.getItems())));
        lines.setContextMenu(new ContextMenu(all));
        lines.setOnKeyPressed(key -> {
            if (COPY.match(key)) {
                List<String> chosen = lines.getSelectionModel().getSelectedItems();
                Labels.copy(String.join("\n", chosen.isEmpty() ? lines.getItems() : chosen));
                key.consume();
            }
        });
    }

    @Override
    public Node node() {
        return lines;
    }

    @Override
    public void show(Subject subject) {
        lines.getItems().setAll(subject.plan().text().lines().toList());
    }
}
