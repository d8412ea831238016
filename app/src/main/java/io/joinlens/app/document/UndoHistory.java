package io.joinlens.app.document;

import io.joinlens.engine.python.TextEdit;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The changes that can be undone and redone. Keystrokes in one place, up to the end of a line, undo as one. */
final class UndoHistory {
    private static final int KEPT_CHANGES = 1000;

    /** How far from the last keystroke the next may be, as when typing inside quotes that the editor has closed. */
    private static final int NEARBY = 2;

    private final Deque<TextEdit> undoing = new ArrayDeque<>();
    private final Deque<TextEdit> redoing = new ArrayDeque<>();
    private @Nullable TextEdit lastKeystroke;

    void recordEdit(String before, String after) {
        lastKeystroke = null;
        redoing.clear();
        undoing.push(reversal(before, after));
        if (undoing.size() > KEPT_CHANGES) {
            undoing.removeLast();
        }
    }

    void recordTyping(String before, String after) {
        TextEdit keystroke = TextEdit.between(before, after);
        String origin = continuesTyping(keystroke) ? undoing.pop().applyTo(before) : before;
        if (origin.equals(after)) {
            lastKeystroke = null;
        } else {
            recordEdit(origin, after);
            lastKeystroke = keystroke;
        }
    }

    boolean canUndo() {
        return !undoing.isEmpty();
    }

    boolean canRedo() {
        return !redoing.isEmpty();
    }

    String undo(String text) {
        return step(undoing, redoing, text);
    }

    String redo(String text) {
        return step(redoing, undoing, text);
    }

    private boolean continuesTyping(TextEdit keystroke) {
        if (lastKeystroke == null || lastKeystroke.replacement().contains("\n")) {
            return false;
        }
        int start = lastKeystroke.span().start();
        int end = start + lastKeystroke.replacement().length();
        return keystroke.span().start() <= end + NEARBY && keystroke.span().end() >= start - NEARBY;
    }

    private String step(Deque<TextEdit> from, Deque<TextEdit> to, String text) {
        lastKeystroke = null;
        String changed = from.pop().applyTo(text);
        to.push(reversal(text, changed));
        return changed;
    }

    /** The edit that takes a change back. */
    private static TextEdit reversal(String from, String to) {
        return TextEdit.between(to, from);
    }
}
