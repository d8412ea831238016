package io.joinlens.engine.plan.format;

import java.math.BigDecimal;
import java.util.regex.Pattern;

/** Gives the values of formats without types the types that they have in JSON. */
final class Scalars {
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,20}(?:\\.\\d{1,9})?");

    private Scalars() {}

    /** Decimals keep the digits that PostgreSQL printed, so that 0.10 is shown as 0.10 again. */
    static Object of(String text) {
        if (NUMBER.matcher(text).matches()) {
            return new BigDecimal(text);
        }
        return text.equals("true") || text.equals("false") ? (Object) Boolean.valueOf(text) : text;
    }
}
