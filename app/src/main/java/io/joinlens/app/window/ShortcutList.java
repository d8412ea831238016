package io.joinlens.app.window;

import io.joinlens.app.theme.Styles;
import java.util.List;
import javafx.geometry.Insets;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;

/** Every shortcut, read from the menus so that the two cannot disagree. */
final class ShortcutList extends ScrollPane {
    private static final int HEIGHT = 440;

    ShortcutList(List<Menu> menus) {
        GridPane grid = new GridPane(32, 4);
        grid.setPadding(new Insets(0, 16, 0, 0));
        for (Menu menu : menus) {
            grid.addRow(grid.getRowCount(), Styles.label(menu.getText().replace("_", ""), Styles.STRONG));
            for (MenuItem item : menu.getItems()) {
                if (item.getAccelerator() != null) {
                    grid.addRow(
                            grid.getRowCount(),
                            Styles.label(item.getText()),
                            Styles.label(item.getAccelerator().getDisplayText(), Styles.MUTED));
                }
            }
            grid.addRow(grid.getRowCount(), Styles.label(""));
        }
        setId("shortcuts");
        setContent(grid);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        setPrefViewportHeight(HEIGHT);
        setFocusTraversable(true);
        setAccessibleText("Keyboard shortcuts");
    }
}
