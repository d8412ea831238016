package io.joinlens.engine.chain;

import io.joinlens.engine.python.Expr;
import io.joinlens.engine.python.Identifier;
import io.joinlens.engine.python.SyntaxTree;
import io.joinlens.engine.schema.Model;
import io.joinlens.engine.schema.Relation;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes the statements that read a path of attributes, with a loop for each to-many relation on it. */
final class LoopWriter {
    private final Set<String> taken;
    private final Map<String, Relation> toAttrs;

    LoopWriter(SyntaxTree tree, Map<String, Relation> toAttrs) {
        this.toAttrs = toAttrs;
        taken = tree.nodes().stream()
                .filter(Expr.Name.class::isInstance)
                .map(name -> ((Expr.Name) name).id())
                .collect(Collectors.toCollection(HashSet::new));
        taken.addAll(List.of("print", "hasattr"));
    }

    /** A loop that starts at this indentation, and reads the path of each object. */
    String loop(String objects, Model model, List<String> names, String indent) {
        String variable = free(singular(model));
        String inner = indent + Fragments.INDENT;
        return "for " + variable + " in " + objects + ":\n" + inner
                + statement(Reach.of(variable, model, toAttrs, names), inner);
    }

    String statement(Reach reach, String indent) {
        Relation many = reach.many();
        return many == null ? "print(" + reach.code() + ")" : loop(reach.code(), many.target(), reach.rest(), indent);
    }

    /** A new name for a queryset of the model. */
    String plural(Model model) {
        String one = singular(model);
        return free(
                one.matches(".*[^aeiou]y")
                        ? one.substring(0, one.length() - 1) + "ies"
                        : one + (one.matches(".*(s|x|ch|sh)") ? "es" : "s"));
    }

    private static String singular(Model model) {
        return model.name().replaceAll("(?<=[a-z\\d])(?=[A-Z])", "_").toLowerCase(Locale.ROOT);
    }

    private String free(String wished) {
        String name = wished;
        for (int i = 2; Identifier.isKeyword(name) || !taken.add(name); i++) {
            name = wished + i;
        }
        return name;
    }
}
