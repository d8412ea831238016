package io.joinlens.engine.chain;

import io.joinlens.engine.python.Expr;
import io.joinlens.engine.python.Identifier;
import io.joinlens.engine.python.SyntaxTree;
import io.joinlens.engine.python.TextEdit;
import io.joinlens.engine.source.Span;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The arguments of a call, and edits of them. Positional arguments are kept before keywords. Code that is not one
 * argument, or that repeats a keyword, is refused with a {@link SourceException}.
 */
public final class CallArguments {
    private final SyntaxTree tree;
    private final Expr.Call call;

    public CallArguments(SyntaxTree tree, Expr.Call call) {
        this.tree = tree;
        this.call = call;
    }

    public static Optional<String> keyword(Expr.Argument argument) {
        return Optional.ofNullable(argument.name()).map(Identifier::text);
    }

    public SyntaxTree tree() {
        return tree;
    }

    public List<Expr.Argument> list() {
        return call.arguments();
    }

    /** Each argument as it is written. */
    public List<String> codes() {
        return list().stream().map(argument -> Fragments.source(tree, argument)).toList();
    }

    /** The index of the argument with this keyword. */
    public OptionalInt indexOf(String keyword) {
        return IntStream.range(0, list().size())
                .filter(i -> keyword(list().get(i)).equals(Optional.of(keyword)))
                .findFirst();
    }

    public TextEdit add(String code) {
        return edit(layout().add(code));
    }

    public TextEdit replace(int index, String code) {
        return edit(layout().replace(index, code));
    }

    public TextEdit remove(int index) {
        return edit(layout().remove(index));
    }

    public TextEdit move(int from, int to) {
        return edit(layout().move(from, to));
    }

    /** Adds {@code keyword=True}, or takes the keyword away. */
    public TextEdit setFlag(String keyword, boolean on) {
        ArgumentLayout layout = layout();
        indexOf(keyword).ifPresent(layout::remove);
        return edit(on ? layout.addOption(keyword + "=True") : layout);
    }

    Span span() {
        return call.parentheses();
    }

    ArgumentLayout layout() {
        return new ArgumentLayout(tree, call);
    }

    TextEdit edit(ArgumentLayout layout) {
        return new TextEdit(call.parentheses(), layout.write());
    }
}
