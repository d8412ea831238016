package io.joinlens.app.connection;

import io.joinlens.app.theme.Styles;
import java.util.function.Consumer;
import javafx.collections.ObservableList;
import javafx.scene.control.Button;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The saved connections, beside the form. */
final class ProfileList extends VBox {
    private final ListView<Profile> list;
    private String inForm = "";

    /** What the list asks of the dialog. */
    record Actions(Consumer<Profile> show, Runnable connect, Runnable startNew, Consumer<Profile> remove) {}

    ProfileList(ObservableList<Profile> profiles, Actions actions) {
        list = new ListView<>(profiles);
        list.setId("profiles");
        list.setAccessibleText("Saved connections");
        list.setPlaceholder(
                Styles.label("Give a connection a name, and it is kept here.", Styles.MUTED, Styles.CAPTION));
        list.setCellFactory(view -> cell(actions));
        list.getSelectionModel().selectedItemProperty().subscribe((was, chosen) -> {
            // Saving replaces the items, which must not refill the form and clear its password.
            if (chosen != null && !chosen.name().equals(inForm)) {
                inForm = chosen.name();
                actions.show().accept(chosen);
            }
        });
        list.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ENTER) {
                key.consume();
                actions.connect().run();
            }
        });
        Button add = new Button("New");
        add.setOnAction(event -> {
            inForm = "";
            list.getSelectionModel().clearSelection();
            actions.startNew().run();
        });
        Button remove = new Button("Remove");
        remove.disableProperty()
                .bind(list.getSelectionModel().selectedItemProperty().isNull());
        remove.setOnAction(
                event -> actions.remove().accept(list.getSelectionModel().getSelectedItem()));
        setVgrow(list, Priority.ALWAYS);
        getStyleClass().add("profile-list");
        getChildren().addAll(Styles.label("Saved", Styles.STRONG), list, Styles.with(new HBox(add, remove), "buttons"));
    }

    /** Marks the profile that the form already shows. */
    void select(Profile profile) {
        inForm = profile.name();
        list.getSelectionModel().select(profile);
    }

    private static ListCell<Profile> cell(Actions actions) {
        ListCell<Profile> cell = new ListCell<>() {
            @Override
            protected void updateItem(@Nullable Profile profile, boolean empty) {
                super.updateItem(profile, empty);
                setText(profile == null ? null : profile.name());
                setTooltip(profile == null ? null : new Tooltip(profile.account()));
            }
        };
        cell.setPrefWidth(0);
        cell.setOnMouseClicked(click -> {
            if (click.getClickCount() == 2 && !cell.isEmpty()) {
                actions.connect().run();
            }
        });
        return cell;
    }
}
