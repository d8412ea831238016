package io.joinlens.app.theme;

import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;

/** The items of the panes' own menus. An underscore in a title is shown, since it may be part of a name. */
public final class MenuItems {
    private MenuItems() {}

    public static MenuItem of(String title, Runnable action) {
        MenuItem item = new MenuItem(title);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    /** A menu item that teaches the Python for its words. */
    public static MenuItem of(String text, String python, Runnable action) {
        MenuItem item = of(text, action);
        Label code = Styles.label(python, Styles.MONO, Styles.MUTED, "python");
        item.setGraphic(code);
        return item;
    }
}
