package io.joinlens.app.document;

import io.joinlens.engine.python.TextEdit;
import io.joinlens.engine.source.Span;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;

/** A script's text with its one undo history, which the cards and the code share. */
public final class ScriptText {
    private final ReadOnlyStringWrapper text;
    private final UndoHistory history = new UndoHistory();
    private final ReadOnlyBooleanWrapper canUndo = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper canRedo = new ReadOnlyBooleanWrapper();

    public ScriptText(String initial) {
        text = new ReadOnlyStringWrapper(initial);
    }

    public String get() {
        return text.get();
    }

    public ReadOnlyStringProperty property() {
        return text.getReadOnlyProperty();
    }

    /** Changes the text in one step that can be undone. */
    public void edit(String edited) {
        if (!edited.equals(get())) {
            history.recordEdit(get(), edited);
            publish(edited);
        }
    }

    public void replace(Span span, String replacement) {
        edit(new TextEdit(span, replacement).applyTo(get()));
    }

    /** Changes the text by a keystroke, which is undone together with the keystrokes before it in that place. */
    public void type(String typed) {
        if (!typed.equals(get())) {
            history.recordTyping(get(), typed);
            publish(typed);
        }
    }

    public void undo() {
        if (history.canUndo()) {
            publish(history.undo(get()));
        }
    }

    public void redo() {
        if (history.canRedo()) {
            publish(history.redo(get()));
        }
    }

    public ReadOnlyBooleanProperty canUndoProperty() {
        return canUndo.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty canRedoProperty() {
        return canRedo.getReadOnlyProperty();
    }

    private void publish(String changed) {
        canUndo.set(history.canUndo());
        canRedo.set(history.canRedo());
        text.set(changed);
    }
}
