package io.joinlens.engine.python;

import io.joinlens.engine.python.Expr.ParameterKind;
import io.joinlens.engine.source.FloatText;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes an expression as source on one line, with double quotes and only the parentheses that it needs. */
public final class Printer implements Expr.Visitor<String> {
    private static final Printer PRINTER = new Printer();

    private Printer() {}

    public static String print(Expr expression) {
        return print(expression, Precedence.LAMBDA);
    }

    /** Prints for a place that takes nothing looser than the given precedence. */
    public static String print(Expr expression, Precedence place) {
        String source = expression.accept(PRINTER);
        return Precedence.of(expression).isLooserThan(place) ? "(" + source + ")" : source;
    }

    static <T> String joined(List<T> items, Function<T, String> printer) {
        StringJoiner all = new StringJoiner(", ");
        for (T item : items) {
            all.add(printer.apply(item));
        }
        return all.toString();
    }

    /** The prefix and the expression, or nothing if there is no expression. */
    static String optional(String prefix, @Nullable Expr expression) {
        return expression == null ? "" : prefix + print(expression);
    }

    static String argument(Expr.Argument argument) {
        Identifier name = argument.name();
        String prefix = switch (argument.kind()) {
            case STAR -> "*";
            case DOUBLE_STAR -> "**";
            case POSITIONAL, KEYWORD -> name == null ? "" : name.text() + "=";
        };
        return prefix + print(argument.value());
    }

    static String parameters(List<Expr.Parameter> parameters) {
        StringJoiner all = new StringJoiner(", ");
        ParameterKind previous = ParameterKind.ORDINARY;
        for (Expr.Parameter parameter : parameters) {
            ParameterKind kind = parameter.kind();
            if (previous == ParameterKind.POSITIONAL_ONLY && kind != previous) {
                all.add("/");
            }
            if (kind == ParameterKind.KEYWORD_ONLY && previous.compareTo(ParameterKind.STAR) < 0) {
                all.add("*");
            }
            String stars = kind == ParameterKind.STAR ? "*" : kind == ParameterKind.DOUBLE_STAR ? "**" : "";
            all.add(stars
                    + parameter.name().text()
                    + optional(": ", parameter.annotation())
                    + optional("=", parameter.defaultValue()));
            previous = kind;
        }
        return (previous == ParameterKind.POSITIONAL_ONLY ? all.add("/") : all).toString();
    }

    @Override
    public String visitName(Expr.Name node) {
        return node.id();
    }

    @Override
    public String visitConstant(Expr.Constant node) {
        return node.value() instanceof Double number ? number(number) : Literals.of(node.value());
    }

    /** A literal too large for a float reads as infinity, which has no name without a call. */
    private static String number(double number) {
        return Double.isInfinite(number) ? "1e999" : FloatText.of(number);
    }

    @Override
    public String visitBytes(Expr.Bytes node) {
        return Literals.of(node.toArray());
    }

    @Override
    public String visitImaginary(Expr.Imaginary node) {
        return number(node.value()) + "j";
    }

    @Override
    public String visitEllipsis(Expr.Ellipsis node) {
        return "...";
    }

    @Override
    public String visitFString(Expr.FString node) {
        return "f\"" + parts(node, "{{", "}}") + "\"";
    }

    private static String parts(Expr.FString string, String opening, String closing) {
        StringBuilder out = new StringBuilder();
        for (Expr part : string.parts()) {
            out.append(
                    part instanceof Expr.Constant constant && constant.value() instanceof String text
                            ? Literals.escaped(text, '"', false)
                                    .replace("{", opening)
                                    .replace("}", closing)
                            : print(part));
        }
        return out.toString();
    }

    @Override
    public String visitFormatted(Expr.Formatted node) {
        String value = print(node.value(), Precedence.OR);
        Expr.FString format = node.format();
        return (value.startsWith("{") ? "{ " : "{") + value
                + (node.conversion() == null ? "" : "!" + node.conversion())
                + (format == null ? "" : ":" + parts(format, "\\x7b", "\\x7d")) + "}";
    }

    @Override
    public String visitAttribute(Expr.Attribute node) {
        String value = print(node.value(), Precedence.ATOM);
        boolean number = node.value() instanceof Expr.Constant constant && constant.value() instanceof Number;
        return (number ? "(" + value + ")" : value) + "." + node.name().text();
    }

    @Override
    public String visitCall(Expr.Call node) {
        return print(node.function(), Precedence.ATOM) + "(" + joined(node.arguments(), Printer::argument) + ")";
    }

    @Override
    public String visitSubscript(Expr.Subscript node) {
        String index = node.index() instanceof Expr.TupleDisplay tuple
                        && !tuple.elements().isEmpty()
                ? bare(tuple)
                : print(node.index());
        return print(node.value(), Precedence.ATOM) + "[" + index + "]";
    }

    @Override
    public String visitSlice(Expr.Slice node) {
        return optional("", node.lower()) + ":" + optional("", node.upper()) + optional(":", node.step());
    }

    @Override
    public String visitStarred(Expr.Starred node) {
        return "*" + print(node.value(), Precedence.BIT_OR);
    }

    @Override
    public String visitUnary(Expr.Unary node) {
        UnaryOp operator = node.operator();
        return operator.symbol() + (operator == UnaryOp.NOT ? " " : "") + print(node.operand(), operator.precedence());
    }

    @Override
    public String visitBinary(Expr.Binary node) {
        BinaryOp operator = node.operator();
        Precedence left = operator == BinaryOp.POWER ? Precedence.AWAIT : operator.precedence();
        return print(node.left(), left) + " " + operator.symbol() + " " + print(node.right(), operator.rightOperand());
    }

    @Override
    public String visitCompare(Expr.Compare node) {
        StringJoiner out = new StringJoiner(" ").add(print(node.left(), Precedence.BIT_OR));
        for (Expr.Comparison comparison : node.comparisons()) {
            out.add(comparison.operator().symbol()).add(print(comparison.right(), Precedence.BIT_OR));
        }
        return out.toString();
    }

    @Override
    public String visitConditional(Expr.Conditional node) {
        return print(node.body(), Precedence.OR) + " if " + print(node.test(), Precedence.OR) + " else "
                + print(node.orElse());
    }

    @Override
    public String visitLambda(Expr.Lambda node) {
        return ("lambda " + parameters(node.parameters())).strip() + ": " + print(node.body());
    }

    @Override
    public String visitWalrus(Expr.Walrus node) {
        return node.target().id() + " := " + print(node.value());
    }

    @Override
    public String visitAwait(Expr.Await node) {
        return "await " + print(node.value(), Precedence.ATOM);
    }

    @Override
    public String visitYield(Expr.Yield node) {
        return "yield" + optional(node.from() ? " from " : " ", node.value());
    }

    @Override
    public String visitTupleDisplay(Expr.TupleDisplay node) {
        return "(" + bare(node) + ")";
    }

    private static String bare(Expr.TupleDisplay tuple) {
        return joined(tuple.elements(), Printer::print) + (tuple.elements().size() == 1 ? "," : "");
    }

    @Override
    public String visitListDisplay(Expr.ListDisplay node) {
        return "[" + joined(node.elements(), Printer::print) + "]";
    }

    @Override
    public String visitSetDisplay(Expr.SetDisplay node) {
        return "{" + joined(node.elements(), Printer::print) + "}";
    }

    @Override
    public String visitDictDisplay(Expr.DictDisplay node) {
        return "{" + joined(node.items(), Printer::item) + "}";
    }

    private static String item(Expr.DictItem item) {
        Expr key = item.key();
        return key == null ? "**" + print(item.value(), Precedence.BIT_OR) : print(key) + ": " + print(item.value());
    }

    @Override
    public String visitComprehension(Expr.Comprehension node) {
        StringBuilder out = new StringBuilder(print(node.element())).append(optional(": ", node.value()));
        for (Expr.ForClause clause : node.clauses()) {
            out.append(clause.async() ? " async for " : " for ").append(print(clause.target()));
            out.append(" in ").append(print(clause.iterable(), Precedence.OR));
            clause.conditions().forEach(condition -> out.append(" if ").append(print(condition, Precedence.OR)));
        }
        return switch (node.kind()) {
            case LIST -> "[" + out + "]";
            case SET, DICT -> "{" + out + "}";
            case GENERATOR -> "(" + out + ")";
        };
    }
}
