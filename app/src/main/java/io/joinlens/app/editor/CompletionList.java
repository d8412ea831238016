package io.joinlens.app.editor;

import io.joinlens.app.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.stage.Popup;
import javafx.stage.Screen;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The list of suggestions under the caret. The code keeps the keyboard, and moves the choice in it. */
final class CompletionList {
    private static final int MOST_ROWS = 8;

    private final Popup popup = new Popup();
    private final ListView<Suggestion> list = new ListView<>();
    private final Consumer<Suggestion> onChosen;
    private int firstShown;

    CompletionList(Consumer<Suggestion> onChosen) {
        this.onChosen = onChosen;
        list.setId("completions");
        list.getStyleClass().add("completions");
        list.getStylesheets().add(Styles.sheet(CompletionList.class, "editor.css"));
        list.setFocusTraversable(false);
        // GTK complains of a window without a size, which this one is until it has been styled.
        list.setMinSize(1, 1);
        list.setCellFactory(view -> new Row());
        list.prefHeightProperty()
                .bind(list.fixedCellSizeProperty()
                        .multiply(Bindings.min(MOST_ROWS, Bindings.size(list.getItems())))
                        .add(2));
        popup.getContent().add(list);
        popup.setAutoHide(true);
        popup.setConsumeAutoHidingEvents(false);
        popup.setAutoFix(false);
    }

    void show(List<Suggestion> suggestions, Node owner, Bounds word) {
        // Showing a popup styles it anew even if it is open, which is too slow for each keystroke.
        if (!popup.isShowing()) {
            popup.show(owner, word.getMinX(), word.getMaxY());
        }
        list.getItems().setAll(suggestions);
        firstShown = 0;
        choose(0);
        moveTo(word);
    }

    /** Puts the list under a word, or over it where the screen has no room below. */
    void moveTo(Bounds word) {
        double height = list.prefHeight(-1);
        for (Screen screen : Screen.getScreensForRectangle(word.getMinX(), word.getMinY(), 1, 1)) {
            boolean fits = word.getMaxY() + height <= screen.getVisualBounds().getMaxY();
            popup.setAnchorY(fits ? word.getMaxY() : word.getMinY() - height);
            popup.setAnchorX(Math.min(word.getMinX(), screen.getVisualBounds().getMaxX() - list.prefWidth(-1)));
        }
    }

    void hide() {
        popup.hide();
    }

    boolean isShowing() {
        return popup.isShowing();
    }

    void move(int rows) {
        choose(Math.floorMod(
                list.getSelectionModel().getSelectedIndex() + rows,
                list.getItems().size()));
    }

    Suggestion chosen() {
        return list.getSelectionModel().getSelectedItem();
    }

    private void choose(int index) {
        list.getSelectionModel().select(index);
        firstShown = Math.max(Math.min(firstShown, index), index - MOST_ROWS + 1);
        list.scrollTo(firstShown);
    }

    private final class Row extends ListCell<Suggestion> {
        private final FontIcon icon = new FontIcon();
        private final Label name = Styles.label("", Styles.MONO);
        private final Label note = Styles.label("", Styles.MUTED, Styles.CAPTION);
        private final HBox content = Styles.with(new HBox(icon, name, Styles.spacer(), note), "suggestion");

        Row() {
            setGraphic(content);
            name.setMinWidth(Region.USE_PREF_SIZE);
            // Without a width of its own the row takes the list's, and a long note is cut instead of scrolling it.
            setPrefWidth(0);
            addEventFilter(MouseEvent.MOUSE_PRESSED, press -> {
                press.consume();
                if (!isEmpty()) {
                    onChosen.accept(getItem());
                }
            });
        }

        @Override
        protected void updateItem(@Nullable Suggestion suggestion, boolean empty) {
            super.updateItem(suggestion, empty);
            content.setVisible(suggestion != null);
            if (suggestion != null) {
                icon.setIconCode(iconOf(suggestion.kind()));
                name.setText(suggestion.name());
                note.setText(suggestion.note());
                setAccessibleText(suggestion.name() + ", " + suggestion.note());
            }
        }

        private static Feather iconOf(Suggestion.Kind kind) {
            return switch (kind) {
                case MODEL -> Feather.DATABASE;
                case FIELD -> Feather.COLUMNS;
                case TO_ONE -> Feather.ARROW_RIGHT;
                case TO_MANY -> Feather.SHARE_2;
                case TRANSFORM -> Feather.SCISSORS;
                case LOOKUP -> Feather.FILTER;
                case FUNCTION -> Feather.BOX;
                case PARAMETER -> Feather.SLIDERS;
                case VARIABLE -> Feather.TAG;
            };
        }
    }
}
