package io.joinlens.app.editor;

import io.joinlens.app.document.Language;
import io.joinlens.engine.python.Token;
import io.joinlens.engine.python.Tokenizer;
import io.joinlens.engine.source.Span;
import io.joinlens.engine.sql.SqlToken;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.model.StyleSpansBuilder;

/** The style classes of each character of a text: its token's, then whatever is laid over that. */
final class Highlighting {
    /** Each run of a style is a node, and a line is drawn whole, so one with a list of thousands stays plain. */
    private static final int MOST_RUNS = 1000;

    private static final Set<String> SQL_KEYWORDS =
            Set.of(("ALL ANALYZE AND ANY AS ASC BETWEEN BY CASE CAST CROSS DELETE DESC DISTINCT ELSE END ESCAPE"
                            + " EXCEPT EXISTS EXPLAIN FALSE FILTER FOR FROM FULL GROUP HAVING ILIKE IN INNER INSERT INTERSECT INTO IS JOIN LATERAL"
                            + " LEFT LIKE LIMIT MERGE NOT NULL NULLS OFFSET ON OR ORDER OUTER OVER PARTITION RECURSIVE RETURNING RIGHT SELECT SET"
                            + " SHOW TABLE THEN TRUE UNION UPDATE USING VALUES WHEN WHERE WITH")
                    .split(" ", -1));

    private final String text;
    private final List<List<String>> classes;

    Highlighting(String text, Language language) {
        this.text = text;
        this.classes = new ArrayList<>(Collections.nCopies(text.length(), List.of()));
        if (language == Language.SQL) {
            SqlToken.of(text).forEach(token -> set(token.span(), classesOf(token)));
            return;
        }
        List<Token> tokens = Tokenizer.tokenize(text);
        for (int i = 0; i + 1 < tokens.size(); i++) {
            set(tokens.get(i).span(), classesOf(tokens.get(i), tokens.get(i + 1)));
        }
    }

    private List<String> classesOf(SqlToken token) {
        return switch (token.kind()) {
            case WORD -> SQL_KEYWORDS.contains(token.upperCase(text)) ? List.of("keyword") : List.of();
            case STRING -> List.of("string");
            case NUMBER -> List.of("number");
            case COMMENT -> List.of("comment");
            case QUOTED_NAME, SYMBOL -> List.of();
        };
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
        overlay(start, end, "mistake");
    }

    /** Tints the code that something selected in another pane came from. */
    void mark(Span span) {
        if (span.isKnown() && span.end() <= text.length()) {
            overlay(span.start(), span.end(), "source");
        }
    }

    private void overlay(int start, int end, String styleClass) {
        classes.subList(start, end)
                .replaceAll(own ->
                        Stream.concat(own.stream(), Stream.of(styleClass)).toList());
    }

    StyleSpans<Collection<String>> styles(int start, int end) {
        StyleSpansBuilder<Collection<String>> spans = new StyleSpansBuilder<>();
        spans.add(List.of(), 0);
        int runs = 0;
        for (int from = start, to = start; from < end; from = to) {
            if (++runs > MOST_RUNS) {
                int lineEnd = text.indexOf('\n', from);
                to = lineEnd < 0 ? end : Math.min(end, lineEnd + 1);
                spans.add(List.of(), to - from);
                runs = 0;
                continue;
            }
            while (to < end && classes.get(to).equals(classes.get(from))) {
                to++;
            }
            spans.add(classes.get(from), to - from);
            runs = text.substring(from, to).contains("\n") ? 0 : runs;
        }
        return spans.create();
    }
}
