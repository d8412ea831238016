package io.joinlens.engine.chain;

import io.joinlens.engine.python.Expr;
import io.joinlens.engine.python.Node;
import io.joinlens.engine.python.Precedence;
import io.joinlens.engine.python.SyntaxTree;
import io.joinlens.engine.python.TextEdit;
import io.joinlens.engine.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An expression at its place among the arguments of a call, the ways to read it, and the edits of it. An edit adds the
 * parentheses that the place needs, and refuses code that is not one expression with a {@link SourceException}.
 */
public final class ExpressionNode {
    private final SyntaxTree tree;
    private final Expr syntax;
    private final Precedence loosest;
    private final @Nullable Supplier<TextEdit> removal;

    ExpressionNode(SyntaxTree tree, Expr syntax, Precedence loosest, @Nullable Supplier<TextEdit> removal) {
        this.tree = tree;
        this.syntax = syntax;
        this.loosest = loosest;
        this.removal = removal;
    }

    /** The value of an argument. */
    public static ExpressionNode of(SyntaxTree tree, Expr syntax) {
        return new ExpressionNode(tree, syntax, Precedence.LAMBDA, null);
    }

    /** Code that is not in a script yet, to be read but not edited. */
    public static ExpressionNode parse(String code) {
        SyntaxTree tree = SyntaxTree.parse("[" + code + "\n]");
        return of(tree, (Expr) tree.body().get(0).children().get(0).children().get(0));
    }

    public SyntaxTree tree() {
        return tree;
    }

    public Expr syntax() {
        return syntax;
    }

    public Span span() {
        return syntax.span();
    }

    public String code() {
        return tree.sourceOf(syntax);
    }

    /** The string that this is, if it is one. */
    public Optional<String> text() {
        return syntax instanceof Expr.Constant constant && constant.value() instanceof String text
                ? Optional.of(text)
                : Optional.empty();
    }

    /** The only argument, if this is a call of that function with nothing else, as {@code F("name")} is. */
    public Optional<ExpressionNode> inside(String function) {
        return function()
                .filter(call -> call.name().equals(function) && call.given().size() == 1)
                .map(call -> call.given().get(0).value());
    }

    public Optional<FunctionCall> function() {
        return FunctionCall.read(this);
    }

    public Optional<Calculation> calculation() {
        return Calculation.read(this);
    }

    public Optional<Chain> queryset() {
        return Chain.of(tree, syntax);
    }

    /** Whether this is a {@code Q}, or conditions with {@code &}, {@code |}, {@code ^} or {@code ~}. */
    public boolean isConditions() {
        return ConditionReader.isTree(syntax);
    }

    /** This expression as a group of conditions, as the {@code filter} of an aggregate is one. */
    public ConditionNode conditions() {
        return ConditionReader.sole(this);
    }

    /** The elements of a list or tuple, or else this expression, for parameters that take one value or several. */
    public List<ExpressionNode> items() {
        if (!(syntax instanceof Expr.ListDisplay || syntax instanceof Expr.TupleDisplay)
                || syntax.children().stream().anyMatch(Expr.Starred.class::isInstance)) {
            return List.of(this);
        }
        List<Node> elements = syntax.children();
        return IntStream.range(0, elements.size())
                .mapToObj(i -> of(tree, (Expr) elements.get(i)).removedBy(() -> withoutItem(i)))
                .toList();
    }

    public TextEdit addItem(String code) {
        return replaceItems(Fragments.concat(itemCodes(), List.of(code)));
    }

    private TextEdit withoutItem(int index) {
        List<String> rest = new ArrayList<>(itemCodes());
        rest.remove(index);
        return rest.isEmpty() && canRemove() ? remove() : replaceItems(rest);
    }

    private List<String> itemCodes() {
        return items().stream()
                .map(item -> tree.outerSpan(item.syntax).in(tree.text()))
                .toList();
    }

    private TextEdit replaceItems(List<String> codes) {
        return replace("[" + String.join(", ", codes) + "]");
    }

    public TextEdit replace(String code) {
        return Fragments.replace(tree.text(), tree.outerSpan(syntax), enclosed(code, loosest));
    }

    /** Whether what is around this expression can do without it. */
    public boolean canRemove() {
        return removal != null;
    }

    public TextEdit remove() {
        return Objects.requireNonNull(removal).get();
    }

    public ExpressionNode removedBy(Supplier<TextEdit> edit) {
        return new ExpressionNode(tree, syntax, loosest, edit);
    }

    /** The code, in parentheses if it is looser than a place allows. A dot cannot follow a bare number either. */
    static String enclosed(String code, Precedence loosest) {
        Expr.Argument argument = Fragments.argument(code);
        if (argument.kind() != Expr.ArgumentKind.POSITIONAL) {
            throw Fragments.refusal("Write one value, with no name or star before it.");
        }
        Expr value = argument.value();
        boolean loose = Precedence.of(value).isLooserThan(loosest)
                || (loosest == Precedence.ATOM && value instanceof Expr.Constant);
        return loose && value.span().equals(argument.span()) ? "(" + code + ")" : code;
    }
}
