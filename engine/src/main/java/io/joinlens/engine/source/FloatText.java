package io.joinlens.engine.source;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** A float as Python writes it. */
public final class FloatText {
    private FloatText() {}

    /** The shortest digits that read back as the same number, with an exponent from 1e16 up and below 1e-4. */
    public static String of(double number) {
        if (!Double.isFinite(number)) {
            return Double.isNaN(number) ? "nan" : number > 0 ? "inf" : "-inf";
        }
        if (number == 0) {
            return Double.toString(number);
        }
        BigDecimal digits = shortest(number).stripTrailingZeros();
        int exponent = digits.precision() - digits.scale() - 1;
        if (exponent < -4 || exponent >= 16) {
            return digits.movePointLeft(exponent).stripTrailingZeros().toPlainString()
                    + String.format(Locale.ROOT, "e%+03d", exponent);
        }
        return digits.scale() > 0 ? digits.toPlainString() : digits.toPlainString() + ".0";
    }

    /** Before Java 19, {@code Double.toString} sometimes gives a digit more than is needed. */
    private static BigDecimal shortest(double number) {
        BigDecimal exact = new BigDecimal(number);
        for (int precision = Math.max(
                        1, BigDecimal.valueOf(number).stripTrailingZeros().precision() - 2);
                ;
                precision++) {
            BigDecimal rounded = exact.round(new MathContext(precision, RoundingMode.HALF_EVEN));
            if (rounded.doubleValue() == number) {
                return rounded;
            }
        }
    }
}
