package io.joinlens.engine.chain;

import io.joinlens.engine.python.Expr;
import io.joinlens.engine.python.Node;
import io.joinlens.engine.python.SyntaxTree;
import io.joinlens.engine.python.TextEdit;
import io.joinlens.engine.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The values in the code of a list, tuple or set, as {@code in} and {@code range} take them. */
public final class Elements {
    private final String code;
    private final List<Span> spans;

    private Elements(String code, List<Span> spans) {
        this.code = code;
        this.spans = spans;
    }

    /** Reads the code of a value; nothing if it is no display of plain elements. */
    public static Optional<Elements> of(String code) {
        SyntaxTree tree = SyntaxTree.parse("(" + code + ")");
        Node value = tree.body().get(0).children().get(0);
        boolean display = value instanceof Expr.ListDisplay
                || value instanceof Expr.TupleDisplay
                || value instanceof Expr.SetDisplay;
        if (!display || value.children().stream().anyMatch(Expr.Starred.class::isInstance)) {
            return Optional.empty();
        }
        List<Span> spans = value.children().stream()
                .map(element -> tree.outerSpan((Expr) element))
                .map(span -> new Span(span.start() - 1, span.end() - 1))
                .toList();
        return Optional.of(new Elements(code, spans));
    }

    public List<String> codes() {
        return spans.stream().map(span -> span.in(code)).toList();
    }

    /** The whole code, with one element changed. */
    public String with(int index, String element) {
        return new TextEdit(spans.get(index), element).applyTo(code);
    }

    public String plus(String element) {
        if (spans.isEmpty()) {
            return "[" + element + "]";
        }
        return TextEdit.insert(spans.get(spans.size() - 1).end(), ", " + element)
                .applyTo(code);
    }

    /** Writes a list, since a tuple of one and an empty set each need a form of their own. */
    public String without(int index) {
        List<String> rest = new ArrayList<>(codes());
        rest.remove(index);
        return "[" + String.join(", ", rest) + "]";
    }
}
