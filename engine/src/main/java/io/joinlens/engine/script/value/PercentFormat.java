package io.joinlens.engine.script.value;

import java.math.RoundingMode;
import java.util.Iterator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Python's {@code "%s has %d" % (name, count)}. */
final class PercentFormat {
    /** The groups are the key, the flags, the width, the precision and the code. */
    private static final Pattern FIELD = Pattern.compile("%(?:\\(([^)]*)\\))?([-+ #0]*)(\\d*)((?:\\.\\d+)?)(.?)");

    private final Object operand;
    private final Iterator<Object> values;
    private long length;

    private PercentFormat(Object operand) {
        this.operand = operand;
        values = (operand instanceof PyTuple tuple ? tuple.items() : List.of(operand)).iterator();
    }

    static String apply(String template, Object operand) {
        PercentFormat format = new PercentFormat(operand);
        String text = FIELD.matcher(template).replaceAll(field -> Matcher.quoteReplacement(format.counted(field)));
        if (format.values.hasNext() && !(operand instanceof PyDict)) {
            throw Errors.type("There are more values than the format string has places for.");
        }
        Budget.spendOnText(text.length());
        return text;
    }

    private String counted(MatchResult field) {
        String text = field.group(5).equals("%") ? "%" : fill(field, value(field.group(1)));
        length += text.length();
        Budget.allowText(length);
        return text;
    }

    private Object value(@Nullable String key) {
        if (key != null) {
            return Values.able(operand).item(key);
        }
        return PyIterator.next(values)
                .orElseThrow(() -> Errors.type("The format string has more places than there are values."));
    }

    private static String fill(MatchResult field, Object value) {
        String flags = field.group(2);
        String code = field.group(5);
        String size = field.group(3) + field.group(4);
        String numeric = (flags.contains("-") ? "<" : "")
                + (flags.contains("+") ? "+" : flags.contains(" ") ? " " : "")
                + (flags.contains("#") ? "#" : "")
                + (flags.contains("0") && !flags.contains("-") ? "0" : "");
        return switch (code) {
            case "s", "r", "a" ->
                FormatSpec.apply(Repr.convert(code.charAt(0), value), (flags.contains("-") ? "<" : ">") + size);
            case "d", "i" -> FormatSpec.apply(Numbers.whole(value, RoundingMode.DOWN), numeric + field.group(3));
            case "x", "X", "o" -> FormatSpec.apply(value, numeric + field.group(3) + code);
            case "e", "E", "f", "F", "g", "G" -> FormatSpec.apply(Numbers.toDouble(value), numeric + size + code);
            default -> throw Errors.value("'" + field.group() + "' is not a format. Write %% for a percent sign.");
        };
    }
}
