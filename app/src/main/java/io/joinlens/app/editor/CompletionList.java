package io.joinlens.app.editor;

import io.joinlens.app.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/**
 * The list of suggestions under the caret. The code keeps the keyboard, and moves the choice in it. It lies over the
 * window's own content, since a popup is a new window to style and lay out each time that it opens.
 */
final class CompletionList {
    private static final int MOST_ROWS = 8;

    private final ListView<Suggestion> list = new ListView<>();
    private final Consumer<Suggestion> onChosen;
    private int firstShown;

    CompletionList(Consumer<Suggestion> onChosen) {
        this.onChosen = onChosen;
        list.setId("completions");
        list.getStyleClass().add("completions");
        list.getStylesheets().add(Styles.sheet(CompletionList.class, "editor.css"));
        list.setFocusTraversable(false);
        list.setAccessibleText("Suggestions");
        list.setManaged(false);
        list.setVisible(false);
        list.setViewOrder(-1);
        list.setCellFactory(view -> new Row());
    }

    void show(List<Suggestion> suggestions, Node owner) {
        if (owner.getScene().getRoot() instanceof Pane root && !root.equals(list.getParent())) {
            root.getChildren().add(list);
            list.applyCss();
        }
        list.setVisible(true);
        list.getItems().setAll(suggestions);
        firstShown = 0;
        choose(0);
    }

    /** Puts the list under a word, given on the screen, or over it where the window has no room below. */
    void moveTo(Bounds word) {
        if (list.getParent() instanceof Pane root) {
            Bounds place = root.screenToLocal(word);
            double width = Math.min(list.prefWidth(-1), root.getWidth());
            double height = list.getFixedCellSize()
                            * Math.min(MOST_ROWS, list.getItems().size())
                    + list.snappedTopInset()
                    + list.snappedBottomInset();
            boolean fits = place.getMaxY() + height <= root.getHeight();
            list.resizeRelocate(
                    root.snapPositionX(Math.min(place.getMinX(), root.getWidth() - width)),
                    root.snapPositionY(fits ? place.getMaxY() : place.getMinY() - height),
                    root.snapSizeX(width),
                    root.snapSizeY(height));
            list.layout();
        }
    }

    void hide() {
        list.setVisible(false);
    }

    void dispose() {
        if (list.getParent() instanceof Pane root) {
            root.getChildren().remove(list);
        }
    }

    boolean isShowing() {
        return list.isVisible();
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
