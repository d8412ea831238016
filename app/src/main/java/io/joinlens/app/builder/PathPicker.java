package io.joinlens.app.builder;

import io.joinlens.app.theme.Styles;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Popup;
import org.kordamp.ikonli.feather.Feather;

/** A popup that walks relations and searches paths. The keys stay in its search field, and steer the list from there. */
final class PathPicker extends Popup {
    private static final int LINES_ABOVE = 7;

    private final PathChoices choices;
    private final Consumer<String> picked;
    private final TextField search = new TextField();
    private final ListView<PathOption> list = new ListView<>();
    private final Button back = Controls.icon(Feather.ARROW_LEFT, "Back", this::goBack);
    private final Label place = Styles.label("", Styles.STRONG);

    private PathPicker(PathChoices choices, Consumer<String> picked) {
        this.choices = choices;
        this.picked = picked;
        search.setPromptText(choices.prompt());
        search.setAccessibleText(choices.prompt());
        search.textProperty().addListener((property, was, now) -> fill());
        list.setAccessibleText("Choices");
        list.setFocusTraversable(false);
        list.setPlaceholder(Styles.label("Nothing to choose here", Styles.MUTED));
        list.setCellFactory(view -> new PathCell(choices, this::choose, this::open));
        back.setFocusTraversable(false);
        Label keys = Styles.label("↑↓ select    Enter choose    → open    ← back", Styles.MUTED, Styles.CAPTION);
        HBox trail = Styles.with(new HBox(Styles.collapsing(back), place), "trail");
        VBox box = Styles.with(new VBox(search, trail, list, keys), "path-picker");
        box.getStylesheets().add(Controls.STYLESHEET);
        box.addEventFilter(KeyEvent.KEY_PRESSED, this::steer);
        getContent().add(box);
        setAutoHide(true);
        fill();
    }

    static void show(Node anchor, PathChoices choices, Consumer<String> picked) {
        PathPicker picker = new PathPicker(choices, picked);
        Controls.showBelow(anchor, picker);
        picker.search.requestFocus();
    }

    static void show(Node anchor, PathScope scope, PathUse use, Consumer<String> picked) {
        show(anchor, new PathChoices(scope, use), picked);
    }

    private void fill() {
        place.setText(choices.place());
        back.setVisible(choices.canGoBack());
        list.getItems().setAll(choices.list(search.getText()));
        PathOption present =
                list.getItems().stream().filter(choices::isPresent).findFirst().orElse(null);
        int first =
                present == null || search.getLength() > 0 ? 0 : list.getItems().indexOf(present);
        list.getSelectionModel().select(first);
        list.scrollTo(Math.max(0, first - LINES_ABOVE));
    }

    private void steer(KeyEvent key) {
        PathOption selected = list.getSelectionModel().getSelectedItem();
        KeyCode code = key.getCode();
        if (code == KeyCode.DOWN || code == KeyCode.UP) {
            select(list.getSelectionModel().getSelectedIndex() + (code == KeyCode.DOWN ? 1 : -1));
        } else if (code == KeyCode.ENTER && selected != null) {
            choose(selected);
        } else if (code == KeyCode.RIGHT && selected != null && search.getCaretPosition() == search.getLength()) {
            open(selected);
        } else if ((code == KeyCode.LEFT || code == KeyCode.BACK_SPACE) && search.getLength() == 0) {
            goBack();
        } else if (code == KeyCode.ESCAPE) {
            hide();
        } else {
            return;
        }
        key.consume();
    }

    private void select(int index) {
        int wrapped = Math.floorMod(index, Math.max(1, list.getItems().size()));
        list.getSelectionModel().select(wrapped);
        if (list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
            flow.scrollTo(wrapped);
        }
    }

    private void choose(PathOption option) {
        if (choices.leadsOn(option)) {
            open(option);
        } else {
            hide();
            picked.accept(option.path());
        }
    }

    private void open(PathOption option) {
        if (option.opens()) {
            choices.open(option);
            startAfresh();
        }
    }

    private void goBack() {
        choices.goBack();
        startAfresh();
    }

    private void startAfresh() {
        search.clear();
        fill();
        search.requestFocus();
    }
}
