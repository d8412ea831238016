package io.joinlens.engine.api;

import io.joinlens.engine.python.Literals;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.Collection;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Python source. The API writes it and the interpreter reads it, so a queryset means the same here as in a script.
 *
 * @param text the source
 * @param operator the operator that joins its outermost parts, or nothing
 */
record Code(String text, String operator) {
    Code(String text) {
        this(text, "");
    }

    static Code of(@Nullable Object value) {
        if (value instanceof Expression expression) {
            return expression.code;
        } else if (value instanceof QuerySet rows) {
            return rows.asValue();
        } else if (value instanceof Collection<?> items) {
            return new Code(items.stream().map(item -> of(item).text).collect(Collectors.joining(", ", "[", "]")));
        } else if (value instanceof OffsetDateTime moment) {
            return new Code("datetime.fromisoformat(" + Literals.of(moment.toString()) + ")");
        }
        String literal = Literals.of(value);
        return new Code(literal, literal.startsWith("-") ? "sign" : "");
    }

    /** A call with its positional arguments first, wherever they stood. */
    static Code call(String function, Collection<?> arguments) {
        Stream<String> positional = arguments.stream()
                .filter(argument -> !(argument instanceof Keyword))
                .map(argument -> of(argument).text);
        Stream<String> keywords =
                arguments.stream().filter(Keyword.class::isInstance).map(Object::toString);
        return new Code(Stream.concat(positional, keywords).collect(Collectors.joining(", ", function + "(", ")")));
    }

    Code method(String name, @Nullable Object... arguments) {
        return call(operand() + "." + name, Arrays.asList(arguments));
    }

    /** A run of one operator needs no brackets on its left, so a long one does not nest. */
    Code infix(String symbol, @Nullable Object right) {
        String left = operator.equals(symbol) && !symbol.equals("**") ? text : operand();
        return new Code(left + " " + symbol + " " + of(right).operand(), symbol);
    }

    String operand() {
        return operator.isEmpty() ? text : "(" + text + ")";
    }
}
