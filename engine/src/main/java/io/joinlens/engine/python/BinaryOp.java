package io.joinlens.engine.python;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An operator between two operands, other than a comparison. */
public enum BinaryOp {
    OR("or", Precedence.OR),
    AND("and", Precedence.AND),
    BIT_OR("|", Precedence.BIT_OR),
    BIT_XOR("^", Precedence.BIT_XOR),
    BIT_AND("&", Precedence.BIT_AND),
    SHIFT_LEFT("<<", Precedence.SHIFT),
    SHIFT_RIGHT(">>", Precedence.SHIFT),
    ADD("+", Precedence.SUM),
    SUBTRACT("-", Precedence.SUM),
    MULTIPLY("*", Precedence.PRODUCT),
    MATRIX_MULTIPLY("@", Precedence.PRODUCT),
    DIVIDE("/", Precedence.PRODUCT),
    FLOOR_DIVIDE("//", Precedence.PRODUCT),
    MODULO("%", Precedence.PRODUCT),
    POWER("**", Precedence.POWER);

    private static final Map<String, BinaryOp> BY_SYMBOL =
            Arrays.stream(values()).collect(Collectors.toUnmodifiableMap(BinaryOp::symbol, operator -> operator));

    private final String symbol;
    private final Precedence precedence;

    BinaryOp(String symbol, Precedence precedence) {
        this.symbol = symbol;
        this.precedence = precedence;
    }

    static @Nullable BinaryOp withSymbol(String symbol) {
        return BY_SYMBOL.get(symbol);
    }

    public String symbol() {
        return symbol;
    }

    public Precedence precedence() {
        return precedence;
    }

    /** The loosest expression that may stand on the right without parentheses, as {@code -1} does in {@code 2 ** -1}. */
    Precedence rightOperand() {
        return this == POWER ? Precedence.SIGN : precedence.tighter();
    }
}
