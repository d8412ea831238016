package io.joinlens.app.window;

import javafx.scene.input.KeyCombination;

/** The keys that are needed both in the menus and elsewhere. */
final class Shortcuts {
    static final KeyCombination UNDO = KeyCombination.valueOf("Shortcut+Z");
    static final KeyCombination REDO = KeyCombination.valueOf("Shortcut+Shift+Z");
    static final KeyCombination OTHER_REDO = KeyCombination.valueOf("Shortcut+Y");
    static final KeyCombination RUN = KeyCombination.valueOf("Shortcut+Enter");
    static final KeyCombination CANCEL = KeyCombination.valueOf("Shortcut+Period");

    static final KeyCombination NEXT_SCRIPT = KeyCombination.valueOf("Shortcut+Page Down");
    static final KeyCombination PREVIOUS_SCRIPT = KeyCombination.valueOf("Shortcut+Page Up");

    private Shortcuts() {}
}
