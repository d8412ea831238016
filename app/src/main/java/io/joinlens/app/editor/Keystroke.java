package io.joinlens.app.editor;

import io.joinlens.engine.python.TextEdit;
import io.joinlens.engine.source.Span;

/** What a key does to the text, and what is selected afterwards. */
record Keystroke(TextEdit edit, Span selection) {
    Keystroke(TextEdit edit, int caret) {
        this(edit, new Span(caret, caret));
    }

    /** Leaves the caret after the new text. */
    static Keystroke typing(Span replaced, String typed) {
        return new Keystroke(new TextEdit(replaced, typed), replaced.start() + typed.length());
    }
}
