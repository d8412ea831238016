package io.joinlens.engine.chain;

import io.joinlens.engine.python.Expr;
import io.joinlens.engine.python.SyntaxTree;
import io.joinlens.engine.source.Span;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One call or subscript of a chain. One that is switched off is a comment, and has no syntax tree. */
public final class ChainStep {
    private final SyntaxTree tree;
    private final StepText text;
    private final Span span;
    private final @Nullable Expr link;

    ChainStep(SyntaxTree tree, StepText text, Span span, @Nullable Expr link) {
        this.tree = tree;
        this.text = text;
        this.span = span;
        this.link = link;
    }

    /** The name of the method, or {@code []} for a subscript. */
    public String name() {
        return text.name();
    }

    public StepKind kind() {
        return text.kind();
    }

    /** The step as written, such as {@code .filter(name="x")}. */
    public String code() {
        return text.code();
    }

    public boolean isOn() {
        return text.on();
    }

    /** From the dot or bracket to the end; unknown if the step is off. */
    public Span span() {
        return span;
    }

    public Optional<CallArguments> arguments() {
        return link instanceof Expr.Call call ? Optional.of(new CallArguments(tree, call)) : Optional.empty();
    }

    /** The arguments as a group of conditions, for the steps that take conditions. */
    public Optional<ConditionNode> conditions() {
        return kind() == StepKind.FILTER || kind() == StepKind.GET
                ? arguments().map(ConditionReader::root)
                : Optional.empty();
    }

    /** What stands in the brackets of a subscript. */
    public Optional<Expr> index() {
        return link instanceof Expr.Subscript subscript ? Optional.of(subscript.index()) : Optional.empty();
    }

    StepText text() {
        return text;
    }
}
