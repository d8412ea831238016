package io.joinlens.app.editor;

import io.joinlens.engine.python.Token;
import io.joinlens.engine.python.Tokenizer;
import io.joinlens.engine.source.Span;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.model.StyleSpansBuilder;

/** The style classes of each character of a text: its token's, then whatever is laid over that. */
final class Highlighting {
    private final String text;
    private final List<List<String>> classes;

    Highlighting(String text) {
        this.text = text;
        this.classes = new ArrayList<>(Collections.nCopies(text.length(), List.of()));
        List<Token> tokens = Tokenizer.tokenize(text);
        for (int i = 0; i + 1 < tokens.size(); i++) {
            set(tokens.get(i).span(), classesOf(tokens.get(i), tokens.get(i + 1)));
        }
    }

    private static List<String> classesOf(Token token, Token next) {
        return switch (token.kind()) {
            case KEYWORD -> List.of("keyword");
            case NUMBER -> List.of("number");
            case COMMENT -> List.of("comment");
            case STRING, OPEN_STRING, FSTRING_START, FSTRING_TEXT, FSTRING_END -> List.of("string");
            case NAME -> next.is("(") ? List.of("function") : List.of();
            default -> List.of();
        };
    }

    void set(Span span, List<String> styleClasses) {
        Collections.fill(classes.subList(span.start(), span.end()), styleClasses);
    }

    /** Underlines a range. One with nothing visible in it, such as the end of the text, gets the character before it. */
    void underline(Span span) {
        int end = Math.min(span.end(), text.length());
        int start = Math.max(0, Math.min(span.start(), end - 1));
        while (start > 0 && text.charAt(start) == '\n') {
            start--;
        }
        classes.subList(start, end)
                .replaceAll(
                        own -> Stream.concat(own.stream(), Stream.of("mistake")).toList());
    }

    StyleSpans<Collection<String>> styles(int start, int end) {
        StyleSpansBuilder<Collection<String>> spans = new StyleSpansBuilder<>();
        spans.add(List.of(), 0);
        for (int from = start, to = start; from < end; from = to) {
            while (to < end && classes.get(to).equals(classes.get(from))) {
                to++;
            }
            spans.add(classes.get(from), to - from);
        }
        return spans.create();
    }
}
