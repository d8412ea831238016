package io.joinlens.app.builder;

import io.joinlens.engine.chain.CallArguments;
import io.joinlens.engine.chain.ChainStep;
import io.joinlens.engine.chain.StepKind;
import io.joinlens.engine.python.Expr;
import io.joinlens.engine.queryset.NamePath;
import io.joinlens.engine.schema.FieldKind;
import io.joinlens.engine.schema.FieldType;
import io.joinlens.engine.schema.Member;
import io.joinlens.engine.schema.Model;
import io.joinlens.engine.schema.Relation;
import io.joinlens.engine.vocabulary.Paths;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The names that a step can use.
 *
 * @param model the queryset's model, or null where it is unknown
 * @param annotations those that earlier steps made
 */
record PathScope(@Nullable Model model, Map<String, FieldType> annotations) {
    Optional<Paths.End> follow(String path) {
        return model == null ? Optional.empty() : Paths.follow(model, annotations, path);
    }

    /** The scope of the step after this one. */
    PathScope after(ChainStep step, Map<String, FieldType> knownTypes) {
        if (step.kind() != StepKind.ANNOTATE && step.kind() != StepKind.VALUES) {
            return this;
        }
        Map<String, FieldType> more = new LinkedHashMap<>(annotations);
        for (Expr.Argument argument : step.arguments().map(CallArguments::list).orElse(List.of())) {
            CallArguments.keyword(argument)
                    .filter(name -> !(argument.value() instanceof Expr.Constant))
                    .or(() -> Aggregation.read(argument).map(Aggregation::defaultName))
                    .ifPresent(name -> more.put(name, knownTypes.getOrDefault(name, FieldType.of(FieldKind.INTEGER))));
        }
        return new PathScope(model, more);
    }

    /** The shortest path to a field or relation of any model, if relations lead there. */
    Optional<String> pathTo(Member member) {
        if (model == null) {
            return Optional.empty();
        }
        Map<Model, String> prefixes = new HashMap<>(Map.of(model, ""));
        Deque<Model> waiting = new ArrayDeque<>(List.of(model));
        while (!waiting.isEmpty() && !prefixes.containsKey(member.model())) {
            Model from = waiting.remove();
            for (Member next : from.members()) {
                if (next instanceof Relation relation && !prefixes.containsKey(relation.target())) {
                    prefixes.put(relation.target(), prefixes.get(from) + relation.name() + NamePath.SEPARATOR);
                    waiting.add(relation.target());
                }
            }
        }
        return Optional.ofNullable(prefixes.get(member.model())).map(prefix -> prefix + member.name());
    }
}
