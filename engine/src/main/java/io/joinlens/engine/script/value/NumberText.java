package io.joinlens.engine.script.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** The digits of a number that is not negative, in the notations of Python's format codes. */
final class NumberText {
    private static final int DEFAULT_PRECISION = 6;

    private NumberText() {}

    /** Writes a magnitude in the notation of the code {@code e}, {@code f}, {@code g} or {@code %}, or of none. */
    static String of(Object magnitude, String code, @Nullable Integer precision) {
        if (!Numbers.isFinite(magnitude) || (code.isEmpty() && precision == null)) {
            return Repr.str(magnitude);
        }
        boolean isDecimal = magnitude instanceof BigDecimal;
        Object scaled = code.equals("%") ? percent(magnitude) : magnitude;
        BigDecimal number = Numbers.toDecimal(scaled);
        // A Decimal keeps its own digits unless a precision is given.
        int ownDigits = code.equals("e") ? number.precision() - 1 : Math.max(0, number.scale());
        int digits = precision != null ? precision : isDecimal ? ownDigits : DEFAULT_PRECISION;
        Numbers.allowDigits(digits);
        return switch (code) {
            case "f" -> Numbers.round(number, digits, RoundingMode.HALF_EVEN).toPlainString();
            case "%" -> Numbers.round(number, digits, RoundingMode.HALF_EVEN).toPlainString() + "%";
            case "e" -> scientific(number, digits, isDecimal ? 1 : 2);
            default ->
                isDecimal
                        ? (precision == null ? number : significant(number, digits)).toString()
                        : general(number, Math.max(1, digits), code.isEmpty());
        };
    }

    private static Object percent(Object magnitude) {
        if (magnitude instanceof BigDecimal decimal) {
            return decimal.scaleByPowerOfTen(2);
        }
        return Numbers.toDouble(magnitude) * 100;
    }

    private static String general(BigDecimal number, int digits, boolean keepsPoint) {
        BigDecimal rounded = significant(number, digits).stripTrailingZeros();
        int exponent = exponent(rounded);
        if (exponent < -4 || exponent >= (keepsPoint ? digits - 1 : digits)) {
            return scientific(rounded, rounded.precision() - 1, 2);
        }
        return rounded.toPlainString() + (keepsPoint && rounded.scale() <= 0 ? ".0" : "");
    }

    private static String scientific(BigDecimal number, int places, int exponentDigits) {
        BigDecimal rounded = significant(number, places + 1);
        int exponent = exponent(rounded);
        String power = String.valueOf(Math.abs(exponent));
        return rounded.movePointLeft(exponent)
                        .setScale(places, RoundingMode.HALF_EVEN)
                        .toPlainString()
                + (exponent < 0 ? "e-" : "e+")
                + "0".repeat(Math.max(0, exponentDigits - power.length()))
                + power;
    }

    private static int exponent(BigDecimal number) {
        return number.signum() == 0 ? 0 : number.precision() - number.scale() - 1;
    }

    private static BigDecimal significant(BigDecimal number, int digits) {
        return number.round(new MathContext(Math.max(1, digits), RoundingMode.HALF_EVEN));
    }
}
