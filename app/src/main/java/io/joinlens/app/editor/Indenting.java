package io.joinlens.app.editor;

import io.joinlens.engine.python.TextEdit;
import io.joinlens.engine.python.Token;
import io.joinlens.engine.python.Tokenizer;
import io.joinlens.engine.source.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** What Enter, Tab, Backspace and a closing bracket do, given the text and what is selected in it. */
record Indenting(String text, Span selection) {
    private static final String STEP = "    ";

    /** Keeps the line's indentation, goes in after a colon or an opening bracket, and gives a closing one its own line. */
    Keystroke newLine() {
        String before = beforeCaret();
        String indent =
                before.substring(0, before.length() - before.stripLeading().length());
        Optional<Token> last = Tokenizer.tokenize(before).stream()
                .filter(token -> !token.text().isBlank() && token.kind() != Token.Kind.COMMENT)
                .reduce((earlier, later) -> later);
        boolean opens = last.filter(Token::opensBracket).isPresent();
        String line =
                "\n" + indent + (opens || last.filter(token -> token.is(":")).isPresent() ? STEP : "");
        int end = selection.end();
        while (!before.isBlank() && text.startsWith(" ", end)) {
            end++;
        }
        boolean closes = opens && end < text.length() && ")]}".indexOf(text.charAt(end)) >= 0;
        TextEdit edit = new TextEdit(new Span(selection.start(), end), line + (closes ? "\n" + indent : ""));
        return new Keystroke(edit, selection.start() + line.length());
    }

    Keystroke indent() {
        if (selection.length() == 0) {
            return Keystroke.typing(selection, STEP.substring(beforeCaret().length() % STEP.length()));
        }
        return changeLines("(?m)^(?=.)", STEP);
    }

    Keystroke outdent() {
        return changeLines("(?m)^(?: {1,4}|\t)", "");
    }

    /** In a line's indentation, takes back a whole step. */
    Optional<Keystroke> backspace() {
        String before = beforeCaret();
        if (selection.length() > 0 || !before.matches(" +")) {
            return Optional.empty();
        }
        int width = (before.length() - 1) % STEP.length() + 1;
        return Optional.of(Keystroke.typing(new Span(selection.start() - width, selection.start()), ""));
    }

    /** Steps over a parenthesis that is there already, and puts one that starts a line under the line that opened it. */
    Optional<Keystroke> closeParenthesis() {
        int caret = selection.start();
        if (selection.length() > 0) {
            return Optional.empty();
        } else if (text.startsWith(")", caret)
                && isCode(caret)
                && openBrackets(text).isEmpty()) {
            return Optional.of(new Keystroke(TextEdit.insert(caret, ""), caret + 1));
        }
        return Optional.ofNullable(
                        beforeCaret().isBlank()
                                ? openBrackets(text.substring(0, caret)).peek()
                                : null)
                .map(opening -> text.substring(lineStart(opening), opening).replaceFirst("\\S.*", ""))
                .map(indent -> Keystroke.typing(new Span(lineStart(caret), caret), indent + ")"));
    }

    private boolean isCode(int offset) {
        return Tokenizer.tokenize(text).stream()
                .anyMatch(token -> token.span().start() == offset && token.closesBracket());
    }

    private static Deque<Integer> openBrackets(String code) {
        Deque<Integer> open = new ArrayDeque<>();
        for (Token token : Tokenizer.tokenize(code)) {
            if (token.opensBracket()) {
                open.push(token.span().start());
            } else if (token.closesBracket()) {
                open.poll();
            }
        }
        return open;
    }

    private Keystroke changeLines(String pattern, String replacement) {
        int lineEnd = text.indexOf('\n', Math.max(selection.start(), selection.end() - 1));
        Span lines = new Span(lineStart(selection.start()), lineEnd < 0 ? text.length() : lineEnd);
        String changed = lines.in(text).replaceAll(pattern, replacement);
        TextEdit edit = new TextEdit(lines, changed);
        return selection.length() == 0
                ? new Keystroke(edit, Math.max(lines.start(), selection.start() + changed.length() - lines.length()))
                : new Keystroke(edit, new Span(lines.start(), lines.start() + changed.length()));
    }

    private String beforeCaret() {
        return text.substring(lineStart(selection.start()), selection.start());
    }

    private int lineStart(int offset) {
        return text.lastIndexOf('\n', offset - 1) + 1;
    }
}
