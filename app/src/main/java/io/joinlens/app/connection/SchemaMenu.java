package io.joinlens.app.connection;

import java.util.List;
import java.util.stream.Stream;
import javafx.collections.ObservableList;
import javafx.scene.control.CheckBox;
import javafx.scene.control.CustomMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;

/** The choice of schemas. Their names are asked of the database each time that it opens. */
final class SchemaMenu extends MenuButton {
    private final ObservableList<String> chosen;

    SchemaMenu(ObservableList<String> chosen) {
        this.chosen = chosen;
        setId("connection-schemas");
        setMnemonicParsing(false);
        setMaxWidth(Double.MAX_VALUE);
        chosen.subscribe(this::retitle);
        retitle();
        setOnHidden(event -> say("Reading the schemas…"));
        say("Reading the schemas…");
    }

    /** A chosen schema that is gone is listed too, so that it can be cleared. */
    void offer(List<String> names) {
        getItems()
                .setAll(Stream.concat(names.stream(), chosen.stream())
                        .distinct()
                        .map(this::item)
                        .toList());
    }

    private MenuItem item(String name) {
        CheckBox box = new CheckBox(name);
        box.setMnemonicParsing(false);

        box.setSelected(chosen.contains(name));
        // The item takes clicks and keys alike. A box that took the click too would undo it.
        box.setMouseTransparent(true);
        CustomMenuItem item = new CustomMenuItem(new HBox(box), false);
        item.setOnAction(event -> {
            if (!chosen.remove(name)) {
                chosen.add(name);
            }
            box.setSelected(chosen.contains(name));
        });
        return item;
    }

    private void say(String message) {
        MenuItem item = new MenuItem(message);
        item.setDisable(true);
        getItems().setAll(List.of(item));
    }

    private void retitle() {
        setText(chosen.isEmpty() ? "Those on the search path" : String.join(", ", chosen));
    }
}
