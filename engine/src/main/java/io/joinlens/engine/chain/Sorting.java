package io.joinlens.engine.chain;

import io.joinlens.engine.python.Expr;
import io.joinlens.engine.python.Literals;
import io.joinlens.engine.python.Precedence;
import io.joinlens.engine.python.TextEdit;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A key of an ordering, written as {@code "-name"}, as an expression, or with {@code .asc()} or {@code .desc()}.
 *
 * @param key what is sorted by; a name still has its minus
 * @param nulls {@code nulls_first}, {@code nulls_last} or nothing
 */
public record Sorting(ExpressionNode whole, ExpressionNode key, boolean descending, String nulls) {
    public static Sorting of(ExpressionNode node) {
        if (node.syntax() instanceof Expr.Call call
                && call.function() instanceof Expr.Attribute method
                && Set.of("asc", "desc").contains(method.name().text())) {
            String option = call.arguments().stream().map(node.tree()::sourceOf).collect(Collectors.joining(","));
            if (option.matches("|nulls_(first|last)=True")) {
                ExpressionNode key = new ExpressionNode(node.tree(), method.value(), Precedence.ATOM, null);
                return new Sorting(node, key, method.name().text().equals("desc"), option.replace("=True", ""));
            }
        }
        return new Sorting(
                node, node, node.text().filter(name -> name.startsWith("-")).isPresent(), "");
    }

    public TextEdit turn(boolean downwards, String placeOfNulls) {
        return whole.replace(write(key.code(), downwards, placeOfNulls));
    }

    /** The shortest code that sorts by a name or an expression in this way. */
    public static String write(String key, boolean descending, String nulls) {
        ExpressionNode read = ExpressionNode.parse(key);
        Optional<String> name = read.inside("F").orElse(read).text().map(text -> text.replaceFirst("^-", ""));
        if (nulls.isEmpty() && (name.isPresent() || !descending)) {
            return name.map(path -> Literals.of((descending ? "-" : "") + path)).orElse(key);
        }
        String operand = name.map(path -> "F(" + Literals.of(path) + ")")
                .orElseGet(() -> ExpressionNode.enclosed(key, Precedence.ATOM));
        return operand + (descending ? ".desc(" : ".asc(") + (nulls.isEmpty() ? "" : nulls + "=True") + ")";
    }
}
