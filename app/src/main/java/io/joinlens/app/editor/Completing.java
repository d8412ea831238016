package io.joinlens.app.editor;

import io.joinlens.app.document.ScriptDocument;
import io.joinlens.engine.python.Identifier;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.geometry.Bounds;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.fxmisc.richtext.CodeArea;

/** Opens, steers and closes the list of suggestions as keys are pressed in the code. */
final class Completing {
    private final CodeArea area;
    private final ScriptDocument document;
    private final Consumer<Keystroke> editor;
    private final CompletionList list = new CompletionList(this::accept);
    private final Runnable follower = this::followWord;
    private Completion shown = Completion.NONE;

    Completing(CodeArea area, ScriptDocument document, Consumer<Keystroke> editor) {
        this.area = area;
        this.document = document;
        this.editor = editor;
        area.addEventFilter(MouseEvent.MOUSE_PRESSED, press -> close());
        area.sceneProperty().subscribe((was, scene) -> {
            close();
            if (was != null) {
                was.removePostLayoutPulseListener(follower);
            }
            if (scene != null) {
                scene.addPostLayoutPulseListener(follower);
            }
        });
        document.onClose(list::dispose);
        area.focusedProperty().addListener((property, was, focused) -> close());
    }

    /** Shows what can be written at the caret, if anything can. */
    void open() {
        shown = new Completer(document.schema(), document.scripts()::names).at(area.getText(), area.getCaretPosition());
        if (shown.suggestions().isEmpty()) {
            close();
            return;
        }
        list.show(shown.suggestions(), area);
    }

    /** The word's place is known only after layout, and the code may scroll or change its size under the open list. */
    private void followWord() {
        if (list.isShowing()) {
            wordBounds().ifPresentOrElse(list::moveTo, list::hide);
        }
    }

    private Optional<Bounds> wordBounds() {
        int start = shown.word().start();
        int caret = area.getCaretPosition();
        return start < caret
                ? area.getCharacterBoundsOnScreen(start, caret).or(area::getCaretBounds)
                : area.getCaretBounds();
    }

    void close() {
        list.hide();
    }

    /** A letter, a dot or a quote may begin something to complete; after any other sign the list would be in the way. */
    void typed(String character) {
        if (character.codePoints().allMatch(c -> Identifier.isPart(c) || ".\"'-".indexOf(c) >= 0)
                && (!character.equals("-") || list.isShowing())) {
            open();
        } else {
            close();
        }
    }

    /** Takes a key that is meant for the open list, and tells whether it did. */
    boolean pressed(KeyEvent key) {
        if (!list.isShowing() || key.getCode().isModifierKey()) {
            return false;
        }
        switch (key.getCode()) {
            case UP -> list.move(-1);
            case DOWN -> list.move(1);
            case ESCAPE -> close();
            case TAB -> accept(list.chosen());
            case ENTER -> {
                // After a name that is typed out in full, Enter means a new line.
                boolean typedOut = shown.accept(list.chosen(), area.getText())
                        .edit()
                        .applyTo(area.getText())
                        .equals(area.getText());
                accept(list.chosen());
                return !typedOut;
            }
            case BACK_SPACE -> {
                if (shown.word().start() >= area.getCaretPosition() || key.isShortcutDown()) {
                    close();
                    return false;
                }
                area.deletePreviousChar();
                open();
            }
            default -> {
                if (key.getCode().isNavigationKey() || key.isShortcutDown() || key.getCode() == KeyCode.DELETE) {
                    close();
                }
                return false;
            }
        }
        return true;
    }

    private void accept(Suggestion suggestion) {
        close();
        Keystroke written = shown.accept(suggestion, area.getText());
        editor.accept(written);
        if (written.edit().replacement().matches("(filter|exclude|get|Q)\\(\\)")) {
            open();
        }
    }
}
