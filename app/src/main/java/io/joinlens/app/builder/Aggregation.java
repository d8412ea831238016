package io.joinlens.app.builder;

import io.joinlens.engine.python.Expr;
import io.joinlens.engine.python.Literals;
import io.joinlens.engine.queryset.NamePath;
import io.joinlens.engine.schema.Field;
import io.joinlens.engine.schema.FieldKind;
import io.joinlens.engine.vocabulary.Constructors;
import io.joinlens.engine.vocabulary.Paths;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;

/** An argument such as {@code n=Count("entry", distinct=True)}. One with more in it than that is shown as code. */
record Aggregation(Expr.Call call, Expr.Name function, String path, boolean distinct) {
    static final List<String> FUNCTIONS = List.of("Count", "Sum", "Avg", "Min", "Max");

    static Optional<Aggregation> read(Expr.Argument argument) {
        if (!(argument.value() instanceof Expr.Call call)
                || !(call.function() instanceof Expr.Name function)
                || !FUNCTIONS.contains(function.id())
                || call.arguments().isEmpty()
                || !call.arguments().stream().skip(1).allMatch(option -> ArgumentAt.isFlag(option, "distinct"))) {
            return Optional.empty();
        }
        boolean distinct = call.arguments().stream().anyMatch(ArgumentAt::isTrue);
        return ArgumentAt.text(call.arguments().get(0)).map(path -> new Aggregation(call, function, path, distinct));
    }

    /** The argument for a path that was just picked, with the function that is most often meant for its type. */
    static String start(PathScope scope, String path, Predicate<String> isTaken) {
        String function = scope.follow(path).map(Aggregation::usualFunction).orElse("Count");
        String wished = nameFor(function, path);
        String name = wished;
        for (int i = 2; isTaken.test(name) || scope.follow(name).isPresent(); i++) {
            name = wished + i;
        }
        return name + "=" + function + "(" + Literals.of(path) + ")";
    }

    private static String usualFunction(Paths.End end) {
        boolean isKey = end.model() != null
                || end.members().stream().anyMatch(member -> member instanceof Field field && field.isPrimaryKey());
        FieldKind kind = end.type().kind();
        return isKey ? "Count" : kind.isNumber() ? "Sum" : kind.isA(FieldKind.DATE) ? "Max" : "Count";
    }

    static String nameFor(String function, String path) {
        List<String> names = NamePath.of(path).names();
        return names.get(names.size() - 1) + "_" + function.toLowerCase(Locale.ROOT);
    }

    static boolean allowsDistinct(String function) {
        return Constructors.signature(function).stream()
                .flatMap(signature -> signature.parameters().stream())
                .anyMatch(parameter -> parameter.name().equals("distinct"));
    }

    /** The name that Django gives it if the call does not. */
    String defaultName() {
        return path + NamePath.SEPARATOR + function.id().toLowerCase(Locale.ROOT);
    }
}
