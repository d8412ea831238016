package io.joinlens.app.editor;

import io.joinlens.app.theme.TextAreas;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;

/**
 * Decides whether Tab indents the code or moves on. It moves on after Escape, and for someone who came by Tab and has
 * pressed nothing else, so that a walk through the window neither ends in the code nor changes it.
 */
final class TabKey {
    private boolean passing;

    TabKey(Node area) {
        TextAreas.letTabLeave(area);
        area.sceneProperty().flatMap(Scene::focusOwnerProperty).subscribe(owner -> passing = area.equals(owner));
        area.addEventFilter(MouseEvent.MOUSE_RELEASED, release -> stay());
    }

    /** Tells that the user has come to write, by a click or a command. */
    void stay() {
        passing = false;
    }

    /** Hears of each key, and tells whether it is a Tab that leaves. */
    boolean leaves(KeyEvent key) {
        if (key.getCode() == KeyCode.TAB) {
            return passing;
        }
        if (!key.getCode().isModifierKey()) {
            passing = key.getCode() == KeyCode.ESCAPE;
        }
        return false;
    }
}
