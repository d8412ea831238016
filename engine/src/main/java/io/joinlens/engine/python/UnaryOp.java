package io.joinlens.engine.python;

/** An operator with one operand. */
public enum UnaryOp {
    NOT("not"),
    NEGATE("-"),
    PLUS("+"),
    INVERT("~");

    private final String symbol;

    UnaryOp(String symbol) {
        this.symbol = symbol;
    }

    public String symbol() {
        return symbol;
    }

    public Precedence precedence() {
        return this == NOT ? Precedence.NOT : Precedence.SIGN;
    }
}
