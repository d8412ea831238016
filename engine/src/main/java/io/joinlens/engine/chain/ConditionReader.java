package io.joinlens.engine.chain;

import io.joinlens.engine.chain.Condition.Connector;
import io.joinlens.engine.python.BinaryOp;
import io.joinlens.engine.python.Expr;
import io.joinlens.engine.python.Precedence;
import io.joinlens.engine.python.SyntaxTree;
import io.joinlens.engine.python.UnaryOp;
import io.joinlens.engine.source.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Reads the arguments of a filter as a tree of conditions. */
final class ConditionReader {
    private static final Map<BinaryOp, Connector> CONNECTORS =
            Map.of(BinaryOp.BIT_AND, Connector.ALL, BinaryOp.BIT_OR, Connector.ANY, BinaryOp.BIT_XOR, Connector.ODD);

    private final SyntaxTree tree;

    private ConditionReader(SyntaxTree tree) {
        this.tree = tree;
    }

    static ConditionNode root(CallArguments arguments) {
        return new ConditionReader(arguments.tree()).call(arguments, false, arguments.span());
    }

    /** One expression as a group, to which conditions can be added whatever it is. */
    static ConditionNode sole(ExpressionNode node) {
        SyntaxTree tree = node.tree();
        if (node.syntax() instanceof Expr.Call call && isPlainQ(call)) {
            return root(new CallArguments(tree, call));
        }
        ConditionNode only = new ConditionReader(tree).operand(node.syntax());
        return ConditionNode.root(
                tree, node.span(), List.of(only), group -> node.replace(ConditionPrinter.value(group)));
    }

    /** The arguments of a {@code When} apart from its result. It has room for only one that is no keyword. */
    static ConditionNode branch(FunctionCall when) {
        List<FunctionCall.Bound> tests = when.given().stream()
                .filter(bound -> !bound.name().equals("then"))
                .toList();
        if (tests.size() == 1 && tests.get(0).name().equals("condition")) {
            return sole(tests.get(0).value());
        }
        SyntaxTree tree = when.whole().tree();
        CallArguments arguments = when.arguments();
        ConditionReader reader = new ConditionReader(tree);
        List<ConditionNode> members = tests.stream()
                .map(test -> test.name().equals("condition")
                        ? reader.operand(test.value().syntax())
                        : reader.argument(arguments.list().get(test.index())))
                .toList();
        String result = when.find("then")
                .map(then -> ", then=" + tree.outerSpan(then.syntax()).in(tree.text()))
                .orElse("");
        Span inside = new Span(arguments.span().start() + 1, arguments.span().end() - 1);
        return ConditionNode.root(
                tree,
                inside,
                members,
                group -> Fragments.replace(tree.text(), inside, ConditionPrinter.branch(group) + result));
    }

    static boolean isTree(Expr expression) {
        if (expression instanceof Expr.Binary binary) {
            return CONNECTORS.containsKey(binary.operator()) && (isTree(binary.left()) || isTree(binary.right()));
        }
        return expression instanceof Expr.Unary unary
                ? unary.operator() == UnaryOp.INVERT
                : expression instanceof Expr.Call call && isPlainQ(call);
    }

    private ConditionNode call(CallArguments arguments, boolean negated, Span span) {
        List<ConditionNode> members =
                arguments.list().stream().map(this::argument).toList();
        return ConditionNode.group(tree, span, Connector.ALL, negated, members, arguments);
    }

    private ConditionNode argument(Expr.Argument argument) {
        return switch (argument.kind()) {
            case KEYWORD -> comparison(argument, argument.span());
            case POSITIONAL ->
                argument.value() instanceof Expr.Comprehension
                        ? ConditionNode.leaf(
                                tree, argument.span(), new Condition.Code(Fragments.source(tree, argument)), null)
                        : expression(argument.value(), false, argument.span());
            case STAR, DOUBLE_STAR -> code(argument.span());
        };
    }

    private ConditionNode comparison(Expr.Argument argument, Span span) {
        String value = tree.outerSpan(argument.value()).in(tree.text());
        Condition condition =
                new Condition.Comparison(CallArguments.keyword(argument).orElseThrow(), value);
        return ConditionNode.leaf(tree, span, condition, argument);
    }

    private ConditionNode code(Span span) {
        return ConditionNode.leaf(tree, span, new Condition.Code(span.in(tree.text())), null);
    }

    /** Reads an expression, which stands under a {@code ~} if it is negated. The span covers that sign too. */
    private ConditionNode expression(Expr expression, boolean negated, Span span) {
        if (expression instanceof Expr.Binary binary && CONNECTORS.containsKey(binary.operator())) {
            return operators(binary, negated, span);
        }
        if (expression instanceof Expr.Call call && isPlainQ(call)) {
            return negated ? call(new CallArguments(tree, call), true, span) : q(call, span);
        }
        if (negated) {
            return ConditionNode.group(tree, span, Connector.ALL, true, List.of(operand(expression)), null);
        }
        return expression instanceof Expr.Unary unary && unary.operator() == UnaryOp.INVERT
                ? expression(unary.operand(), true, span)
                : ConditionNode.code(new ExpressionNode(tree, expression, Precedence.SIGN, null), span);
    }

    private ConditionNode q(Expr.Call call, Span span) {
        List<Expr.Argument> arguments = call.arguments();
        if (arguments.isEmpty()) {
            return ConditionNode.leaf(tree, span, new Condition.Blank(), null);
        }
        if (arguments.size() > 1 || arguments.get(0).kind() == Expr.ArgumentKind.POSITIONAL) {
            return call(new CallArguments(tree, call), false, span);
        }
        return arguments.get(0).kind() == Expr.ArgumentKind.KEYWORD ? comparison(arguments.get(0), span) : code(span);
    }

    private ConditionNode operators(Expr.Binary whole, boolean negated, Span span) {
        Deque<ConditionNode> members = new ArrayDeque<>(List.of(operand(whole.right())));
        Expr rest = whole.left();
        while (rest instanceof Expr.Binary binary
                && binary.operator() == whole.operator()
                && tree.outerSpan(rest).equals(rest.span())) {
            members.addFirst(operand(binary.right()));
            rest = binary.left();
        }
        members.addFirst(operand(rest));
        Connector connector = Objects.requireNonNull(CONNECTORS.get(whole.operator()));
        return ConditionNode.group(tree, span, connector, negated, List.copyOf(members), null);
    }

    private ConditionNode operand(Expr expression) {
        return expression(expression, false, tree.outerSpan(expression));
    }

    /** A Q with {@code _connector} or {@code _negated} means more than its arguments say, and stays code. */
    private static boolean isPlainQ(Expr.Call call) {
        String function = call.function() instanceof Expr.Name name ? name.id() : Spine.name(call);
        return function.equals("Q")
                && call.arguments().stream()
                        .flatMap(argument -> CallArguments.keyword(argument).stream())
                        .noneMatch(Set.of("_connector", "_negated")::contains);
    }
}
