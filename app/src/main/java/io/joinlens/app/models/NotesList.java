package io.joinlens.app.models;

import io.joinlens.app.theme.Plural;
import io.joinlens.app.theme.Styles;
import io.joinlens.engine.schema.Note;
import java.util.List;
import java.util.Objects;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TitledPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** What was skipped in reading the models, folded away under the tree. It takes no room if nothing was. */
final class NotesList extends TitledPane {
    private final ListView<Note> list = new ListView<>();

    NotesList() {
        setId("model-notes");
        setAnimated(false);
        setExpanded(false);
        setMinHeight(USE_PREF_SIZE);
        setGraphic(new FontIcon(Feather.ALERT_TRIANGLE));
        setContent(list);
        list.setAccessibleText("Notes on the models");
        list.setCellFactory(view -> new NoteCell());
        Styles.collapsing(this).setVisible(false);
    }

    void show(List<Note> notes) {
        list.getItems().setAll(notes);
        setText(Plural.of(notes.size(), "note"));
        setVisible(!notes.isEmpty());
    }

    private static final class NoteCell extends ListCell<Note> {
        private final Label place = Styles.label("", Styles.STRONG, "place");
        private final Label message = Styles.label("", "message");
        private final VBox lines = new VBox(place, message);

        NoteCell() {
            setPrefWidth(0);
            message.setWrapText(true);
            message.setMinHeight(USE_PREF_SIZE);
        }

        /** A list asks a cell for its height without a width, at which the message would be one line. */
        @Override
        protected double computePrefHeight(double width) {
            double room = getListView().getWidth()
                    - snappedLeftInset()
                    - snappedRightInset()
                    - 2 * getFont().getSize();
            return snappedTopInset() + lines.prefHeight(room) + snappedBottomInset();
        }

        @Override
        protected void updateItem(@Nullable Note note, boolean empty) {
            super.updateItem(note, empty);
            setGraphic(note == null ? null : lines);
            setTooltip(note == null ? null : new Tooltip(note.place()));
            setAccessibleText(Objects.toString(note, ""));
            place.setText(note == null ? "" : note.place());
            message.setText(note == null ? "" : note.message());
        }
    }
}
