package io.joinlens.app.window;

import javafx.css.PseudoClass;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;

/** A column's row of tabs, which cannot be closed. */
final class PaneTabs extends TabPane {
    private static final PseudoClass FOCUS_VISIBLE = PseudoClass.getPseudoClass("focus-visible");

    PaneTabs(String name, Tab... tabs) {
        super(tabs);
        setAccessibleText(name);
        setTabClosingPolicy(TabClosingPolicy.UNAVAILABLE);
        focusedProperty().subscribe((was, is) -> pseudoClassStateChanged(FOCUS_VISIBLE, isFocusVisible()));
    }

    /** Takes the focus and shows it, which JavaFX does after the Tab key but not after a shortcut. */
    void focus() {
        requestFocus();
        pseudoClassStateChanged(FOCUS_VISIBLE, isFocused());
    }
}
