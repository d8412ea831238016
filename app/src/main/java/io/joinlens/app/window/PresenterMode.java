package io.joinlens.app.window;

import io.joinlens.app.theme.Styles;
import io.joinlens.app.theme.Theme;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.StackPane;

/** For a projector: large text, and only the lesson, the code and its results. Every shortcut still works. */
final class PresenterMode {
    private static final int ZOOM = 150;
    private static final KeyCombination KEY = KeyCombination.valueOf("F5");

    private final BooleanProperty on = new SimpleBooleanProperty();
    private final Theme theme;
    private final Columns columns;
    private int zoomBefore;

    PresenterMode(Theme theme, Columns columns) {
        this.theme = theme;
        this.columns = columns;
        on.subscribe((was, is) -> turn(is));
    }

    boolean isOn() {
        return on.get();
    }

    MenuItem menuItem() {
        CheckMenuItem item = new CheckMenuItem("Presenter Mode");
        item.setAccelerator(KEY);
        item.selectedProperty().bindBidirectional(on);
        return item;
    }

    /** Makes a part of the window go while the mode is on. */
    Node hiding(Node part) {
        Styles.collapsing(part).visibleProperty().bind(on.not());
        return part;
    }

    /** The columns, with the way out in a corner, since the menus are hidden. */
    Node stage() {
        Button leave = Command.of("Leave (" + KEY.getDisplayText() + ")", () -> on.set(false))
                .button();
        leave.setId("leave-presenter-mode");
        leave.setAccessibleText("Leave presenter mode");
        leave.visibleProperty().bind(on);
        return Styles.with(new StackPane(columns, leave), "stage");
    }

    private void turn(boolean presenting) {
        if (presenting) {
            zoomBefore = theme.zoomProperty().get();
        }
        theme.zoomTo(presenting ? Math.max(ZOOM, zoomBefore) : zoomBefore);
        columns.present(presenting);
    }
}
