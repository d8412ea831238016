package io.joinlens.app.theme;

import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import org.fxmisc.richtext.Caret;
import org.fxmisc.richtext.StyleClassedTextArea;
import org.fxmisc.richtext.util.UndoUtils;
import org.fxmisc.wellbehaved.event.EventPattern;
import org.fxmisc.wellbehaved.event.InputMap;
import org.fxmisc.wellbehaved.event.Nodes;

/** Makes RichTextFX's areas behave as other controls do for the keyboard and for screen readers. */
public final class TextAreas {
    private TextAreas() {}

    /** Text to read, select and copy. Its caret shows that it has the focus. */
    public static StyleClassedTextArea readOnly() {
        StyleClassedTextArea area = new StyleClassedTextArea();
        area.setEditable(false);
        area.setUndoManager(UndoUtils.noOpUndoManager());
        area.focusedProperty()
                .subscribe(
                        focused -> area.setShowCaret(focused ? Caret.CaretVisibility.ON : Caret.CaretVisibility.OFF));
        letTabLeave(area);
        return area;
    }

    /** An area keeps the Tab key for itself, even one that cannot be edited. */
    public static void letTabLeave(Node area) {
        Nodes.addInputMap(area, InputMap.ignore(EventPattern.keyPressed(KeyCode.TAB, KeyCombination.SHIFT_ANY)));
    }

    /** An unseen label to put beside an area, whose own accessible text would be read out in place of its content. */
    public static Label nameOf(Node area, String name) {
        Label label = new Label(name);
        label.setLabelFor(area);
        label.setVisible(false);
        label.setManaged(false);
        return label;
    }
}
