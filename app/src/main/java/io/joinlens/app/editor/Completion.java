package io.joinlens.app.editor;

import io.joinlens.engine.python.TextEdit;
import io.joinlens.engine.source.Span;
import java.util.List;

/**
 * What can stand at the caret.
 *
 * @param word the name, or the name in a path, that a suggestion replaces
 * @param suggestions the best first
 * @param inString whether the word is in quotes, where nothing is added after it
 */
record Completion(Span word, List<Suggestion> suggestions, boolean inString) {
    static final Completion NONE = new Completion(Span.NONE, List.of(), false);

    /** Writes a suggestion with the sign that must follow it, unless that is there already. */
    Keystroke accept(Suggestion suggestion, String text) {
        String sign = switch (suggestion.kind()) {
            case FUNCTION -> "()";
            case LOOKUP, PARAMETER -> "=";
            default -> "";
        };
        boolean needed = !inString && !sign.isEmpty() && !text.startsWith(sign.substring(0, 1), word.end());
        String written = suggestion.name() + (needed ? sign : "");
        return new Keystroke(
                new TextEdit(word, written), word.start() + suggestion.name().length() + (needed ? 1 : 0));
    }
}
