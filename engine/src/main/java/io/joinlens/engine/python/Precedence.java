package io.joinlens.engine.python;

import java.util.EnumSet;

/** How tightly an expression holds together, loosest first. One that is looser than its place needs parentheses. */
public enum Precedence {
    /** {@code :=} and {@code yield}. */
    ASSIGNMENT,
    LAMBDA,
    CONDITIONAL,
    OR,
    AND,
    NOT,
    COMPARISON,
    BIT_OR,
    BIT_XOR,
    BIT_AND,
    SHIFT,
    SUM,
    PRODUCT,
    SIGN,
    POWER,
    AWAIT,
    ATOM;

    public static Precedence of(Expr expression) {
        if (expression instanceof Expr.Binary binary) {
            return binary.operator().precedence();
        } else if (expression instanceof Expr.Unary unary) {
            return unary.operator().precedence();
        } else if (expression instanceof Expr.Compare) {
            return COMPARISON;
        } else if (expression instanceof Expr.Conditional) {
            return CONDITIONAL;
        } else if (expression instanceof Expr.Lambda) {
            return LAMBDA;
        } else if (expression instanceof Expr.Await) {
            return AWAIT;
        }
        return expression instanceof Expr.Walrus || expression instanceof Expr.Yield ? ASSIGNMENT : ATOM;
    }

    public boolean isLooserThan(Precedence other) {
        return compareTo(other) < 0;
    }

    Precedence tighter() {
        return EnumSet.range(this, ATOM).stream().skip(1).findFirst().orElse(ATOM);
    }
}
