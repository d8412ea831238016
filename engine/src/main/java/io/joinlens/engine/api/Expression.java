package io.joinlens.engine.api;

import io.joinlens.engine.vocabulary.ExpressionOperators;

/**
 * A condition, a computed value, or a part of one. It is immutable, and is checked when its queryset is compiled.
 * The operand of an operator is another expression or a plain value.
 */
public final class Expression implements Argument {
    final Code code;

    Expression(Code code) {
        this.code = code;
    }

    /** This expression under a name, for {@code annotate()}, {@code aggregate()} and {@code values()}. */
    public Keyword as(String name) {
        return new Keyword(name, code);
    }

    /** {@code this & other}. */
    public Expression and(Expression other) {
        return infix("&", other);
    }

    /** {@code this | other}. */
    public Expression or(Expression other) {
        return infix("|", other);
    }

    /** {@code this ^ other}. */
    public Expression xor(Expression other) {
        return infix("^", other);
    }

    /** {@code ~this}. */
    public Expression not() {
        return new Expression(new Code("~" + code.operand(), "sign"));
    }

    /** {@code this + other}. */
    public Expression plus(Object other) {
        return infix("+", other);
    }

    /** {@code this - other}. */
    public Expression minus(Object other) {
        return infix("-", other);
    }

    /** {@code this * other}. */
    public Expression times(Object other) {
        return infix("*", other);
    }

    /** {@code this / other}, which drops the remainder between integers. */
    public Expression dividedBy(Object other) {
        return infix("/", other);
    }

    /** {@code this % other}. */
    public Expression modulo(Object other) {
        return infix("%", other);
    }

    /** {@code this ** other}. */
    public Expression power(Object other) {
        return infix("**", other);
    }

    /** Sorts from low to high; takes {@code nulls_first} or {@code nulls_last}. */
    public Expression asc(Keyword... options) {
        return method("asc", (Object[]) options);
    }

    /** Sorts from high to low; takes {@code nulls_first} or {@code nulls_last}. */
    public Expression desc(Keyword... options) {
        return method("desc", (Object[]) options);
    }

    /** Any of Django's methods on expressions, such as {@code bitand}. */
    public Expression method(String name, Object... arguments) {
        Expressions.requireKnown(name, ExpressionOperators.methods());
        return new Expression(code.method(name, arguments));
    }

    private Expression infix(String symbol, Object other) {
        return new Expression(code.infix(symbol, other));
    }

    /** The expression in Python. */
    @Override
    public String toString() {
        return code.text();
    }
}
