package io.joinlens.engine.chain;

import io.joinlens.engine.python.BinaryOp;
import io.joinlens.engine.python.Expr;
import io.joinlens.engine.python.Precedence;
import io.joinlens.engine.python.SyntaxTree;
import io.joinlens.engine.python.TextEdit;
import java.util.List;
import java.util.Optional;

/** Arithmetic on expressions, such as {@code F("likes") * 2}. Removing one operand leaves the other. */
public record Calculation(ExpressionNode whole, ExpressionNode left, BinaryOp operator, ExpressionNode right) {
    public static final List<BinaryOp> OPERATORS = List.of(
            BinaryOp.ADD, BinaryOp.SUBTRACT, BinaryOp.MULTIPLY, BinaryOp.DIVIDE, BinaryOp.MODULO, BinaryOp.POWER);

    /** Arithmetic on plain values, such as {@code today - timedelta(7)}, is Python's and not the database's. */
    static Optional<Calculation> read(ExpressionNode node) {
        if (!(node.syntax() instanceof Expr.Binary binary)
                || !OPERATORS.contains(binary.operator())
                || binary.descendants().stream()
                        .noneMatch(part -> part instanceof Expr.Call call
                                && FunctionCall.signatureOf(call).isPresent())) {
            return Optional.empty();
        }
        BinaryOp operator = binary.operator();
        return Optional.of(new Calculation(
                node,
                operand(node, binary.left(), onLeft(operator), binary.right()),
                operator,
                operand(node, binary.right(), onRight(operator), binary.left())));
    }

    private static ExpressionNode operand(ExpressionNode whole, Expr own, Precedence loosest, Expr other) {
        SyntaxTree tree = whole.tree();
        return new ExpressionNode(tree, own, loosest, () -> whole.replace(tree.sourceOf(other)));
    }

    public static String write(String left, BinaryOp operator, String right) {
        return ExpressionNode.enclosed(left, onLeft(operator)) + " " + operator.symbol() + " "
                + ExpressionNode.enclosed(right, onRight(operator));
    }

    public TextEdit withOperator(BinaryOp other) {
        return whole.replace(write(left.code(), other, right.code()));
    }

    private static Precedence onLeft(BinaryOp operator) {
        return operator == BinaryOp.POWER ? Precedence.AWAIT : operator.precedence();
    }

    private static Precedence onRight(BinaryOp operator) {
        return operator.precedence() == Precedence.SUM ? Precedence.PRODUCT : Precedence.SIGN;
    }
}
