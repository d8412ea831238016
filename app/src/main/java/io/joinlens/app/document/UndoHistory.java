package io.joinlens.app.document;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The changes that can be undone and redone. Keystrokes in one place, up to the end of a line, undo as one. */
final class UndoHistory {
    private static final int KEPT_CHANGES = 1000;

    /** How far from the last keystroke the next may be, as when typing inside quotes that the editor has closed. */
    private static final int NEARBY = 2;

    private final Deque<TextChange> done = new ArrayDeque<>();
    private final Deque<TextChange> undone = new ArrayDeque<>();
    private @Nullable TextChange lastKeystroke;

    void recordEdit(String before, String after) {
        lastKeystroke = null;
        undone.clear();
        done.push(TextChange.between(before, after));
        if (done.size() > KEPT_CHANGES) {
            done.removeLast();
        }
    }

    void recordTyping(String before, String after) {
        TextChange keystroke = TextChange.between(before, after);
        String origin = continuesTyping(keystroke) ? done.pop().inverse().applyTo(before) : before;
        if (origin.equals(after)) {
            lastKeystroke = null;
        } else {
            recordEdit(origin, after);
            lastKeystroke = keystroke;
        }
    }

    boolean canUndo() {
        return !done.isEmpty();
    }

    boolean canRedo() {
        return !undone.isEmpty();
    }

    String undo(String text) {
        return reverse(done, undone, text);
    }

    String redo(String text) {
        return reverse(undone, done, text);
    }

    private boolean continuesTyping(TextChange keystroke) {
        return lastKeystroke != null
                && !lastKeystroke.inserted().contains("\n")
                && keystroke.start() <= lastKeystroke.insertedEnd() + NEARBY
                && keystroke.removedEnd() >= lastKeystroke.start() - NEARBY;
    }

    private String reverse(Deque<TextChange> from, Deque<TextChange> to, String text) {
        lastKeystroke = null;
        TextChange change = from.pop().inverse();
        to.push(change);
        return change.applyTo(text);
    }
}
