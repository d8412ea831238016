package io.joinlens.app.builder;

import io.joinlens.app.theme.MenuItems;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** What the menu bar can do to the card that has the focus. */
public enum StepCommand {
    MOVE_UP("Move Up", "Alt+Up"),
    MOVE_DOWN("Move Down", "Alt+Down"),
    SWITCH("Switch Off or On", "Shortcut+Slash"),
    MERGE("Merge into the Call Above", null),
    SPLIT("Split into Chained Calls", null),
    SHOW("Show in Code", null),
    REMOVE("Remove", "Alt+Delete");

    private final String title;
    private final @Nullable String keys;

    StepCommand(String title, @Nullable String keys) {
        this.title = title;
        this.keys = keys;
    }

    public MenuItem menuItem(Runnable action) {
        MenuItem item = MenuItems.of(title, action);
        item.setAccelerator(keys == null ? null : KeyCombination.valueOf(keys));
        return item;
    }

    boolean matches(KeyEvent key) {
        return keys != null && KeyCombination.valueOf(keys).match(key);
    }
}
